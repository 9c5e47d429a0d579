import { expect, test } from "vitest";
import { countItem } from "../items/inventory.ts";
import { HERB, RING, SWORD, withGoods } from "../items/testing/goods.ts";

function atPlant(table = {}) {
  const pack = {
    skills: [{ id: 1, name: "Gathering", type: 6 }],
    startingSkills: [{ id: 1, skill: 1 }],
    groundTables: [{ id: 1, items: [{ item: HERB }, { item: 999 }, { item: RING, rare: true }], ...table }],
    spawns: [{ id: 1, name: "a plant", kind: "ground", ground: { table: 1, skill: "gathering", harvests: 2 } }],
    placements: [{ id: 1, zone: 1, spawns: 1, x: 2, respawnSeconds: 5 }],
  };
  const scene = withGoods({ pack, tunables: { "Harvest.SkillUpChance": 100 } });
  scene.ann.target(scene.spawnsNamed("a plant")[0]);
  return scene;
}

test("a ground spawn yields from its table as often as it says, and then respawns", () => {
  const { ann, world, spawnsNamed, wait } = atPlant({ chanceOfThree: 100 });
  expect(ann.command("/gather")).toBe("You harvest 3 a herb.\nYou get better at gathering (2/5).");
  ann.command("/gather");
  expect(ann.command("/gather")).toMatch(/Target something/);
  expect([countItem(world, ann.eid, HERB), spawnsNamed("a plant").length]).toEqual([6, 0]);
  wait(6);
  expect(spawnsNamed("a plant")).toHaveLength(1);
});

test("a rare item comes only from a rare harvest", () => {
  expect(atPlant({ rareChance: 100 }).ann.command("/gather")).toContain("1 a ring");
});

test("a refused harvest leaves the ground spawn whole", () => {
  expect(atPlant({ minSkill: 20 }).ann.command("/gather")).toMatch(/need 20 in gathering/);
  const { ann, summon, spawnsNamed } = atPlant();
  summon(`${SWORD} 6`);
  for (let tries = 0; tries < 3; tries++) expect(ann.command("/gather")).toMatch(/too few free slots/);
  ann.moveTo({ x: 9 });
  expect(ann.command("/gather")).toMatch(/too far/);
  expect(spawnsNamed("a plant")).toHaveLength(1);
});
