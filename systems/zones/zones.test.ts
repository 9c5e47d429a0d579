import { expect, test } from "vitest";
import { createScenario, MEADOW } from "../testing/scenario.ts";
import { findZone } from "./lifecycle.ts";

const CAVE = { id: 2, name: "Cave", file: "cave", safePoint: { x: 1, y: 2, z: 3 }, underworld: -50 };
const start = (cave = {}, more = {}) => createScenario({ pack: { zones: [MEADOW, { ...CAVE, ...cave }], ...more } });

test("a zone change is stored before the client is sent on, and the others see it go", () => {
  const { join, store, settle } = start();
  const [ann, bob] = [join({ status: 100 }), join()];
  store.isDown = true;
  ann.command("/zone cave");
  expect(ann.take("changeZone")).toEqual([]);
  expect(bob.take("spawnsVanish")).toEqual([{ type: "spawnsVanish", spawns: [ann.id] }]);
  store.isDown = false;
  settle();
  expect(ann.take("changeZone")).toHaveLength(1);
  expect(store.characters.get(1).zoneId).toBe(2);
  ann.disconnect();
  expect(ann.connect().command("/loc")).toMatch("1.00 2.00 3.00 in Cave");
});

test("a command that arrives in the middle of a zone change runs once that is over", () => {
  const ann = start().join({ status: 100 });
  ann.command("/zone cave");
  expect(ann.command("/loc")).toBe("");
  expect(ann.connect().loading).toContainEqual(expect.objectContaining({ text: expect.stringContaining("in Cave") }));
});

test("lines said during a zone change keep their order, up to the tick in which it ends", () => {
  const { join, world, until, settle } = start();
  const [ann, bob] = [join({ status: 100 }), join()];
  ann.command("/zone cave");
  bob.command("/tell Ann first");
  ann.open();
  until(() => world.components.Player[ann.eid].phase === "loading");
  for (const step of ["zone", "entities", "interface"]) ann.inject({ type: "loaded", step });
  settle();
  bob.inject({ type: "command", name: "tell", rest: "Ann second" });
  ann.request({ type: "loaded", step: "ready" });
  expect(ann.take("chat").map(({ text }) => text)).toEqual(["first", "second"]);
});

test("a traveller whose zone cannot be reached is sent back to where it stood", () => {
  const issueTicket = ({ zoneId }) => {
    if (zoneId === CAVE.id) throw new Error("its process is away");
    return {};
  };
  const { join } = createScenario({ pack: { zones: [MEADOW, CAVE] }, services: { issueTicket } });
  const ann = join({ status: 100, at: { x: 4, y: 5, z: 6 } });
  ann.command("/zone cave");
  expect(ann.take("changeZone")).toHaveLength(1);
  expect(ann.connect().loading).toContainEqual(expect.objectContaining({ text: "Cave cannot be reached just now." }));
  expect(ann.command("/loc")).toMatch("4.00 5.00 6.00 in Meadow");
});

test("a client that never turns up in the next zone is logged out", () => {
  const { join, wait } = start();
  const ann = join({ status: 100 });
  ann.command("/zone cave");
  ann.disconnect();
  wait(181);
  expect(ann.eid).toBeUndefined();
});

test("each character has its own copy of a private zone", () => {
  const { join, world } = start({ instance: "solo" });
  const zones = [join({ zoneId: 2 }), join({ zoneId: 2 })].map(({ eid }) => world.components.Spawn[eid].zone);
  expect(new Set(zones).size).toBe(2);
});

test("a zone loads a few spawns a tick, and sleeps when empty, leaving nothing behind", () => {
  const placements = Array.from({ length: 900 }, (_, id) => ({ id: id + 1, zone: 2, spawns: [{ spawn: 1 }] }));
  const { join, world, wait, until, spawnsNamed } = start({}, { spawns: [{ id: 1, name: "rat" }], placements });
  const ann = join({ status: 100 });
  ann.command("/zone cave");
  const entities = world.tally.entities;
  ann.open();
  until(() => spawnsNamed("rat").length > 0);
  expect(spawnsNamed("rat")).toHaveLength(100);
  until(() => spawnsNamed("rat").length === 900);
  ann.disconnect();
  wait(125);
  expect(findZone(world, 2)).toBeUndefined();
  expect(world.tally.entities).toBe(entities - 2);
});

test("a player enters a large zone once what it sees is there, and the rest follows", () => {
  const placements = Array.from({ length: 2000 }, (_, id) => ({
    id: id + 1,
    zone: 2,
    x: id % 100 ? 1000 : 5,
    spawns: [{ spawn: 1 }],
  }));
  const { join, until, spawnsNamed } = start({}, { spawns: [{ id: 1, name: "rat" }], placements });
  const { loading } = join({ zoneId: 2 });
  expect(loading.find(({ type }) => type === "spawnsAppear").spawns).toHaveLength(20);
  expect(spawnsNamed("rat").length).toBeLessThan(2000);
  until(() => spawnsNamed("rat").length === 2000);
});

test("a character whose zone or position is gone enters at a safe place", () => {
  const { join } = start();
  expect(join({ zoneId: 77, parts: { place: { x: 9, y: 9, z: 9 } } }).command("/loc")).toMatch(
    "0.00 0.00 0.00 in Meadow",
  );
  expect(join({ zoneId: 2, parts: { place: { x: 9, y: -99, z: 9 } } }).command("/loc")).toMatch(
    "1.00 2.00 3.00 in Cave",
  );
});

test("a reload that removes a zone sends its players elsewhere", () => {
  const { join, reload } = start();
  const ann = join({ zoneId: 2 });
  reload({});
  expect(ann.take("changeZone")).toHaveLength(1);
  expect(ann.connect().command("/loc")).toMatch("in Meadow");
});
