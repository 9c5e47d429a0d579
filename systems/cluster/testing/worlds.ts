import { eventNumbered, leaseTaken, peerHeard } from "@shardwright/schema/services/cluster";
import { createMemoryStore } from "../../testing/memory-store.ts";
import { createScenario } from "../../testing/scenario.ts";
import { recap } from "../hearing.ts";
import { clustered } from "../index.ts";

/** Hand-stepped worlds on one store. They hear each other only when the test says so. */
export function createWorlds(nodes, options = {}) {
  const store = createMemoryStore();
  const worlds = nodes.map((node) => {
    const scenario = createScenario({ store, scripts: clustered([]), services: { holdZone: () => true }, ...options });
    scenario.notify(leaseTaken, { node });
    scenario.settle();
    /** Takes the events that it has shared since the last time. */
    function takeRun() {
      const numbered = scenario.announced.splice(0).filter(({ topic }) => topic === eventNumbered.name);
      return { last: scenario.world.resources.cluster.shared, events: numbered.map(({ payload }) => payload.event) };
    }
    return { ...scenario, node, takeRun };
  });
  function tell(from, to, run, isRecap = false) {
    to.notify(peerHeard, { ...JSON.parse(JSON.stringify(run)), node: from.node, isRecap });
    to.settle();
  }
  function pass(runOf, isRecap) {
    const runs = worlds.map(runOf);
    for (const [index, from] of worlds.entries()) {
      for (const to of worlds) if (to !== from) tell(from, to, runs[index], isRecap);
    }
  }
  return {
    store,
    worlds,
    tell,
    exchange: () => pass((world) => world.takeRun()),
    /** What was shared since the last exchange is lost, and each gets the others' recaps instead. */
    resynchronise: () => pass(({ takeRun, world }) => takeRun() && recap(world), true),
  };
}
