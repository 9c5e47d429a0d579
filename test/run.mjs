// Runs a TypeScript program of this folder, which Node 20 cannot do by itself: node test/run.mjs FILE [ARGS]
import { readFileSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import project from "../package.json" with { type: "json" };

const [entry] = process.argv.splice(2, 1);
// Inside the checkout, so that the bundle finds the installed packages.
const outfile = fileURLToPath(new URL(`../node_modules/.cache/run-${process.pid}.mjs`, import.meta.url));
const external = Object.keys({ ...project.dependencies, ...project.devDependencies });
/** Code finds workers and packs from its own place, so each file keeps the place that it had. */
const keepPlaces = (bundler) =>
  bundler.onLoad({ filter: /\.(ts|mjs)$/ }, ({ path }) => ({
    loader: "ts",
    contents: readFileSync(path, "utf8")
      .replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path)))
      .replaceAll("import.meta.dirname", JSON.stringify(dirname(path))),
  }));
await build({
  entryPoints: [entry],
  outfile,
  external,
  bundle: true,
  platform: "node",
  format: "esm",
  plugins: [{ name: "places", setup: keepPlaces }],
});
process.on("exit", () => rmSync(outfile, { force: true }));
await import(pathToFileURL(outfile).href);
