// Imports EQ2Emu's world from ../shared, and runs the outside probe's tour on it for each client version.
import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run, serve } from "../test/support/process.mjs";

const shared = join(import.meta.dirname, "../../shared");
const tour = join(shared, "probe/tour.mjs");
if (!existsSync(tour)) {
  console.log("Skipping the probe's tour: there is no ../shared.");
  process.exit(0);
}

// The quest steps need EQ2Emu's scripts, which ../shared does not hold.
const groups = new Set(readFileSync(tour, "utf8").match(/(?<=^ {2}\[")\w+/gm));
assert(groups.has("quest"), "Cannot find the tour's groups of steps.");
const scripts = process.env.TEST_EQ2EMU_SCRIPTS;
if (!scripts) {
  groups.delete("quest");
  console.log("Skipping the tour's quest steps: TEST_EQ2EMU_SCRIPTS names no scripts folder.");
}

const scratch = mkdtempSync(join(tmpdir(), "shardwright-tour-"));
const pack = join(scratch, "pack");

/** A server of its own, so that no tour meets what an earlier one killed or harvested. */
async function tourWith(version) {
  const settings = ["--set", "accounts.defaultRole=admin", "--set", "characters.startZone=QueensColony"];
  const server = await serve(["--pack", pack, "--data", join(scratch, "data"), ...settings]);
  const toured = await run(["--port", server.port, "--version", version, "--only", [...groups].join()], {
    program: tour,
  });
  const served = await server.stop();
  console.log(`Client ${version}\n${toured.output}`);
  if (toured.code === 0 && served.code === 0) return;
  console.log(`The server exited with ${served.code}, and printed:\n${served.output}`);
  process.exitCode = 1;
}

try {
  const withScripts = scripts ? ["--scripts", scripts] : [];
  const imported = await run(["import", "eq2emu", join(shared, "eq2emu/world"), "--out", pack, ...withScripts]);
  assert.equal(imported.code, 0, imported.output);
  for (const version of ["546", "561", "60114"]) await tourWith(version);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
