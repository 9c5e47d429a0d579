import { eventNumbered, peerHeard, type Run, type SharedEvent } from "@shardwright/schema/services/cluster";
import { announce, emit } from "../core/emit.ts";
import { on } from "../core/feature.ts";
import { recapping, shared } from "../core/sharing.ts";
import type { World } from "../core/world.ts";
import { isHearsay } from "./homes.ts";
import { rememberLine } from "./lines.ts";

/** The events that bring another process up to date with this one. Between two ticks only; it changes nothing. */
export function recap(world: World): Run {
  const events: SharedEvent[] = [];
  emit(world, recapping, { retell: ({ name }, payload) => events.push({ topic: name, payload }) });
  return { last: world.resources.cluster.shared, events };
}

export const hearingListeners = [
  on(shared, (world, event) => {
    const { cluster } = world.resources;
    const number = ++cluster.shared;
    rememberLine(world, cluster.node, number, event);
    announce(world, eventNumbered, { number, event });
  }),
  on(peerHeard, (world, { node, last, events, isRecap }) => {
    let number = last - events.length;
    for (const event of events) {
      if (!isRecap) rememberLine(world, node, ++number, event);
      if (!isHearsay(world, node, event)) emit(world, { name: event.topic }, event.payload);
    }
    world.resources.cluster.heard.set(node, last);
  }),
];
