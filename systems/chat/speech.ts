import { defineTopic } from "@shardwright/engine";
import type { ChatKind, ChatLine } from "@shardwright/schema/messages/chat";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { nameOf, playersNear, spawnIdOf, viewersOf, zoneOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { COMMON, languageUsed, spokenBy } from "../languages/knowledge.ts";
import { deliver } from "./delivery.ts";
import { spendLines } from "./flood.ts";

/** Something was said aloud, nearby or to the zone. */
export const spoke = defineTopic<{ speaker: Entity; line: ChatLine }>("spoke");

export interface Manner {
  /** The speaker's own, if left out. */
  language?: number | undefined;
  /** The only one who hears it. */
  listener?: Entity | undefined;
  /** Metres, in place of the kind's own reach. */
  range?: number | undefined;
  hidesBubble?: boolean;
}

/** Makes a line of any spawn's, and counts the use of its language. An emote is seen, not heard, so it has none. */
function lineBy(world: World, speaker: Entity, kind: ChatKind, text: string, chosen?: number): ChatLine {
  const language = kind === "emote" ? COMMON : (chosen ?? spokenBy(world, speaker));
  if (kind !== "emote") emit(world, languageUsed, { speaker, language });
  // Clients would draw control characters as line breaks, which lets one line pass for another's.
  return { kind, from: nameOf(world, speaker), text: text.replace(/\p{Cc}/gu, " "), language };
}

/** The same for a line that a player typed, which counts towards the flood limit. */
export function typedLine(world: World, player: Entity, kind: ChatKind, text: string): ChatLine {
  spendLines(world, player);
  return lineBy(world, player, kind, text);
}

function speak(world: World, speaker: Entity, kind: ChatKind, text: string, manner: Manner): void {
  const zone = zoneOf(world, speaker);
  if (!zone) return;
  const { language, listener, hidesBubble } = manner;
  const isNearby = kind === "say" || kind === "emote";
  const range = manner.range || (isNearby ? tunables(world, zone)["Chat.SayRange"] : 0);
  const inReach = () =>
    range
      ? playersNear(world, zone, read(world.components.Pose, speaker), range)
      : read(world.components.Zone, zone).players;
  const listeners = listener ? [listener] : [...inReach()];
  const line = { hidesBubble, ...lineBy(world, speaker, kind, text, language) };
  const viewers = viewersOf(world, speaker);
  // A client can put words over a spawn only if it has that spawn.
  deliver(
    world,
    listeners.filter((eid) => viewers.has(eid)),
    { spawn: spawnIdOf(world, speaker), ...line },
  );
  deliver(
    world,
    listeners.filter((eid) => !viewers.has(eid)),
    line,
  );
  emit(world, spoke, { speaker, line });
}

const speaking =
  (kind: ChatKind) =>
  (world: World, speaker: Entity, text: string, manner: Manner = {}): void =>
    speak(world, speaker, kind, text, manner);

export const say = speaking("say");
export const shout = speaking("shout");
export const emote = speaking("emote");
export const sayOutOfCharacter = speaking("ooc");
