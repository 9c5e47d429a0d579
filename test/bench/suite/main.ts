// Every benchmark, as one table: npm run bench -- [--full] [--only ROW,ROW] [--seconds N] [--pack DIR] [--shared DIR]
// Linux only, since the server's CPU and memory are read from /proc.
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { run } from "../../support/process.mjs";
import { crowdRows } from "./crowds.ts";
import { printRows } from "./figures.ts";
import { programRows } from "./programs.ts";

const text = { type: "string" };
const { values: flags } = parseArgs({
  options: {
    full: { type: "boolean" },
    only: text,
    seconds: text,
    pack: text,
    scripts: text,
    shared: { ...text, default: "../shared" },
  },
});
const rows = { ...crowdRows, ...programRows };
const chosen = flags.only?.split(",") ?? Object.keys(rows);
const seconds = flags.seconds && Number(flags.seconds);
if (!chosen.every((name) => name in rows) || !(seconds === undefined || (seconds >= 5 && seconds <= 1200))) {
  console.error(`--seconds is from 5 to 1200, and --only takes some of ${Object.keys(rows).join(",")}.`);
  process.exit(2);
}

async function importWorld(out) {
  const dump = join(flags.shared, "eq2emu/world");
  if (!existsSync(dump)) return undefined;
  const scripts = flags.scripts ? ["--scripts", flags.scripts] : [];
  const { code, output } = await run(["import", "eq2emu", dump, "--out", out, ...scripts]);
  if (code !== 0) throw new Error(output);
  return out;
}

const folder = mkdtempSync(join(tmpdir(), "shardwright-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true })).on("SIGINT", () => process.exit(130));
const pack = flags.pack ?? (await importWorld(join(folder, "pack")));
const world = pack
  ? `the imported world, ${existsSync(join(pack, "scripts")) ? "with" : "without"} scripts`
  : "the starter world";
console.log(`The ${flags.full ? "full" : "short"} form, on ${world}.`);
const setting = { pack, seconds, data: join(folder, "data"), shared: flags.shared, isFull: flags.full };
for (const name of chosen) {
  const figures = await rows[name].measure(setting).catch((error) => [{ name: error.message, isMet: false }]);
  printRows(`${rows[name].work} (${name})`, figures);
  if (figures.some(({ isMet }) => isMet === false)) process.exitCode = 1;
}
