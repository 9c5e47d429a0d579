// Measures how much of a pack's scripts this server runs: npm run measure-scripts -- PACK [--zones N]
import { parseArgs } from "node:util";
import { openContent } from "@shardwright/content";
import { surveyScripts } from "@shardwright/scripting";
import { runEverything } from "./runs.ts";

const LISTED = 40;
const { positionals: packs, values } = parseArgs({ allowPositionals: true, options: { zones: { type: "string" } } });
if (packs.length === 0) {
  console.error("Name a pack, such as one that `shardwright import eq2emu DUMP --scripts DIR` wrote.");
  process.exit(2);
}

const share = (part, whole) => `${part} of ${whole} (${whole === 0 ? "-" : ((100 * part) / whole).toFixed(1)}%)`;
function ranking(title, names) {
  const counts = new Map();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  const ranked = [...counts].sort(([, a], [, b]) => b - a);
  console.log(`\n${title} (${ranked.length} kinds):`);
  for (const [name, count] of ranked.slice(0, LISTED)) console.log(`${String(count).padStart(7)}  ${name}`);
}

const live = await openContent({ packs, watch: false });
const findings = await surveyScripts(live.content.scripts.list());
const inFolders = (pattern) => findings.filter(({ path }) => pattern.test(path));
const core = inFolders(/^(SpawnScripts|ZoneScripts|RegionScripts|Quests)\//i);
for (const [title, group] of [
  ["Spawn, zone, region and quest scripts", core],
  ["Item scripts", inFolders(/^ItemScripts\//i)],
  ["All scripts", findings],
]) {
  console.log(`${title}:`);
  console.log(`  compile: ${share(group.filter(({ syntaxError }) => !syntaxError).length, group.length)}`);
  console.log(
    `  call only what is implemented: ${share(group.filter(({ needs }) => needs.length === 0).length, group.length)}`,
  );
}
ranking(
  "Missing functions, by the spawn, zone, region and quest scripts that need them",
  core.flatMap(({ needs }) => needs),
);

const { runs, loadErrors, faults } = await runEverything(
  live.content,
  Number(values.zones ?? Number.POSITIVE_INFINITY),
);
console.log(`\nScripts that load: ${share(findings.length - loadErrors.length, findings.length)}`);
for (const name of ["spawn", "hailed", "Init", "all"]) {
  const group = runs.filter((run) => name === "all" || run.name === name);
  const [ours, own] = ["server", "script"].map((side) => group.filter(({ blame }) => blame === side).length);
  console.log(
    `Runs of ${name} without an error of the server's: ${share(group.length - ours, group.length)}; ${own} met the script's own`,
  );
}
const causesOf = (side) => runs.filter(({ blame }) => blame === side).map(({ cause }) => cause);
ranking("Errors of the server's", causesOf("server"));
ranking("Errors of the scripts' own", causesOf("script"));
ranking("Faults in the tick", faults);
await live.close();
