import { expect, test } from "vitest";
import { setLevel } from "../character/experience.ts";
import { statsOf } from "../character/stats.ts";
import { createArena } from "../combat/testing/arena.ts";
import { countItem, giveItem } from "../items/inventory.ts";
import { hasEffect } from "./effects.ts";

const TRY = "/useability 1 1";

/** Ann knows one ability, with id 1, and has a rat targeted. */
function knowing(ability, { distance = 2, template = { brain: "blank" }, tunables = {} } = {}) {
  const abilities = [{ id: 1, name: "Trick", range: 20, classes: [{ class: 1 }], ...ability }];
  const arena = createArena({
    spawns: [template],
    pack: { abilities },
    tunables: { "Combat.RestingRegen": 0, ...tunables },
  });
  const npc = arena.place(distance);
  arena.ann.target(npc);
  const relog = () => {
    arena.ann.disconnect();
    arena.until(() => arena.ann.eid === undefined);
    arena.ann.connect();
  };
  return { ...arena, npc, relog };
}
const bolt = { power: 10, castSeconds: 1, recastSeconds: 600, effects: [{ type: "damage", min: 10 }] };

test("abilities are learned by class and level, and from scrolls", () => {
  const abilities = [
    { id: 1, name: "Any fighter's", classes: [{ class: 1 }] },
    { id: 2, name: "A guardian's", classes: [{ class: 3, level: 2 }] },
    { id: 3, name: "A mage's", classes: [{ class: 21 }] },
    { id: 4, name: "Anyone's" },
  ];
  const items = [3, 4].map((id) => ({ id, name: `scroll ${id}`, type: "scroll", teaches: id }));
  const { world, ann, settle } = createArena({ pack: { abilities, items } });
  expect(ann.loading.findLast(({ type }) => type === "abilityBook").entries).toMatchObject([{ id: 1 }]);
  expect(ann.command("/useability 2")).toBe("You do not know that ability.");
  setLevel(world, ann.eid, 2);
  for (const { id } of items) giveItem(world, ann.eid, id);
  settle();
  expect(ann.command("/scribe_scroll_item 0")).toBe("A mage's is not for your class and level.");
  ann.command("/scribe_scroll_item 1");
  expect(
    ann
      .take("abilityBook")
      .at(-1)
      .entries.map(({ id, slot }) => [id, slot]),
  ).toEqual([
    [1, 0],
    [2, 1],
    [4, 2],
  ]);
  expect([3, 4].map((id) => countItem(world, ann.eid, id))).toEqual([1, 0]);
});

test("a cast takes its time, costs power, and locks the ability even through a logout", () => {
  const { ann, npc, wait, relog, Vitals } = knowing(bolt);
  const { power } = Vitals[ann.eid];
  ann.command(TRY);
  expect(ann.take("castBar")).toMatchObject([{ name: "Trick", seconds: 1 }]);
  expect([ann.command(TRY), Vitals[npc].health]).toEqual(["You are already using an ability.", 1000]);
  wait(1);
  expect([ann.take("hit")[0].ability, Vitals[ann.eid].power]).toEqual(["Trick", power - 10]);
  expect(ann.take("abilityBook").at(-1).entries[0].readyInMs).toBe(600_000);
  relog();
  expect(ann.command(TRY)).toBe("Trick is not ready yet.");
});

test.each([
  ["Your target is too far away.", { range: 5 }, 10],
  ["You do not have enough power.", { power: 10_000 }, 2],
  ["You need an enemy as your target.", {}, 1000],
])("a cast is refused: %s", (cause, changes, distance) => {
  expect(knowing({ ...bolt, ...changes }, { distance }).ann.command(TRY)).toBe(cause);
});

test.each([
  ["moving", ({ ann }) => ann.moveTo({ x: 1 })],
  ["a blow", ({ ann, npc, hit }) => hit(npc, ann.eid)],
])("%s interrupts a cast, at no cost", (_, disturb) => {
  const arena = knowing(bolt, { tunables: { "Combat.InterruptChance": 100 } });
  const { ann, npc, Vitals } = arena;
  ann.command(TRY);
  disturb(arena);
  arena.wait(1);
  expect([ann.take("castInterrupted").length, Vitals[npc].health, Vitals[ann.eid].power]).toEqual([
    1,
    1000,
    Vitals[ann.eid].maxPower,
  ]);
  expect(ann.command(TRY)).toBe("");
});

