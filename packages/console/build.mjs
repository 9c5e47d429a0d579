// Bundles the page, with its libraries, into dist/.
import { build } from "esbuild";

await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["page/main.tsx", "page/index.html"],
  loader: { ".html": "copy" },
  outdir: "dist",
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
}).catch(() => process.exit(1)); // esbuild has printed why.
