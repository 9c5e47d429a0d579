import type { Topic } from "@shardwright/engine";
import { reportFault } from "./faults.ts";
import type { World } from "./world.ts";

/** Runs the topic's listeners now; one that throws stops no other. Returns the payload, which they may have filled in. */
export function emit<Payload>(world: World, topic: Topic<Payload>, payload: NoInfer<Payload>): Payload {
  for (const listener of world.rules.listeners.get(topic.name) ?? []) {
    try {
      listener.hear(world, payload);
    } catch (error) {
      reportFault(world, `A listener to ${topic.name}`, error);
    }
  }
  return payload;
}

/** Tells the world outside the tick. */
export function announce<Payload>(world: World, topic: Topic<Payload>, payload: NoInfer<Payload>): void {
  world.announce(topic.name, payload);
}
