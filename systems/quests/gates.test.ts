import { expect, test } from "vitest";
import { verbUsed } from "../core/events.ts";
import { on } from "../core/feature.ts";
import { regardOf } from "../core/sight.ts";
import { spawnIdOf } from "../core/spawns.ts";
import { HERB, withGoods } from "../items/testing/goods.ts";
import { planningQuest } from "./events.ts";
import { gateSpawn } from "./gates.ts";
import { planOf } from "./plans.ts";
import { addStep } from "./steps.ts";

const SEARCH = { label: "search parts", command: "search" };

function besideGated(template) {
  const used = [];
  const listeners = [
    on(verbUsed, (_, { label }) => used.push(label)),
    on(planningQuest, (world, planning) => {
      addStep(world, planOf(world, 1), { id: 1, kind: "scripted", text: "Search it" });
      planning.isPlanned = true;
    }),
  ];
  const { world, ann, spawnsNamed } = withGoods({
    scripts: [{ name: "errand", listeners }],
    pack: {
      quests: [{ id: 1, name: "Errand" }],
      groundTables: [{ id: 1, items: [{ item: HERB }] }],
      spawns: [{ id: 1, name: "thing", showCommandIcon: true, verbs: [SEARCH], ...template }],
      placements: [{ id: 1, zone: 1, spawns: 1, x: 2 }],
    },
  });
  const [thing] = spawnsNamed("thing");
  gateSpawn(world, thing, 1, 1, { isHidden: false, staysOpen: false, leftOver: 0 });
  return { world, ann, thing, used, openGate: () => ann.command("/quest give Ann 1") };
}

test.each(["object", "ground", "npc"])("a gated %s is sent with its verb, which works only on the step", (kind) => {
  const { world, ann, thing, used, openGate } = besideGated({ kind });
  const search = () => ann.request({ type: "useVerb", spawn: spawnIdOf(world, thing), verb: SEARCH.label });
  expect(regardOf(world, ann.eid, thing)).toMatchObject({ showCommandIcon: false, verbs: [SEARCH] });
  search();
  expect(used).toEqual([]);
  openGate();
  search();
  expect(used).toEqual([SEARCH.label]);
});

test("a gated ground spawn cannot be harvested by the command either", () => {
  const { ann, thing, openGate } = besideGated({ kind: "ground", ground: { table: 1 } });
  ann.target(thing);
  expect(ann.command("/gather")).toBe("You have no use for that now.");
  openGate();
  expect(ann.command("/gather")).toContain("1 a herb");
});
