import type { ServerMessage } from "@shardwright/schema/messages/index";
import type { TextTone } from "@shardwright/schema/messages/session";
import type { Entity, World } from "./world.ts";

// A message may be serialised some ticks later, so it must not share anything that will change.

/** Sends once all that was committed for this player, up to the end of this tick, is stored. Other entities get nothing. */
export function send(world: World, player: Entity, message: ServerMessage): void {
  world.resources.outbox.push({ kind: "stored", to: player, message });
}

/** Sends without waiting for the database, and encodes once: for chat, blows and all else that promises nothing. */
export function broadcast(world: World, players: Iterable<Entity>, message: ServerMessage): void {
  const to = [...players];
  if (to.length > 0) world.resources.outbox.push({ kind: "live", to, message });
}

export function sendLive(world: World, player: Entity, message: ServerMessage): void {
  world.resources.outbox.push({ kind: "live", to: [player], message });
}

/** A line in the player's chat window. Only a refusal overtakes a commit, since it promises nothing. */
export function tell(world: World, player: Entity, text: string, tone: TextTone = "info"): void {
  (tone === "refusal" ? sendLive : send)(world, player, { type: "text", tone, text });
}
