import type { MessageOf } from "@shardwright/schema/messages/index";
import { placePart } from "@shardwright/schema/saves/place";
import type { SessionId } from "@shardwright/schema/tick";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { loggingOut } from "../core/events.ts";
import { send } from "../core/outbox.ts";
import { setPhase } from "../core/players.ts";
import { commit } from "../core/saving.ts";
import { despawn, leaveZone, nameOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";

type Reason = MessageOf<"goodbye">["reason"] | "disconnected" | "handedOver";

/** Takes the character out of play. Its entity stays until its last save has committed. */
export function logOut(world: World, eid: Entity, reason: Reason): void {
  const player = read(world.components.Player, eid);
  if (player.phase === "leaving") return;
  setPhase(world, eid, "leaving");
  leaveZone(world, eid);
  emit(world, loggingOut, { player: eid, isHandOver: reason === "handedOver" });
  commit(world, eid, placePart);
  read(world.components.Link, eid).requests = [];
  if (reason === "camped") send(world, eid, { type: "goodbye", reason });
  else if (reason !== "disconnected") {
    world.resources.outbox.push({ kind: "farewell", to: eid, reason: reason === "handedOver" ? "replaced" : reason });
  }
  const what = reason === "handedOver" ? "moved to another process" : `logged out (${reason})`;
  world.logs("SESSION").info(`${nameOf(world, eid)} ${what}`);
}

export function disconnect(world: World, session: SessionId): void {
  const { bySession, arrivals } = world.resources.players;
  const player = bySession.get(session);
  if (!player) {
    for (const [accountId, arrival] of arrivals) if (arrival.session === session) arrivals.delete(accountId);
    return;
  }
  bySession.delete(session);
  read(world.components.Link, player).session = 0;
  // A client hangs up in order to change zone.
  if (read(world.components.Player, player).phase !== "travelling") logOut(world, player, "disconnected");
}

export function removePlayer(world: World, eid: Entity): void {
  const { characterId, accountId } = read(world.components.Player, eid);
  const { players, saves } = world.resources;
  players.bySession.delete(read(world.components.Link, eid).session);
  players.byCharacter.delete(characterId);
  players.byAccount.delete(accountId);
  const name = nameOf(world, eid).toLowerCase();
  if (players.byName.get(name) === eid) players.byName.delete(name);
  players.requesting.delete(eid);
  saves.due.delete(eid);
  despawn(world, eid);
}
