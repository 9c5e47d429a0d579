import type { LoadingStep } from "@shardwright/schema/messages/loading";
import { attach } from "../core/entities.ts";
import { loadingBegan, worldStarted } from "../core/events.ts";
import { type Feature, on } from "../core/feature.ts";
import { broadcast } from "../core/outbox.ts";
import { isPlaying, onlinePlayers } from "../core/players.ts";
import { zoneOf } from "../core/spawns.ts";
import { every, worldEntity } from "../core/timers.ts";
import type { World } from "../core/world.ts";
import { gameTime } from "./game-time.ts";
import { runStep } from "./sequence.ts";

/** Clients keep the time themselves in between. */
const CLOCK_SYNC_MS = 180_000;

const COMES_AFTER: Partial<Record<LoadingStep, LoadingStep>> = {
  entities: "zone",
  interface: "entities",
  ready: "entities",
};

function syncClocks(world: World): void {
  const playing = onlinePlayers(world).filter((player) => isPlaying(world, player));
  broadcast(world, playing, gameTime(world));
}

export const loading: Feature = {
  name: "loading",
  requests: {
    loaded(world, player, { step }) {
      const done = world.components.Loaded[player];
      const needed = COMES_AFTER[step];
      if (!done || !zoneOf(world, player) || done.has(step) || (needed && !done.has(needed))) return;
      done.add(step);
      runStep(world, player, step);
    },
  },
  listeners: [
    on(worldStarted, (world) => every(world, worldEntity, "clockSync", CLOCK_SYNC_MS, () => syncClocks(world))),
    on(loadingBegan, (world, { player }) => {
      attach(world, player, world.components.Loaded, new Set<LoadingStep>());
      runStep(world, player, "begun");
    }),
  ],
};
