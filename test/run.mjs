// Runs a TypeScript program of this folder, which Node 20 cannot do by itself: node test/run.mjs FILE [ARGS]
import { rmSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import project from "../package.json" with { type: "json" };

const [entry] = process.argv.splice(2, 1);
// Inside the checkout, so that the bundle finds the installed packages.
const outfile = fileURLToPath(new URL(`../node_modules/.cache/run-${process.pid}.mjs`, import.meta.url));
const external = Object.keys({ ...project.dependencies, ...project.devDependencies });
buildSync({
  entryPoints: [entry],
  outfile,
  external,
  bundle: true,
  platform: "node",
  format: "esm",
  logLevel: "error",
});
process.on("exit", () => rmSync(outfile, { force: true }));
await import(pathToFileURL(outfile).href);
