import type { Encounter } from "@shardwright/components/brains";
import { conSeenBy } from "../combat/con.ts";
import { killCredited } from "../combat/events.ts";
import { isAlive, masterOf, spawnGroupOf, tunablesAt } from "../combat/state.ts";
import { emit } from "../core/emit.ts";
import { attach, detach } from "../core/entities.ts";
import { tellViewers } from "../core/sight.ts";
import { distanceBetween, spawnIdOf, viewersOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { characterIdOf, partyOf, playersOf } from "../groups/membership.ts";

/** NP-16, in the order of their numbers. */
export const ENCOUNTER_STATES = ["none", "available", "broken", "locked", "overmatched", "noReward"] as const;

export function encounterStateOf(world: World, npc: Entity): (typeof ENCOUNTER_STATES)[number] {
  const { Brain, Encounter, Spawn } = world.components;
  if (Brain[npc]?.state === "returning") return "broken";
  return Encounter[npc]?.state ?? (Spawn[npc]?.regard.attackable && isAlive(world, npc) ? "available" : "none");
}

/** The characters that it is locked to. Those who have joined a member's group since are among them. */
function membersOf(world: World, { members }: Encounter): Set<number> {
  const { byMember } = world.resources.groups;
  return new Set([...members].flatMap((id) => byMember.get(id)?.members ?? id));
}

export function isLockedOut(world: World, npc: Entity, player: Entity): boolean {
  const encounter = world.components.Encounter[npc];
  return encounter !== undefined && !membersOf(world, encounter).has(characterIdOf(world, player));
}

function showLock(world: World, npc: Entity): void {
  const encounter = world.components.Encounter[npc];
  const { ids } = viewersOf(world, npc);
  const members = encounter && playersOf(world, membersOf(world, encounter));
  for (const lockedOut of [true, false]) {
    const viewers = ids.filter((viewer) => (members !== undefined && !members.includes(viewer)) === lockedOut);
    tellViewers(world, viewers, { type: "lockChanged", spawn: spawnIdOf(world, npc), lockedOut });
  }
}

/** The first attacker's side takes the NPC and its spawn group. */
export function claim(world: World, npc: Entity, attacker: Entity): void {
  const { Brain, Encounter, Player, Pet } = world.components;
  if (Encounter[npc] || Brain[npc]?.state === "returning" || !Brain[npc] || Pet[npc]) return;
  const master = masterOf(world, attacker);
  const party = Player[master] ? partyOf(world, master) : [];
  const isTrivial = party.some((player) => conSeenBy(world, player, npc) === "grey");
  const encounter: Encounter = {
    state: party.length === 0 ? "noReward" : isTrivial ? "overmatched" : "locked",
    members: new Set(party.map((player) => characterIdOf(world, player))),
  };
  for (const member of new Set([npc, ...spawnGroupOf(world, npc)])) {
    if (Encounter[member] || Brain[member]?.state === "returning" || !isAlive(world, member)) continue;
    attach(world, member, Encounter, encounter);
    showLock(world, member);
  }
}

/** Gives up the reward of the fights that the player's side holds, so that anyone may help. Says whether there were any. */
export function forfeit(world: World, player: Entity): boolean {
  const { Encounter, HatedBy } = world.components;
  const held = [...(HatedBy[player] ?? [])].filter((npc) => Encounter[npc] && !isLockedOut(world, npc, player));
  for (const npc of held) {
    attach(world, npc, Encounter, { state: "noReward", members: new Set<number>() });
    showLock(world, npc);
  }
  return held.length > 0;
}

export function clearEncounter(world: World, npc: Entity): void {
  if (!world.components.Encounter[npc]) return;
  detach(world, npc, world.components.Encounter);
  showLock(world, npc);
}

export function creditKill(world: World, victim: Entity): void {
  const encounter = world.components.Encounter[victim];
  if (!encounter) return;
  const range = tunablesAt(world, victim)["Group.RewardRange"];
  const players = playersOf(world, membersOf(world, encounter)).filter(
    (player) => distanceBetween(world, player, victim) <= range,
  );
  if (players.length > 0) emit(world, killCredited, { victim, players });
}
