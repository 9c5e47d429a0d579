import type { FactionStanding } from "@shardwright/schema/messages/combat";
import type { Faction } from "@shardwright/schema/pack/factions";
import { factionsPart } from "@shardwright/schema/saves/combat";
import { read } from "../core/entities.ts";
import { send, tell } from "../core/outbox.ts";
import { commit } from "../core/saving.ts";
import { refreshRegard } from "../core/sight.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";

/** Factions up to this id have a fixed attitude: 1 attacks on sight, 5 is indifferent and 9 an ally. */
export const LAST_FIXED_FACTION = 10;
export const HOSTILE = -4;
const STANDING_PER_ATTITUDE = 10_000;

/** 0 if it has none. */
export const factionOf = (world: World, npc: Entity): number => world.components.Allegiance[npc] ?? 0;

export const standingOf = (world: World, player: Entity, factionId: number): number =>
  world.components.Standings[player]?.get(factionId) ?? world.content.factions.get(factionId)?.standing ?? 0;

/** From -4, which attacks on sight (NP-6), to 4. */
export function attitudeOf(world: World, player: Entity, factionId: number): number {
  if (factionId === 0) return 0;
  const isFixed = factionId <= LAST_FIXED_FACTION;
  const attitude = isFixed ? factionId - 5 : Math.trunc(standingOf(world, player, factionId) / STANDING_PER_ATTITUDE);
  return Math.max(HOSTILE, Math.min(-HOSTILE, attitude)) || 0;
}

export function describeStanding(world: World, player: Entity, faction: Faction): FactionStanding {
  const { id, name, type, description } = faction;
  const standing = standingOf(world, player, id);
  return { id, name, category: type, description, standing, attitude: attitudeOf(world, player, id) };
}

/** Does nothing for an unknown or fixed faction. */
export function changeStanding(world: World, player: Entity, factionId: number, change: number): void {
  const faction = world.content.factions.get(factionId);
  if (!faction || factionId <= LAST_FIXED_FACTION) return;
  const limit = tunables(world)["Faction.MaxStanding"];
  const before = describeStanding(world, player, faction);
  const standing = Math.max(-limit, Math.min(limit, before.standing + Math.round(change)));
  if (standing === before.standing) return;
  read(world.components.Standings, player).set(factionId, standing);
  commit(world, player, factionsPart);
  const after = describeStanding(world, player, faction);
  send(world, player, { type: "factions", factions: [after] });
  tell(world, player, `Your standing with ${faction.name} got ${change > 0 ? "better" : "worse"}.`, "reward");
  if (after.attitude === before.attitude) return;
  const members = [...read(world.components.Player, player).sees].filter((eid) => factionOf(world, eid) === factionId);
  refreshRegard(world, player, members);
}
