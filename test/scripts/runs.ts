import { createScripting } from "@shardwright/scripting";
import { emit } from "@shardwright/systems/core/emit";
import { hailed } from "@shardwright/systems/core/events";
import { zoneOf } from "@shardwright/systems/core/spawns";
import { planOf } from "@shardwright/systems/quests/plans";
import { forcePlacement } from "@shardwright/systems/spawning/placements";
import { createScenario } from "@shardwright/systems/testing/scenario";

const MEASURED = ["spawn", "hailed", "Init"];
/** Errors that EQ2Emu meets too: all its functions are at least known here. Any other counts against the server. */
const SCRIPTS_OWN =
  /attempt to call a nil value \(global|no pack has the script|expected near|expected \(to close|near <eof>|unexpected symbol|syntax error|unfinished/;
/** A whole zone is set up and hailed in a tick or two, and nobody needs to see it. */
const HURRIED = {
  "Scripts.StepsPerTick": 1e9,
  "Zone.SpawnsPerTick": 1e6,
  "Zone.SleepSeconds": 0,
  "Zone.ViewDistance": 1,
};

/** Notes how each measured call ends. One that meets a missing function counts as the server's error. */
function observe(scripts, runs) {
  const [call, lacks] = [scripts.call.bind(scripts), scripts.lacks.bind(scripts)];
  let lacked = [];
  scripts.lacks = (what) => {
    lacked.push(what);
    lacks(what);
  };
  scripts.call = (world, path, name, args) => {
    const outer = lacked;
    lacked = [];
    const outcome = call(world, path, name, args);
    const error = outcome.error ?? scripts.loadErrorOf(path);
    if (MEASURED.includes(name) && (outcome.status !== "absent" || error)) {
      const blame = lacked.length > 0 ? "server" : error && (SCRIPTS_OWN.test(error) ? "script" : "server");
      runs.push({ name, blame, cause: lacked.length > 0 ? `needs ${lacked[0]}` : error });
    }
    lacked = outer;
    return outcome;
  };
}

/** Opens each zone, fills every placement, hails every spawn, and plans every quest. */
export async function runEverything(content, maxZones) {
  const { features, scripts } = await createScripting();
  const [runs, faults] = [[], []];
  observe(scripts, runs);
  const scenario = createScenario({ content, scripts: features, tunables: HURRIED });
  const { world } = scenario;
  const guarded = (action) => {
    try {
      return action();
    } catch (error) {
      faults.push(error.message);
    }
  };
  let visitors = 0;
  const nameOf = (number) => `Visitor${[...`${number}`].map((digit) => "abcdefghij"[digit]).join("")}`;
  const join = (zoneId) => guarded(() => scenario.join({ name: nameOf(++visitors), zoneId, level: 10, status: 200 }));

  const zoneIds = content.zones.ids().filter((id) => content.placements.idsBy("zone", id).length > 0);
  for (const zoneId of zoneIds.slice(0, maxZones)) {
    const host = join(zoneId);
    const zone = host && zoneOf(world, host.eid);
    if (!zone) continue;
    for (const placement of content.placements.by("zone", zoneId))
      guarded(() => forcePlacement(world, zone, placement));
    guarded(() => scenario.until(() => !world.components.Unscripted[zone]));
    let guest = host;
    for (const spawn of [...world.components.Population[zone].live.values()]) {
      // A hail may have sent the last one away.
      if (!guest || world.components.Player[guest.eid]?.phase !== "playing") guest = join(zoneId);
      if (guest && world.components.Placed[spawn]) emit(world, hailed, { player: guest.eid, spawn, answered: false });
    }
    for (const player of new Set([host, guest])) guarded(() => player?.disconnect());
    guarded(() => scenario.step(3));
    scenario.logged.length = scenario.feed.length = scenario.announced.length = 0;
  }
  for (const id of content.quests.ids()) planOf(world, id);
  const loadErrors = content.scripts.ids().flatMap((path) => {
    world.clock.tick++;
    scripts.defines(world, path, "");
    return scripts.loadErrorOf(path) ?? [];
  });
  return { runs, loadErrors, faults };
}
