// Compares what our server sends a new character with the recordings of EQ2Emu, field by field.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { codecFor } from "@shardwright/bot";
import { startTestServer } from "../support/server.ts";
import { compareFields, missingSubjects, orderFaults, populationFaults } from "./findings.ts";
import { REASONS } from "./reasons.ts";
import { pairUp } from "./subjects.ts";
import { liveTranscript, recordedTranscript } from "./transcript.ts";

const CHARACTERS = { 546: ["Annadel", "Bordal"], 561: ["Annamel", "Bormal"], 60114: ["Annavel", "Borval"] };
const COMMAND = "packages/server/bin/checkout.mjs";

const { values: options } = parseArgs({
  options: {
    shared: { type: "string", default: "../shared" },
    pack: { type: "string" },
    verbose: { type: "boolean", default: false },
  },
});

function importWorld(folder) {
  const args = ["import", "eq2emu", join(options.shared, "eq2emu/world"), "--out", folder];
  execFileSync(process.execPath, [COMMAND, ...args], { stdio: ["ignore", "ignore", "inherit"] });
  return folder;
}

/** Where the template or its look is drawn by lot, two servers may rightly show different spawns of one name. */
function isDrawn({ content, components, resources }, spawnId) {
  const placed = components.Placed[resources.spawns.byId.get(spawnId)];
  if (!placed) return false;
  const { kind, randomize } = content.spawns.get(placed.templateId);
  const hasRivals = kind === "npc" && content.spawnGroups.get(placed.groupId)?.alternatives.length > 0;
  return randomize > 0 || hasRivals || content.placements.get(placed.placementId)?.spawns.length > 1;
}

const brief = (values) => JSON.stringify(values).slice(1, -1).slice(0, 60);
const describe = ({ field, about, theirs, ours, count }) =>
  `${field}: EQ2Emu ${brief(theirs)}, ours ${brief(ours)}${about ? ` (${about}; ${count} in all)` : ""}`;

/** Prints one version's findings, and returns how many are faults. */
async function compareVersion({ server, world }, version) {
  const theirs = recordedTranscript(join(options.shared, `recordings/tour-${version}.jsonl.gz`));
  const ours = await liveTranscript(server.loginPort, version, CHARACTERS[version]);
  const pairs = pairUp(theirs, ours, codecFor(version), (id) => isDrawn(world, id));
  const { compared, findings } = compareFields(pairs);
  const reasonFor = ({ field }) => REASONS.find(([pattern]) => pattern.test(field))?.[1];
  const zeros = findings.filter(({ kind }) => kind === "zero");
  const faults = [
    ...missingSubjects(pairs).map((subject) => `there is no ${subject} to compare`),
    ...orderFaults(theirs.loading, ours.loading),
    ...populationFaults(theirs.loading, ours.loading),
    ...zeros.filter((zero) => !reasonFor(zero)).map(describe),
  ];
  const explained = zeros.filter(reasonFor);
  console.log(
    `Client ${version}: ${compared} fields of ${pairs.length} things; ${findings.length - zeros.length} differ, ` +
      `${explained.length} are zero for a reason, ${faults.length} faults`,
  );
  for (const fault of faults) console.log(`  FAULT ${fault}`);
  if (options.verbose) {
    for (const zero of explained) console.log(`  zero ${describe(zero)}: ${reasonFor(zero)}`);
    for (const finding of findings) if (finding.kind === "differs") console.log(`  differs ${describe(finding)}`);
  }
  return faults.length;
}

if (!existsSync(join(options.shared, "recordings"))) {
  console.error(`There are no recordings in ${options.shared}. Name their folder with --shared.`);
  process.exit(2);
}
const folder = mkdtempSync(join(tmpdir(), "shardwright-compare-"));
let running;
try {
  const pack = options.pack ?? importWorld(join(folder, "pack"));
  running = await startTestServer({ pack: [pack], set: ["characters.startZone=QueensColony"] });
  for (const version of Object.keys(CHARACTERS))
    if ((await compareVersion(running, Number(version))) > 0) process.exitCode = 1;
} finally {
  await running?.stop();
  rmSync(folder, { recursive: true, force: true });
}
