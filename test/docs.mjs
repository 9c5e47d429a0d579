// Runs every generator in test/docs, each of which writes its pages into docs/. With --check, a stale page fails.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

process.chdir(join(import.meta.dirname, ".."));
const pages = () =>
  new Map(
    readdirSync("docs", { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [path, readFileSync(path, "latin1")]),
  );

const before = pages();
for (const name of readdirSync("test/docs").filter((name) => name.endsWith(".ts"))) {
  execFileSync(process.execPath, ["test/run.mjs", join("test/docs", name)], { stdio: "inherit" });
}
const rewritten = [...pages()].filter(([path, text]) => before.get(path) !== text).map(([path]) => path);
console.log(
  rewritten.length > 0 ? `Out of date, and now rewritten: ${rewritten.join(", ")}` : "The docs are up to date.",
);
if (rewritten.length > 0 && process.argv.includes("--check")) process.exitCode = 1;
