import "uplot/dist/uPlot.min.css";
import "./styles/theme.css";
import "./styles/shell.css";
import "./styles/parts.css";
import "./styles/views.css";
import { render } from "preact";
import { Shell } from "./shell.tsx";

// The cookie has taken over, so the token need not stay in the address bar or the history.
history.replaceState(null, "", `/${location.hash}`);
render(<Shell />, document.body);
