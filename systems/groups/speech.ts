import { defineTopic } from "@shardwright/engine";
import type { ChatLine } from "@shardwright/schema/messages/chat";
import { deliver } from "../chat/delivery.ts";
import { on } from "../core/feature.ts";
import { broadcast } from "../core/outbox.ts";
import { share } from "../core/sharing.ts";
import type { World } from "../core/world.ts";
import { playersOf } from "./membership.ts";

/** Both are shared, and name their listeners by character id. */
export const groupSpoke = defineTopic<{ to: readonly number[]; line: ChatLine }>("groupSpoke");
const groupInformed = defineTopic<{ to: readonly number[]; text: string }>("groupInformed");

export function inform(world: World, to: readonly number[], text: string): void {
  share(world, groupInformed, { to, text });
}

export const speechListeners = [
  on(groupSpoke, (world, { to, line }) => deliver(world, playersOf(world, to), line)),
  on(groupInformed, (world, { to, text }) =>
    broadcast(world, playersOf(world, to), { type: "text", tone: "info", text }),
  ),
];
