import type { SkillRank } from "@shardwright/components/brains";
import { skillBonusOf } from "../abilities/effects.ts";
import { setSkills, skillOf } from "../character/skills.ts";
import { swinging } from "../combat/events.ts";
import { tunablesAt } from "../combat/state.ts";
import { attach } from "../core/entities.ts";
import { on } from "../core/feature.ts";
import { levelOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { templateOf } from "../spawning/template.ts";

const usualSkill = (world: World, eid: Entity): number =>
  tunablesAt(world, eid)["Player.SkillPerLevel"] * levelOf(world, eid);

function trainedRank(world: World, eid: Entity, skillId: number): Readonly<SkillRank> | undefined {
  if (world.components.Player[eid]) return skillOf(world, eid, skillId);
  const risen = world.components.NpcSkills[eid]?.get(skillId);
  const value = templateOf(world, eid)?.skills.find(({ skill }) => skill === skillId)?.value;
  return risen ?? (value === undefined ? undefined : { value, max: Math.max(value, usualSkill(world, eid)) });
}

/** NP-23: an NPC's or a player's skill, with what effects add. */
export function skillRankOf(world: World, eid: Entity, skillId: number): SkillRank | undefined {
  const rank = trainedRank(world, eid, skillId);
  const bonus = rank ? skillBonusOf(world, eid, skillId) : 0;
  return rank && { value: rank.value + bonus, max: rank.max + bonus };
}

/** NP-23. */
export function practise(world: World, eid: Entity, skillId: number): void {
  const { Player, NpcSkills } = world.components;
  const rank = trainedRank(world, eid, skillId);
  if (!rank || rank.value >= rank.max || !world.random.chance(tunablesAt(world, eid)["Combat.SkillGainChance"])) return;
  const risen = { value: rank.value + 1, max: rank.max };
  if (Player[eid]) setSkills(world, eid, [{ id: skillId, ...risen }]);
  else (NpcSkills[eid] ?? attach(world, eid, NpcSkills, new Map<number, SkillRank>())).set(skillId, risen);
}

/** A blow uses the skill that is named after its kind of damage. */
export const useWeaponSkill = on(swinging, (world, swing) => {
  const { attacker } = swing;
  const skill = world.content.skills.named(swing.damageType);
  const rank = skill && skillRankOf(world, attacker, skill.id);
  if (!skill || !rank) return;
  const { "Combat.SkillPointsPerPercent": perPercent, "Combat.MostSkillAccuracy": most } = tunablesAt(world, attacker);
  const edge = (rank.value - usualSkill(world, attacker)) / perPercent;
  swing.accuracy += Math.max(-most, Math.min(most, edge));
  practise(world, attacker, skill.id);
});