test("damage over time pulses until it ends, on everything in its radius", () => {
  const { ann, place, wait } = knowing({
    radius: 5,
    durationSeconds: 6,
    effects: [{ type: "damage", min: 10, everySeconds: 2 }],
  });
  for (const x of [6, 8]) place(x);
  ann.command(TRY);
  expect(ann.take("effectIcons").at(-1).maintained).toMatchObject(Array(2).fill({ id: 1, seconds: 6, hostile: true }));
  wait(10);
  expect([ann.take("hit").length, ann.take("effectIcons").at(-1).maintained]).toEqual([8, []]);
});

test("a heal goes to the friend whom the target attacks, and earns hate", () => {
  const { ann, npc, join, hit, wait, hateOf } = knowing(
    { target: "friend", effects: [{ type: "heal", min: 10 }] },
    { template: {} },
  );
  const bob = join();
  hit(bob.eid, npc, 100);
  hit(npc, bob.eid, 20);
  wait(0.25);
  ann.command(TRY);
  expect(bob.take("healed")).toMatchObject([{ healer: ann.id, target: bob.id, amount: 10 }]);
  expect(hateOf(npc)).toContainEqual([ann.eid, 5]);
});

test("a taunt adds hate without damage", () => {
  const { ann, npc, hateOf, Vitals } = knowing({ effects: [{ type: "taunt", min: 40, perLevel: 10 }] });
  ann.command(TRY);
  expect([hateOf(npc), Vitals[npc].health]).toEqual([[[ann.eid, 51]], 1000]);
});

test("a root holds an NPC in place until it ends", () => {
  const { ann, npc, wait, Pose } = knowing(
    { durationSeconds: 3, effects: [{ type: "root" }] },
    { distance: 15, template: {} },
  );
  ann.command(TRY);
  wait(2.5);
  expect(Pose[npc].x).toBe(15);
  wait(1.5);
  expect(Pose[npc].x).toBeLessThan(15);
});

test("damage breaks a mesmerisation", () => {
  const { world, ann, npc, hit } = knowing({ durationSeconds: 60, effects: [{ type: "mesmerise" }] });
  ann.command(TRY);
  expect(hasEffect(world, npc, 1)).toBe(true);
  hit(ann.eid, npc);
  expect(hasEffect(world, npc, 1)).toBe(false);
});

test("a group's toggle changes stats, outlasts its caster's logout only on the caster, and can be turned off", () => {
  const { world, ann, join, group, relog } = knowing({
    target: "group",
    toggle: true,
    effects: [{ type: "stat", stat: "str", amount: 9 }],
  });
  const [bob, cyd] = [join(), join()];
  const base = statsOf(world, ann.eid).str;
  const gains = () => [ann, bob, cyd].map(({ eid }) => statsOf(world, eid).str - base);
  group(ann, bob);
  ann.command(TRY);
  expect(gains()).toEqual([9, 9, 0]);
  relog();
  expect(gains()).toEqual([9, 0, 0]);
  ann.command(TRY);
  expect(gains()).toEqual([0, 0, 0]);
});

test("an ability's details say what it does at the character's level", () => {
  const { ann } = knowing({ ...bolt, effects: [{ type: "damage", min: 4, max: 6, perLevel: 2, damageType: "heat" }] });
  ann.request({ type: "examineAbility", id: 1, as: "ability", show: true });
  expect(ann.take("abilityDetails")).toMatchObject([{ powerCost: 10, lines: ["Deals 6 to 8 heat damage."] }]);
});

test("a change of speed reaches the client, and so does its end", () => {
  const { ann, wait } = knowing({
    target: "self",
    durationSeconds: 2,
    effects: [{ type: "stat", stat: "speed", amount: 40 }],
  });
  ann.command(TRY);
  wait(2.5);
  expect(ann.take("runSpeed").map(({ speedPercent }) => speedPercent)).toEqual([40, 0]);
});

test("an open spell book follows a reload, and an ability that went away returns with its definition", () => {
  const trick = { id: 1, name: "Trick", classes: [{ class: 1 }] };
  const { ann, reload } = createArena({ pack: { abilities: [trick] } });
  const bookWith = (...abilities) => {
    reload({ abilities });
    return ann
      .take("abilityBook")
      .at(-1)
      .entries.map(({ id, recastSeconds }) => [id, recastSeconds]);
  };
  expect(bookWith({ ...trick, id: 2, recastSeconds: 5 })).toEqual([[2, 5]]);
  expect(bookWith({ id: 1, name: "Trick", recastSeconds: 9 })).toEqual([[1, 9]]);
});
