import { crc32 } from "node:zlib";
import type { World } from "@shardwright/systems/core/world";

/** Each entity is looked at once in this many ticks, so that no tick pays for the whole world. */
const SWEEP_TICKS = 200;

/** Folds this tick's share of the world into the running hash: its random source, spawns, and all that players hold. */
export function foldWorld(world: World, hash: number): number {
  const { Spawn, Pose, Vitals, Player, Awake } = world.components;
  let text = `${world.random.state()} ${world.tally.entities} ${world.resources.asks.last}`;
  for (let eid = world.clock.tick % SWEEP_TICKS; eid < Spawn.length; eid += SWEEP_TICKS) {
    const spawn = Spawn[eid];
    if (!spawn || !Awake[eid]) continue;
    const parts = Player[eid] && [...world.rules.parts.values()].map(({ save }) => save(world, eid));
    text += JSON.stringify([spawn.id, spawn.info.level, spawn.info.target, Pose[eid], Vitals[eid], parts]);
  }
  return crc32(text, hash);
}
