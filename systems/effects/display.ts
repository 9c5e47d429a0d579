import type { VoiceOver } from "@shardwright/schema/messages/dialogue";
import { broadcast } from "../core/outbox.ts";
import { distanceBetween, nameOf, spawnIdOf, viewersOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { asHeardBy, knows } from "../languages/knowledge.ts";

/** The players whose clients have the spawn: the one named, or else all within `range`. */
export function audienceOf(world: World, spawn: Entity, only?: Entity, range = tunables(world)["Effects.Range"]) {
  const viewers = viewersOf(world, spawn);
  if (only) return viewers.has(only) ? [only] : [];
  return [...viewers].filter((viewer) => distanceBetween(world, viewer, spawn) <= range);
}

export interface Flavour {
  text: string;
  language: number;
  voice?: VoiceOver | undefined;
  /** The name of an animation. */
  gesture?: string | undefined;
  listener?: Entity | undefined;
}

/** Those who lack the language get the words garbled (LA-7). */
export function playFlavour(world: World, eid: Entity, { text, language, voice, gesture, listener }: Flavour): void {
  const audience = audienceOf(world, eid, listener, tunables(world)["Chat.SayRange"]);
  const message = {
    type: "flavour" as const,
    spawn: spawnIdOf(world, eid),
    name: nameOf(world, eid),
    text,
    language,
    voice,
    understood: true,
    gesture: gesture ? { name: gesture, animation: world.content.animations.named(gesture)?.id } : undefined,
  };
  const strangers = audience.filter((player) => !knows(world, player, language));
  broadcast(
    world,
    audience.filter((player) => !strangers.includes(player)),
    message,
  );
  for (const player of strangers) {
    broadcast(world, [player], { ...message, understood: false, text: asHeardBy(world, player, text, language) });
  }
}

export function playAnimation(world: World, eid: Entity, animation: number, audience: readonly Entity[]): void {
  broadcast(world, audience, { type: "animation", spawn: spawnIdOf(world, eid), animation });
}
