// Bundles the command and each package's worker into dist/. Packages from npm stay outside the bundle.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";

const packages = join(import.meta.dirname, "..");
const outdir = join(import.meta.dirname, "dist");
const manifest = JSON.parse(readFileSync(join(packages, "../package.json"), "utf8"));

const workers = readdirSync(packages)
  .map((name) => ({ in: join(packages, name, "src/worker.ts"), out: `${name}-worker` }))
  .filter((entry) => existsSync(entry.in));

const { outputFiles } = await build({
  entryPoints: [{ in: join(import.meta.dirname, "src/main.ts"), out: "main" }, ...workers],
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  sourcemap: true,
  sourcesContent: false,
  external: Object.keys(manifest.dependencies),
  write: false,
}).catch(() => process.exit(1)); // esbuild has printed why.

// Each file appears whole, so a server that starts during a build never loads half of one.
mkdirSync(outdir, { recursive: true });
for (const { path, contents } of outputFiles) {
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}
const written = new Set(outputFiles.map(({ path }) => basename(path)));
for (const name of readdirSync(outdir)) {
  if (/\.js(\.map)?$/.test(name) && !written.has(name)) rmSync(join(outdir, name), { force: true });
}
