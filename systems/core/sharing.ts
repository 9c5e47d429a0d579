import { defineTopic, type Topic } from "@shardwright/engine";
import { emit } from "./emit.ts";
import type { World } from "./world.ts";

/** An event that the other processes of a cluster must hear too. */
export const shared = defineTopic<{ topic: string; payload: unknown }>("shared");

/**
 * Another process has missed this one's shared events. Listeners retell their state as events that bring it up to date,
 * and that do no harm to one that knows already. They must change nothing.
 */
export const recapping = defineTopic<{ retell<Payload>(topic: Topic<Payload>, payload: NoInfer<Payload>): void }>(
  "recapping",
);

/**
 * Emits the event here at once, and in every other process of a cluster once, in the order of sharing. The payload must
 * be plain JSON that names characters by id, and the listeners must do all the work.
 */
export function share<Payload>(world: World, topic: Topic<Payload>, payload: NoInfer<Payload>): void {
  emit(world, shared, { topic: topic.name, payload });
  emit(world, topic, payload);
}
