import type { Restraint } from "@shardwright/components/combat";
import type { ServerMessage } from "@shardwright/schema/messages/index";
import type { TunableValues } from "@shardwright/schema/tunables/index";
import { attach, detach, read } from "../core/entities.ts";
import { broadcast, sendLive } from "../core/outbox.ts";
import { isPlaying } from "../core/players.ts";
import { playersNear, restyle, spawnIdOf, zoneOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";

/** The tunables of the zone that it is in. */
export const tunablesAt = (world: World, eid: Entity): TunableValues => tunables(world, zoneOf(world, eid));

/** Objects have no health, so they are not alive. */
export function isAlive(world: World, eid: Entity): boolean {
  const { Vitals, Dead, Doomed } = world.components;
  return Vitals[eid] !== undefined && !Dead[eid] && !Doomed[eid];
}

/** Whom it fights for: a pet's owner, or else itself. */
export const masterOf = (world: World, eid: Entity): Entity => world.components.Pet[eid]?.owner ?? eid;

/** The members of its spawn group that are in the zone, itself included. A pet has left its group behind. */
export function spawnGroupOf(world: World, npc: Entity): Entity[] {
  const { Placed, Pet } = world.components;
  const placed = Placed[npc];
  if (Pet[npc] || (placed && !placed.group)) return [npc];
  return [...(placed?.group ?? [])].filter((member) => !Pet[member]);
}

export const isPlayerSide = (world: World, eid: Entity): boolean =>
  world.components.Player[masterOf(world, eid)] !== undefined;

export const isRestrained = (world: World, eid: Entity, restraint: Restraint): boolean =>
  world.components.Restraints[eid]?.has(restraint) ?? false;

export const isHelpless = (world: World, eid: Entity): boolean =>
  isRestrained(world, eid, "stun") || isRestrained(world, eid, "mesmerise");

/** Players and their pets fight attackable NPCs, and never each other. */
export function canAttack(world: World, attacker: Entity, victim: Entity): boolean {
  const { Spawn, Player, Pet } = world.components;
  const zone = zoneOf(world, attacker);
  if (!zone || zone !== zoneOf(world, victim) || !isAlive(world, victim)) return false;
  if (masterOf(world, attacker) === masterOf(world, victim)) return false;
  if (Pet[victim]?.kind === "deity" || Pet[victim]?.kind === "cosmetic") return false;
  if (!isPlayerSide(world, attacker)) return (Player[victim]?.phase ?? "playing") === "playing";
  return !isPlayerSide(world, victim) && read(Spawn, victim).regard.attackable === true;
}

/** Call when its hate, those who hate it or its auto-attack have changed. */
export function updateStance(world: World, eid: Entity): void {
  const { Hate, HatedBy, AutoAttack, InCombat } = world.components;
  const isFighting = Hate[eid] !== undefined || HatedBy[eid] !== undefined;
  if (isFighting) attach(world, eid, InCombat, true);
  else detach(world, eid, InCombat);
  restyle(world, eid, { inCombat: isFighting || AutoAttack[eid] !== undefined });
}

/** Sets anyone's target, and tells a player's client. 0 clears it. */
export function aimAt(world: World, eid: Entity, target: Entity): void {
  const spawn = spawnIdOf(world, target);
  restyle(world, eid, { target: spawn });
  if (world.components.Player[eid]) sendLive(world, eid, { type: "targetSet", spawn });
}

export function tellRestraints(world: World, player: Entity): void {
  const turning = !isAlive(world, player) || isHelpless(world, player);
  sendLive(world, player, { type: "restraints", turning, moving: turning || isRestrained(world, player, "root") });
}

/** Sends to the players near `subject` whose clients know both spawns. `other` may be 0. */
export function tellWitnesses(world: World, subject: Entity, other: Entity, message: ServerMessage): void {
  const { Spawn, Player, Pose } = world.components;
  const { zone, viewers } = read(Spawn, subject);
  if (viewers.size === 0 && !Player[subject]) return;
  const knows = (player: Entity, eid: Entity) => !eid || eid === player || Spawn[eid]?.viewers.has(player);
  const near = playersNear(world, zone, read(Pose, subject), tunables(world, zone)["Combat.MessageRange"]);
  const witnesses = near.filter((player) => isPlaying(world, player) && knows(player, subject) && knows(player, other));
  broadcast(world, witnesses, message);
}
