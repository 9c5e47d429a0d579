import type { Topic } from "@shardwright/engine";
import { shared } from "@shardwright/schema/services/sharing";
import { announce, emit } from "./emit.ts";
import type { World } from "./world.ts";

/**
 * Emits the event here at once, and in every other process of a cluster as a notice. The payload must be plain JSON
 * that names characters by id, and the listeners must do all the work.
 */
export function share<Payload>(world: World, topic: Topic<Payload>, payload: NoInfer<Payload>): void {
  announce(world, shared, { topic: topic.name, payload });
  emit(world, topic, payload);
}
