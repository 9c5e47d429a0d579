import { detach, each, read } from "../core/entities.ts";
import { listingVerbs, regarding, sighting } from "../core/events.ts";
import { defineSystem, type Feature, on } from "../core/feature.ts";
import { viewersOf } from "../core/spawns.ts";
import { lacksHistory, maySee, restrictRegard } from "./access.ts";
import { storedBindPoint } from "./binding.ts";
import { playAnimation } from "./display.ts";
import { followLeaders } from "./following.ts";

/** A spawn's entrance plays once, as soon as anyone is there to see it. */
const playEntrances = defineSystem({
  name: "entrances",
  writes: ["Entrance"],
  run(world, { Entrance }) {
    for (const eid of each(world, Entrance)) {
      const { animation, untilMs } = read(Entrance, eid);
      const viewers = [...viewersOf(world, eid)];
      playAnimation(world, eid, animation, viewers);
      if (viewers.length > 0 || world.clock.nowMs > untilMs) detach(world, eid, Entrance);
    }
  },
});

export const effects: Feature = {
  name: "effects",
  systems: [followLeaders, playEntrances],
  parts: [storedBindPoint],
  listeners: [
    on(sighting, (world, sight) => {
      sight.visible &&= maySee(world, sight.viewer, sight.spawn);
    }),
    on(regarding, (world, { viewer, spawn, regard }) => restrictRegard(world, viewer, spawn, regard)),
    on(listingVerbs, (world, { player, spawn, verbs }) => {
      if (lacksHistory(world, player, spawn)) verbs.length = 0;
    }),
  ],
};
