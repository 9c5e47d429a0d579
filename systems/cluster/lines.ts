// For a moment of a hand-over a character is in no process. What was said to it meanwhile is said again on arrival.
import type { Topic } from "@shardwright/engine";
import type { SharedEvent } from "@shardwright/schema/services/cluster";
import { channelHeard } from "../channels/changes.ts";
import { channelNamed } from "../channels/roster.ts";
import { deliver } from "../chat/delivery.ts";
import { staffMessage, told } from "../chat/index.ts";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import type { Entity, World } from "../core/world.ts";
import { groupSpoke } from "../groups/speech.ts";

/** At least this many are kept, and at most twice as many. */
const RECENT_LINES = 5000;

type Repeat<Payload> = (world: World, payload: Payload, player: Entity, characterId: number) => void;
const repeating = <Payload>(topic: Topic<Payload>, repeat: Repeat<Payload>) =>
  [topic.name, repeat as Repeat<unknown>] as const;

const REPEATS = new Map([
  repeating(channelHeard, (world, line, player, id) => {
    if (channelNamed(world, line.channel)?.members.has(id)) deliver(world, [player], line);
  }),
  repeating(groupSpoke, (world, { to, line }, player, id) => to.includes(id) && deliver(world, [player], line)),
  repeating(told, (world, tell, _, id) => tell.characterId === id && emit(world, told, tell)),
  repeating(staffMessage, (world, { characterId, text }, _, id) => {
    if ((characterId ?? id) === id) emit(world, staffMessage, { characterId: id, text });
  }),
]);

export function rememberLine(world: World, node: string, number: number, event: SharedEvent): void {
  const { recent } = world.resources.cluster;
  if (REPEATS.has(event.topic) && recent.push({ node, number, event }) > 2 * RECENT_LINES)
    recent.splice(0, RECENT_LINES);
}

export function repeatLines(world: World, player: Entity, heard: Readonly<Record<string, number>>): void {
  const { characterId } = read(world.components.Player, player);
  for (const { node, number, event } of world.resources.cluster.recent) {
    if (number > (heard[node] ?? Infinity)) REPEATS.get(event.topic)?.(world, event.payload, player, characterId);
  }
}
