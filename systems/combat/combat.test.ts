import { contentFrom } from "@shardwright/content";
import { resolveTunables } from "@shardwright/schema/tunables/resolve";
import { expect, test } from "vitest";
import { attach } from "../core/entities.ts";
import { on } from "../core/feature.ts";
import { changeRegard, regardOf } from "../core/sight.ts";
import { standingOf } from "../factions/standing.ts";
import { reckoning } from "../hooks/formulas.ts";
import { giveItem } from "../items/inventory.ts";
import { conOf } from "./con.ts";
import { kill } from "./death.ts";
import { prowessOf } from "./prowess.ts";
import { aimAt } from "./state.ts";
import { createArena, MEADOW_AND_CAVE } from "./testing/arena.ts";

const USUAL = resolveTunables(contentFrom()).values;

const relog = ({ ann, until }) => {
  ann.disconnect();
  until(() => ann.eid === undefined);
  ann.connect();
};

test.each([
  [9, 5, "grey"],
  [9, 6, "green"],
  [10, 5, "green"],
  [20, 14, "grey"],
  [21, 11, "green"],
  [21, 10, "grey"],
  [30, 29, "blue"],
  [30, 30, "white"],
  [1, 2, "yellow"],
  [1, 3, "orange"],
  [1, 4, "red"],
])("NP-7 to level %i, level %i is %s", (own, other, con) => expect(conOf(USUAL, own, other)).toBe(con));

test("auto-attack swings at the weapon's pace and within reach, and stops when the enemy is dead", () => {
  const weapon = { minDamage: 100, maxDamage: 100, delaySeconds: 1, damageType: "piercing" };
  const items = [{ id: 1, name: "a spear", type: "weapon", slots: [0], weapon }];
  const pack = { items, startingItems: [{ id: 1, item: 1, equipped: true }] };
  const { ann, place, wait, until, Dead, AutoAttack } = createArena({ spawns: [{ brain: "blank" }], pack });
  const npc = place(10);
  ann.target(npc);
  expect(ann.command("/autoattack 1")).toBe("You start fighting.\nYour target is too far away.");
  expect(ann.command("/autoattack 2")).toBe("You have no ranged weapon equipped.");
  ann.moveTo({ x: 7 });
  wait(2.5);
  const hits = ann.take("hit");
  expect(hits).toMatchObject(Array(3).fill({ attacker: ann.id, outcome: "hit", damageType: "piercing" }));
  expect(Math.min(...hits.map(({ amount }) => amount))).toBeGreaterThan(100);
  until(() => Dead[npc]);
  wait(0.1);
  expect([AutoAttack[ann.eid], ann.take("died").length]).toEqual([undefined, 1]);
});

test("players cannot attack each other, nor an NPC that is not attackable", () => {
  const { ann, place, join, wait } = createArena({ spawns: [{ attackable: false }] });
  ann.command("/autoattack");
  for (const target of [place(), join().eid]) {
    ann.target(target);
    wait(0.2);
  }
  expect(ann.take("hit")).toEqual([]);
});

test("SC-1 those who have fought already follow a changed tunable", () => {
  const pack = { spawns: [{ id: 1, name: "a rat" }] };
  const { world, ann, place, reload } = createArena({ pack });
  const fighters = [ann.eid, place(20)];
  const leastDamage = () => fighters.map((eid) => prowessOf(world, eid).melee[0].minDamage);
  expect(leastDamage()).toEqual([3, expect.closeTo(1.83)]);
  const tunables = ["Combat.UnarmedDamage", "Npc.Damage"].map((name) => ({ name, value: 50 }));
  reload({ ...pack, tunables });
  expect(leastDamage()).toEqual([51, expect.closeTo(50.83)]);
});

test("armour lessens a blow", () => {
  const blows = [0, 150].map((mitigation) => {
    const { ann, place } = createArena({
      spawns: [{ brain: "blank", stats: { mitigation } }],
      tunables: { "Combat.PlayerDamageMultiplier": 100 },
    });
    ann.target(place());
    ann.command("/autoattack");
    return ann.take("hit")[0].amount;
  });
  expect(blows[1] / blows[0]).toBeCloseTo(0.5, 1);
});

test("health comes back only out of combat", () => {
  const { world, ann, place, hit, wait, Vitals } = createArena({ spawns: [{ brain: "blank" }] });
  const npc = place();
  const full = Vitals[ann.eid].maxHealth;
  hit(ann.eid, npc);
  hit(npc, ann.eid, 20);
  wait(6);
  expect(ann.take("vitals").at(-1).health).toBe(full - 20);
  kill(world, npc);
  wait(20);
  expect(ann.take("vitals").at(-1).health).toBe(full);
});

test("a long fall hurts, and a short one does not", () => {
  const { ann } = createArena();
  for (const metres of [13, -5, 20]) ann.request({ type: "fell", metres });
  expect(ann.take("hit")).toMatchObject([{ attacker: 0, damageType: "falling" }]);
});

