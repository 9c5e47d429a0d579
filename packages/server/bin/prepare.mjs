// Installs and builds what is missing or stale. It uses nothing but Node, and prints only to stderr.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import "./node-version.mjs";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const SOURCES = ["schema", "components", "systems", "packages"];
const NOT_BUILT_FROM = /^(node_modules|dist|testing|\..*|.*\.test\.ts)$/;
const BUILD_STAMP = join(root, "packages/server/dist/.sources");

const read = (file) => (existsSync(file) ? readFileSync(file, "utf8") : "");

function run(doing, command, args, { shell = false, quiet = false }) {
  console.error(`${doing}...`);
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };
  const output = quiet ? "pipe" : 2;
  const result = spawnSync(command, args, { cwd: root, env, shell, stdio: ["ignore", output, output] });
  if (result.status === 0) return;
  console.error(`${result.stdout ?? ""}${result.stderr ?? ""}error: ${doing} failed. ${result.error?.message ?? ""}`);
  process.exit(1);
}

/** Compares the lockfile with npm's own record of what it put in node_modules. */
function isInstalled() {
  const wanted = JSON.parse(read(join(root, "package-lock.json"))).packages;
  const present = JSON.parse(read(join(root, "node_modules/.package-lock.json")) || "{}").packages ?? {};
  return Object.entries(wanted).every(
    ([path, { version, optional }]) =>
      !path.startsWith("node_modules/") || optional || (path in present && present[path].version === version),
  );
}

function addToFingerprint(hash, path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return hash.update(`${path} ${stats?.size} ${stats?.mtimeMs}\n`);
  for (const name of readdirSync(path)) if (!NOT_BUILT_FROM.test(name)) addToFingerprint(hash, join(path, name));
}

function fingerprint() {
  const hash = createHash("sha256");
  for (const name of [...SOURCES, "package.json", "package-lock.json"]) addToFingerprint(hash, join(root, name));
  return hash.digest("hex");
}

if (!isInstalled()) {
  // A global install from git reaches here with its own flags in the environment.
  const args = ["ci", "--global=false", "--include=dev", "--ignore-scripts", "--no-audit", "--loglevel=error"];
  run("Installing the dependencies", "npm", args, { shell: process.platform === "win32" });
}
const sources = fingerprint();
if (read(BUILD_STAMP) !== sources || !existsSync(join(root, "packages/server/dist/main.js"))) {
  const turbo = join(root, "node_modules/turbo/bin/turbo");
  run("Building", process.execPath, [turbo, "run", "build", "--output-logs=errors-only"], { quiet: true });
  writeFileSync(BUILD_STAMP, sources);
}
