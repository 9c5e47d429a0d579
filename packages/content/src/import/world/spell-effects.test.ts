import { expect, test } from "vitest";
import { effectsFromScript, effectsFromType } from "./spell-effects.ts";

const spell = { type: "Unset", friendly: false, data: [], everySeconds: 2, skills: new Map([["safefall", 77]]) };
const cast = (body: string, data: number[], friendly = false) =>
  effectsFromScript({ ...spell, data, friendly }, `function cast(Caster, Target, A, B, C)\n${body}\nend`);

test.each<[string, number[], object[]]>([
  ["SpellDamage(Target, A, math.random(B, C)) SpellDamage(Target, A, B)", [4, 5, 9], [{ damageType: "cold", max: 9 }]],
  ["Low = B + math.floor(Bonus * 2)\nSpellDamage(Target, A, Low, C + Bonus)", [4, 5, 9], [{ min: 5, max: 9 }]],
  ["SpellDamage(Target, A, (GetLevel(Caster) * 2) * B, (GetLevel(Caster) * 2) * C)", [4, 1, 3], [{ perLevel: 4 }]],
  ["AddControlEffect(Target, 4) AddControlEffect(Target, 5)", [], [{ type: "stun" }, { type: "root" }]],
  ["AddHate(Caster, Target, math.random(B, A), 1)", [10, 20], [{ type: "taunt", min: 10, max: 20 }]],
  ["AddSpellBonus(Target, 0, A) AddSpellBonus(Caster, 1, 5)", [-6], [{ type: "stat", stat: "str", amount: -6 }]],
  ["SpellDamage(Target, A, GetMaxHP(Target) * B)", [4, 0.5], []],
  ["X = Y\nY = X\nSpellDamage(Target, A, X)", [4], []],
  ["-- SpellDamage(Target, A, B)\nAddHate(Caster, Target, -50)", [4, 5], []],
])("a hostile spell that says %s", (body, data, effects) => {
  expect(cast(body, data)).toMatchObject(effects);
});

test.each<[string, number[], object[]]>([
  ['SpellHeal("Heal", A, B)', [7, 9], [{ type: "heal", min: 7, max: 9 }]],
  ['SpellHeal("Power", A)', [7], [{ type: "power", min: 7, max: 7 }]],
  ['AddSkillBonus(Caster, GetSkillIDByName("Safe Fall"), A)', [3], [{ type: "skill", skill: 77, amount: 3 }]],
  ["SummonDumbFirePet(Caster, Target, A)", [900], [{ type: "summon", npc: 900, pet: "dumbfire" }]],
])("a friendly spell that says %s", (body, data, effects) => {
  expect(cast(body, data, true)).toMatchObject(effects);
});

test("without a script, only figures in their type's usual shape make effects", () => {
  expect(effectsFromType({ ...spell, type: "DoT", data: [9, 4, 6, 8, 1, 2] })).toEqual([
    { type: "damage", damageType: "poison", min: 4, max: 6 },
    { type: "damage", damageType: "disease", min: 1, max: 2, everySeconds: 2 },
  ]);
  expect(effectsFromType({ ...spell, type: "DD", data: [120, 4, 6] })).toEqual([]);
});
