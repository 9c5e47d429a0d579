import { useEffect, useState } from "preact/hooks";

const STORED = "theme";

/** Follows the system until somebody chooses. */
export function useTheme() {
  const [chosen, setChosen] = useState(() => localStorage.getItem(STORED));
  const [system] = useState(() => matchMedia("(prefers-color-scheme: dark)"));
  const [isSystemDark, setSystemDark] = useState(system.matches);
  useEffect(() => system.addEventListener("change", ({ matches }) => setSystemDark(matches)), [system]);
  const theme = chosen ?? (isSystemDark ? "dark" : "light");
  const other = theme === "dark" ? "light" : "dark";
  document.documentElement.dataset.theme = theme;
  const toggle = () => {
    localStorage.setItem(STORED, other);
    setChosen(other);
  };
  return { theme, other, toggle };
}

/** A colour of the theme, for what is drawn on a canvas. */
export const colour = (name: string): string =>
  getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