test("wounds and death outlast a logout, and the dead revive only where offered", () => {
  const revivePoints = [
    { name: "Far", x: 900 },
    { name: "Near", x: 50 },
    { name: "Cave", zone: 2, x: 999, always: true },
  ];
  const zones = [{ ...MEADOW_AND_CAVE[0], revivePoints }, MEADOW_AND_CAVE[1]];
  const arena = createArena({ pack: { zones }, tunables: { "Combat.RestingRegen": 0 } });
  const { ann, hit, Vitals, Pose, Player } = arena;
  const full = Vitals[ann.eid].maxHealth;
  expect(ann.command("/revive")).toBe("You are not dead.");
  hit(0, ann.eid, 10);
  relog(arena);
  expect(Vitals[ann.eid].health).toBe(full - 10);
  hit(0, ann.eid, full);
  relog(arena);
  expect(ann.loading.find(({ type }) => type === "reviveChoices").choices.map(({ name }) => name)).toEqual([
    "Near",
    "Cave",
  ]);
  expect(ann.command("/autoattack")).toBe("You cannot do that while you are dead.");
  expect(ann.command("/select_junction 3")).toBe("That is not one of the places offered.");
  ann.command("/select_junction 1");
  expect([Pose[ann.eid].x, Vitals[ann.eid].health, arena.infoOf(ann.eid).dead]).toEqual([50, full, false]);
  hit(0, ann.eid, full);
  ann.command("/select_junction 2");
  ann.connect();
  expect([Player[ann.eid].zoneId, Vitals[ann.eid].health]).toEqual([2, full]);
});

test("a kill moves standings, which change attitudes and are stored", () => {
  const factions = [
    { id: 11, name: "Rats", loss: 10_000, friends: [12], enemies: [13] },
    { id: 12, name: "Mice", loss: 5 },
    { id: 13, name: "Cats", gain: 7 },
  ];
  const arena = createArena({ spawns: [{ faction: 11 }], pack: { factions } });
  const { world, ann, place, hit } = arena;
  const witness = place();
  expect(regardOf(world, ann.eid, witness)).toMatchObject({ attitude: 0, con: "white", attackable: true });
  hit(ann.eid, place(), 5000);
  arena.settle();
  expect(ann.take("regardChanged").findLast(({ spawn }) => spawn === arena.Spawn[witness].id).regard.attitude).toBe(-1);
  relog(arena);
  expect([11, 12, 13].map((id) => standingOf(world, ann.eid, id))).toEqual([-10_000, -5, 7]);
  expect(ann.loading.find(({ type }) => type === "factions").factions).toHaveLength(3);
});

test("a change of weapon counts from the next blow", () => {
  const items = [{ id: 1, name: "a spear", type: "weapon", slots: [0], weapon: { damageType: "piercing" } }];
  const { world, ann, place, wait } = createArena({ spawns: [{ brain: "blank" }], pack: { items } });
  giveItem(world, ann.eid, 1);
  ann.target(place());
  ann.command("/autoattack");
  ann.command("/inventory equip 0");
  wait(2);
  expect(ann.take("hit").map(({ damageType }) => damageType)).toEqual(["crushing", "piercing"]);
});

test("a placement's health replaces its template's", () => {
  const placements = [{ id: 1, zone: 1, spawns: [{ spawn: 1 }], overrides: { health: 77 } }];
  const { spawnsNamed, Vitals } = createArena({ pack: { placements } });
  expect(Vitals[spawnsNamed("rat 1")[0]]).toMatchObject({ maxHealth: 77, maxPower: 1000 });
});

test("SC-2 hooks replace the damage of a blow and the experience of a kill", () => {
  const answers = { damage: 1000, killExperience: 7 };
  const hook = on(reckoning, (_, sum) => Object.assign(sum, { value: answers[sum.formula] ?? sum.value }));
  const { ann, place, Progress } = createArena({ scripts: [{ name: "hooks", listeners: [hook] }] });
  ann.target(place());
  ann.command("/autoattack");
  expect(Progress[ann.eid].experience).toBe(7);
});

test("a script's figures replace an NPC's weapon and regeneration", () => {
  const { world, ann, place, hit, wait, Adjusted, Vitals } = createArena();
  const npc = place();
  const weapon = { isOn: true, minDamage: 3, maxDamage: 3, delayMs: 1000 };
  attach(world, npc, Adjusted, { weapon, healthRegen: { isOn: true, points: 4 } });
  hit(ann.eid, npc, 100);
  wait(3);
  expect([ann.take("hit").map(({ amount }) => amount), Vitals[npc].health]).toEqual([[100, 3, 3, 3], 904]);
});

test("an attack on a creature that cannot be attacked says so, and does not begin", () => {
  const { ann, world, place } = createArena();
  const npc = place(2);
  changeRegard(world, npc, { attackable: false });
  aimAt(world, ann.eid, npc);
  expect(ann.command("/autoattack 1")).toBe("You cannot attack rat 1.");
  expect(world.components.AutoAttack[ann.eid]).toBeUndefined();
});
