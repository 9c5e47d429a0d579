import { type SkillRank, skillsPart } from "@shardwright/schema/saves/character";
import { attach, read } from "../core/entities.ts";
import { storedPart } from "../core/feature.ts";
import { send } from "../core/outbox.ts";
import { isPlaying } from "../core/players.ts";
import { commit } from "../core/saving.ts";
import { levelOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { startingRows } from "./starting.ts";

/** The client's groups for weaponry, spellcasting, avoidance and harvesting. */
const GROWING_GROUPS = [1, 2, 3, 6];
const MAX_SKILL = 0xffff;

export const storedSkills = storedPart(skillsPart, {
  load(world, player, ranks = []) {
    attach(world, player, world.components.Skills, new Map(ranks.map((rank) => [rank.id, rank])));
  },
  save: (world, player) => [...read(world.components.Skills, player).values()],
});

export const skillOf = (world: World, player: Entity, skillId: number): Readonly<SkillRank> | undefined =>
  world.components.Skills[player]?.get(skillId);

export function sendSkillNames(world: World, player: Entity): void {
  const skills = world.content.skills
    .list()
    .map(({ id, shortName, name, description }) => ({ id, shortName, name, description }));
  send(world, player, { type: "skillNames", skills });
}

export function sendSkillBook(world: World, player: Entity): void {
  const skills = [...read(world.components.Skills, player).values()].flatMap((rank) => {
    const skill = world.content.skills.get(rank.id);
    return skill ? { group: skill.type, display: skill.display, ...rank } : [];
  });
  send(world, player, { type: "skillBook", skills: skills.sort((a, b) => a.id - b.id) });
}

function skillsChanged(world: World, player: Entity): void {
  commit(world, player, skillsPart);
  if (isPlaying(world, player)) sendSkillBook(world, player);
}

/** Adds the skills, or replaces their ranks. A value is cut to its maximum. */
export function setSkills(world: World, player: Entity, ranks: readonly SkillRank[]): void {
  if (ranks.length === 0) return;
  const bounded = (value: number, most: number) => Math.max(0, Math.min(most, Math.floor(value) || 0));
  for (const rank of ranks) {
    const max = bounded(rank.max, MAX_SKILL);
    read(world.components.Skills, player).set(rank.id, { id: rank.id, value: bounded(rank.value, max), max });
  }
  skillsChanged(world, player);
}

export function removeSkill(world: World, player: Entity, skillId: number): void {
  if (read(world.components.Skills, player).delete(skillId)) skillsChanged(world, player);
}

/** Teaches the starting skills that the character lacks, and lifts the maximums of those that grow to its level. */
export function catchUpSkills(world: World, player: Entity): void {
  const missing = startingRows(world, player, world.content.startingSkills)
    .filter((row) => !skillOf(world, player, row.skill))
    .map(({ skill, value, max }) => ({ id: skill, value, max }));
  const max = levelOf(world, player) * tunables(world)["Player.SkillPerLevel"];
  const grown = [...read(world.components.Skills, player).values(), ...missing]
    .filter((rank) => rank.max < max && GROWING_GROUPS.includes(world.content.skills.get(rank.id)?.type ?? 0))
    .map((rank) => ({ ...rank, max }));
  setSkills(world, player, [...missing, ...grown]);
}
