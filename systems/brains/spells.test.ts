import { expect, test } from "vitest";
import { spellOf } from "../abilities/casting.ts";
import { endEffects, hasEffect } from "../abilities/effects.ts";
import { land } from "../abilities/landing.ts";
import { createArena } from "../combat/testing/arena.ts";
import { setVitals } from "../combat/vitals.ts";
import { addHate } from "./hate.ts";
import { practise, skillRankOf } from "./skills.ts";
import { chooseSpell, spellsOf } from "./spells.ts";

const [BOLT, MEND, SHIELD, ROAR, FOCUS, HUSH, DART] = [1, 2, 3, 4, 5, 6, 7];
const damage = [{ type: "damage", min: 1 }];
const abilities = [
  { id: BOLT, name: "Bolt", range: 20, power: 10, castSeconds: 1, effects: damage },
  { id: MEND, name: "Mend", target: "friend", range: 20, effects: [{ type: "heal", min: 1 }] },
  { id: SHIELD, name: "Shield", target: "self", toggle: true },
  { id: ROAR, name: "Roar", range: 20, effects: damage },
  { id: FOCUS, name: "Focus", target: "self", durationSeconds: 5, effects: [{ type: "skill", skill: 1, amount: 7 }] },
  { id: HUSH, name: "Hush", durationSeconds: 60, effects: [{ type: "stifle" }] },
  { id: DART, name: "Dart", range: 20, effects: damage },
];

function withCaster(lists, template = {}) {
  const abilityLists = lists.map((entries, at) => ({ id: at + 1, abilities: entries }));
  const arena = createArena({
    spawns: [{ abilityLists: abilityLists.map(({ id }) => id), castChance: 100, ...template }],
    pack: { abilities, abilityLists, skills: [{ id: 1, name: "Slashing" }] },
    tunables: { "Combat.NpcDamageMultiplier": 0 },
  });
  const { world, ann } = arena;
  const npc = arena.place(2, { groupId: 1 });
  const afflict = (caster, id) => {
    const ability = world.content.abilities.get(id);
    land(world, caster, spellOf(world, caster, ability, 1), ability, npc);
  };
  const shareOf = (id) =>
    Array.from({ length: 1000 }, () => chooseSpell(world, npc, ann.eid)).filter((choice) => choice?.ability.id === id)
      .length / 1000;
  return { ...arena, npc, afflict, shareOf, casts: () => ann.take("castSeen").map(({ id }) => id) };
}

test("NP-17 an NPC's spells are the union of its lists", () => {
  const { world, npc } = withCaster([[{ ability: BOLT, tier: 3 }], [{ ability: BOLT }, { ability: MEND }]]);
  expect(spellsOf(world, npc)).toMatchObject([
    { ability: BOLT, tier: 3 },
    { ability: MEND, tier: 1 },
  ]);
});

test("NP-18 a caster waits cast time, recovery and 2 s between spells, and casts none while stifled", () => {
  const { world, npc, ann, wait, casts, afflict } = withCaster([[{ ability: BOLT }]]);
  addHate(world, npc, ann.eid, 1);
  wait(3.45);
  expect(casts()).toEqual([BOLT]);
  wait(0.55);
  expect(casts()).toEqual([BOLT]);
  afflict(ann.eid, HUSH);
  wait(8);
  expect(casts()).toEqual([]);
});

test("NP-18 an NPC with no cast chance never tries a spell", () => {
  const { world, npc, ann, wait, casts } = withCaster([[{ ability: BOLT }]], { castChance: 0 });
  addHate(world, npc, ann.eid, 1);
  wait(5);
  expect(casts()).toEqual([]);
});

test("NP-19 on-aggro spells go first and once, and toggles are kept up only while idle", () => {
  const { world, npc, ann, wait, casts } = withCaster([
    [{ ability: BOLT }, { ability: SHIELD }, { ability: ROAR, onAggro: true }],
  ]);
  wait(6);
  expect(casts()).toEqual([SHIELD]);
  endEffects(world, npc, () => true);
  wait(3);
  expect([casts(), hasEffect(world, npc, SHIELD)]).toEqual([[SHIELD], true]);
  wait(3);
  endEffects(world, npc, () => true);
  addHate(world, npc, ann.eid, 1);
  wait(8);
  expect(casts()).toEqual([ROAR, BOLT, BOLT]);
});

test.each([
  ["offensive", 0.8],
  ["defensive", 0.2],
  ["balanced", 0.3],
])("NP-20 the %s strategy picks a hostile spell with chance %f", (strategy, share) => {
  expect(withCaster([[{ ability: BOLT }, { ability: MEND }]], { strategy }).shareOf(BOLT)).toBeCloseTo(share, 1);
});

test("NP-20 with none of the drawn kind, any spell will do", () => {
  expect(withCaster([[{ ability: BOLT }]], { strategy: "defensive" }).shareOf(BOLT)).toBe(1);
});

test("NP-21 the walk stops at each spell with chance 30%, else takes the last", () => {
  const { shareOf } = withCaster([[{ ability: BOLT }, { ability: DART }, { ability: ROAR }]]);
  for (const [id, share] of [
    [BOLT, 0.3],
    [DART, 0.21],
    [ROAR, 0.49],
  ])
    expect(shareOf(id)).toBeCloseTo(share, 1);
});

test("NP-21 a spell needs its health ratio, power and range", () => {
  const { world, npc, ann, shareOf } = withCaster([
    [
      { ability: BOLT, healthRatio: -50 },
      { ability: DART, healthRatio: 50 },
    ],
  ]);
  expect(shareOf(BOLT)).toBe(1);
  setVitals(world, npc, { power: 9 });
  expect(chooseSpell(world, npc, ann.eid)).toBeUndefined();
  setVitals(world, npc, { health: 499, power: 1000 });
  expect(shareOf(DART)).toBe(1);
  ann.moveTo({ x: 30 });
  expect(chooseSpell(world, npc, ann.eid)).toBeUndefined();
});

test("NP-22 a friendly spell goes to the wounded ally with least health, or else to the caster", () => {
  const { world, npc, ann, place } = withCaster([[{ ability: MEND }]]);
  const [grazed, maimed] = [place(3, { groupId: 1 }), place(4, { groupId: 1 })];
  expect(chooseSpell(world, npc, ann.eid).target).toBe(npc);
  setVitals(world, grazed, { health: 900 });
  setVitals(world, maimed, { health: 100 });
  expect(chooseSpell(world, npc, ann.eid).target).toBe(maimed);
});

test("NP-23 a skill rises with use up to its maximum, and a spell's bonus counts once, until it ends", () => {
  const { world, npc, ann, afflict, wait } = withCaster([], { level: 50, skills: [{ skill: 1, value: 1 }] });
  const use = (times) => Array.from({ length: times }, () => practise(world, npc, 1));
  addHate(world, npc, ann.eid, 1);
  wait(60);
  expect(skillRankOf(world, npc, 1).value).toBeGreaterThan(1);
  use(1000);
  expect(skillRankOf(world, npc, 1).value / 1000).toBeCloseTo(0.1, 1);
  use(3000);
  afflict(npc, FOCUS);
  afflict(npc, FOCUS);
  expect(skillRankOf(world, npc, 1)).toEqual({ value: 257, max: 257 });
  wait(5);
  expect(skillRankOf(world, npc, 1)).toEqual({ value: 250, max: 250 });
});
