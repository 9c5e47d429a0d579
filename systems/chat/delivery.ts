import type { ChatLine } from "@shardwright/schema/messages/chat";
import { broadcast } from "../core/outbox.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { COMMON, comprehensionOf, garble, pickUp } from "../languages/knowledge.ts";

/**
 * Sends a line to those listeners who do not ignore its sender, each as they understand it (LA-7). Listeners who
 * understand alike share one message. A line heard again, from a channel's history, teaches nothing.
 */
export function deliver(world: World, listeners: Iterable<Entity>, line: ChatLine, teaches = true): void {
  const { Contacts } = world.components;
  const { language } = line;
  const sender = line.from.toLowerCase();
  const audiences = new Map<number, Entity[]>();
  for (const listener of listeners) {
    const ignored = Contacts[listener]?.ignored;
    if (!ignored || (ignored.size > 0 && ignored.has(sender))) continue;
    const comprehension = language === COMMON ? 1 : comprehensionOf(world, listener, language);
    const audience = audiences.get(comprehension);
    if (audience) audience.push(listener);
    else audiences.set(comprehension, [listener]);
  }
  const growth = teaches ? tunables(world)["Language.GrowthPerLine"] : 0;
  for (const [comprehension, audience] of audiences) {
    const understood = comprehension >= 1;
    const text = garble(world, line.text, language, comprehension);
    broadcast(world, audience, { type: "chat", ...line, text, understood });
    if (!understood && growth > 0) for (const listener of audience) pickUp(world, listener, language, growth);
  }
}
