import { expect, test } from "vitest";
import { restyle } from "../core/spawns.ts";
import { createScenario } from "../testing/scenario.ts";
import { baseRaceType, raceTypeOf } from "./race-types.ts";

function start() {
  const edits = [];
  const scenario = createScenario({
    services: { editContent: (request) => edits.push(...request.edits) && { ok: true, changes: {} } },
    pack: {
      raceTypes: [{ model: 50, raceType: 160, category: "Natural", subcategory: "Rodent", name: "rat" }],
      spawns: [
        { id: 1, name: "a wharf rat", level: 4, look: { model: 50 } },
        { id: 2, name: "a rat trap", kind: "object", device: 2 },
      ],
      placements: [1, 2].map((id) => ({ id, zone: 1, x: id, spawns: [{ spawn: id }] })),
    },
  });
  scenario.join();
  return { ...scenario, edits, rat: scenario.spawnsNamed("a wharf rat")[0] };
}

test("NP-31 NPCs are found by id, name, zone and model, and counted", () => {
  const { console } = start();
  for (const query of ["list", "search RAT", "zone meadow", "model 50"]) {
    expect(console(`/npc ${query}`)).toBe("1 a wharf rat, level 4");
  }
  expect(console("/npc info 1")).toMatch("In Meadow at 1.0 0.0 0.0, level 4");
  expect(console("/npc stats")).toMatch(/Templates: 1\n.*In the world: 1/s);
});

test("NP-31 create copies a template under a free id, and remove takes its placements too", () => {
  const { console, edits } = start();
  expect(console("/npc create 1 2")).toBe("The id 2 is taken.");
  console("/npc create 1 9");
  console("/npc remove 1");
  expect(edits).toMatchObject([
    { action: "add", kind: "spawns", entry: { id: 9, name: "a wharf rat", level: 4 } },
    { action: "remove", kind: "placements", id: 1 },
    { action: "remove", kind: "spawns", id: 1 },
  ]);
});

test("NP-30 a spirit shard is an NPC that holds its id, its character's and its creation time", () => {
  const { join, rat, console } = start();
  const admin = join({ status: 100 });
  admin.target(rat);
  admin.command("/npc shard 7 Ann");
  expect(console("/npc info 1")).toMatch("Shard 7 of character 1, made 2026-01-01T12:00");
});

test("OB-11 objects are found by zone and role, reported with their position, and an unknown one is not removed", () => {
  const { console, edits } = start();
  for (const query of ["zone 1", "role device"]) expect(console(`/object ${query}`)).toBe("2 a rat trap, device");
  expect(console("/object info 2")).toMatch("at 2.0 0.0 0.0");
  expect(console("/object remove 1")).toBe('There is no object "1".');
  expect(edits).toEqual([]);
});

test("RT-1 RT-3 a spawn's race type follows its model, and is 0 for an unmapped one", () => {
  const { world, rat } = start();
  expect(raceTypeOf(world, rat)).toBe(160);
  restyle(world, rat, { look: { model: 51 } });
  expect(raceTypeOf(world, rat)).toBe(0);
});

test("RT-2 the base type is the first id of the range", () => {
  expect([100, 101, 110, 111, 157, 239, 343, 900].map(baseRaceType)).toEqual([0, 101, 101, 111, 155, 158, 333, 344]);
});

test("RT-4 a second entry must override, and an absent one cannot be removed", () => {
  const { console, edits } = start();
  expect(console("/racetype add 50 333 Undead")).toMatch("has a race type already");
  expect(console("/racetype remove 51")).toBe("Model 51 has no race type.");
  console("/racetype update 50 333 Undead");
  expect(edits).toMatchObject([{ action: "update", entry: { model: 50, raceType: 333 } }]);
});

test("RT-5 race types are found by model, category and subcategory", () => {
  const { console } = start();
  for (const query of ["info 50", "list natural", "list rodent"]) {
    expect(console(`/racetype ${query}`)).toBe("Model 50 rat: race type 160 (base 158), Natural/Rodent");
  }
  expect([console("/racetype category"), console("/racetype stats")]).toEqual(["Natural", "Models: 1\nNatural: 1"]);
});
