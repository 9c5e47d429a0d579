import { expect, test } from "vitest";
import { hasEffect } from "../abilities/effects.ts";
import { kill } from "../combat/death.ts";
import { createArena, MEADOW_AND_CAVE } from "../combat/testing/arena.ts";
import { travel } from "../zones/travel.ts";
import { adopt, dismiss, petsOf } from "./ownership.ts";

const summon = (id, pet, more = {}) => ({
  id,
  name: pet,
  target: "self",
  recoverySeconds: 0,
  classes: [{ class: 0 }],
  effects: [{ type: "summon", npc: 2, pet }],
  ...more,
});
const abilities = [
  summon(1, "combat"),
  summon(2, "cosmetic"),
  summon(3, "dumbfire", { target: "enemy", durationSeconds: 5 }),
];

function withPet(kind) {
  const arena = createArena({ spawns: [{}, {}], pack: { abilities, zones: MEADOW_AND_CAVE } });
  const enemy = arena.place();
  arena.ann.target(enemy);
  arena.ann.command(`/useability ${kind}`);
  return { ...arena, enemy, pet: petsOf(arena.world, arena.ann.eid)[0] };
}

test("NP-24 a pet follows its owner when over 4 away, and a cosmetic one never fights", () => {
  const { ann, pet, enemy, wait, hit, hateOf, Pose } = withPet("cosmetic");
  ann.moveTo({ x: 3.5 });
  wait(1);
  expect(Pose[pet].x).toBe(0);
  ann.moveTo({ x: 10 });
  wait(2);
  expect(Pose[pet].x).toBeCloseTo(8);
  hit(enemy, ann.eid);
  expect(hateOf(pet)).toEqual([]);
  expect(ann.command("/pet attack")).toBe("You have no pet that takes orders.");
});

test("NP-24 a charmed pet goes back to its own life when it is dismissed", () => {
  const { world, ann, enemy, pet, hit, hateOf } = withPet("combat");
  adopt(world, ann.eid, enemy, "charmed");
  expect(petsOf(world, ann.eid)).toEqual([pet, enemy]);
  dismiss(world, enemy);
  hit(ann.eid, enemy, 3);
  expect(hateOf(enemy)).toEqual([[ann.eid, 3]]);
});

test("NP-25 a pet attacks, backs off, stays, follows and gets lost", () => {
  const { world, ann, pet, enemy, wait, hateOf, Vitals, Pose } = withPet("combat");
  for (const order of ["preserve_master", "preserve_self", "attack"]) ann.command(`/pet ${order}`);
  wait(0.5);
  expect(Vitals[enemy].health).toBeLessThan(1000);
  ann.command("/pet backoff");
  wait(2.5);
  expect(hateOf(pet)).toEqual([]);
  expect(Vitals[pet].health).toBeLessThan(1000);
  ann.command("/pet stay");
  ann.moveTo({ x: 20 });
  wait(1);
  expect(Pose[pet].x).toBe(0);
  expect(ann.take("petWindow").at(-1).pet).toMatchObject({ name: "rat 2", staying: true, guardsOwner: false });
  ann.command("/pet follow");
  wait(1);
  expect(Pose[pet].x).toBeGreaterThan(4);
  ann.command("/pet getlost");
  wait(0.25);
  expect([petsOf(world, ann.eid), hasEffect(world, ann.eid, 1), ann.take("petWindow").at(-1).pet]).toEqual([
    [],
    false,
    undefined,
  ]);
});

test.each(["owner", "itself"])("NP-25 a pet defends %s unless told not to", (whom) => {
  const { ann, pet, enemy, hit, hateOf } = withPet("combat");
  const [victim, order] = whom === "owner" ? [ann.eid, "/pet preserve_master"] : [pet, "/pet preserve_self"];
  ann.command(order);
  hit(enemy, victim, 2);
  expect(hateOf(pet)).toEqual([]);
  ann.command(order);
  hit(enemy, victim, 2);
  expect(hateOf(pet)).toEqual([[enemy, 2]]);
});

test("NP-25 hide toggles the sight of a cosmetic pet", () => {
  const { ann, pet, Player } = withPet("cosmetic");
  ann.command("/pet hide");
  expect(Player[ann.eid].sees.has(pet)).toBe(false);
  ann.command("/pet hide");
  expect(Player[ann.eid].sees.has(pet)).toBe(true);
});

test.each([
  ["its time is up", ({ wait }) => wait(1.5)],
  ["its target is gone", ({ world, enemy }) => kill(world, enemy)],
])("NP-26 a dumbfire pet keeps to one target, and dies when %s", (_, end) => {
  const arena = withPet("dumbfire");
  arena.hit(arena.place(), arena.pet, 50);
  arena.wait(3.5);
  expect([arena.hateOf(arena.pet), arena.Dead[arena.pet]]).toEqual([[[arena.enemy, 1]], undefined]);
  end(arena);
  arena.wait(0.25);
  expect(arena.Dead[arena.pet]).toBe(true);
});

test("a pet follows its owner to another zone and through a logout, until it dies", () => {
  const { world, ann, settle, until, spawnsNamed } = withPet("combat");
  travel(world, ann.eid, world.content.zones.get(2));
  settle();
  ann.connect();
  expect(spawnsNamed("rat 2")).toEqual(petsOf(world, ann.eid));
  ann.disconnect();
  until(() => ann.eid === undefined);
  expect(spawnsNamed("rat 2")).toEqual([]);
  ann.connect();
  expect(petsOf(world, ann.eid)).toHaveLength(1);
  kill(world, petsOf(world, ann.eid)[0]);
  expect(hasEffect(world, ann.eid, 1)).toBe(false);
});
