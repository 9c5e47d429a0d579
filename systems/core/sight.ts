import { IdSet, type ReadonlyIdSet } from "@shardwright/engine";
import type { SpawnMessage } from "@shardwright/schema/messages/spawns";
import { copyRegard, type Regard, sameRegard } from "@shardwright/schema/spawn";
import { emit } from "./emit.ts";
import { attach, detach, read } from "./entities.ts";
import { regarding } from "./events.ts";
import { broadcast, send, sendLive } from "./outbox.ts";
import { isPlaying } from "./players.ts";
import type { Entity, World } from "./world.ts";

export const NO_VIEWERS: ReadonlyIdSet = new IdSet();

/** Brings spawns into a player's view. `systems/views` decides which. */
export function showTo(world: World, viewer: Entity, eids: readonly Entity[]): void {
  if (eids.length === 0) return;
  const { Spawn, Player, Pose, Zone, Awake, Course } = world.components;
  const { sees } = read(Player, viewer);
  const spawns = eids.map((eid) => {
    const spawn = read(Spawn, eid);
    if (!spawn.published) world.wire.spawns.define(spawn.id, read(Zone, spawn.zone).key, spawn.info, read(Pose, eid));
    // The workers know only where its course began.
    else if (Course[eid]) world.resources.spawns.moved.add(eid);
    spawn.published = true;
    if (spawn.viewers === NO_VIEWERS) {
      attach(world, eid, Awake, true);
      spawn.viewers = new IdSet();
    }
    (spawn.viewers as IdSet).add(viewer);
    sees.add(eid);
    return { id: spawn.id, regard: regardOf(world, viewer, eid) };
  });
  post(world, viewer, { type: "spawnsAppear", spawns });
}

export function hideFrom(world: World, viewer: Entity, eids: readonly Entity[]): void {
  if (eids.length === 0) return;
  const { Spawn, Player, Awake } = world.components;
  const { sees } = read(Player, viewer);
  const spawns = eids.map((eid) => {
    const spawn = read(Spawn, eid);
    sees.delete(eid);
    (spawn.viewers as IdSet).delete(viewer);
    if (spawn.viewers.size === 0) {
      spawn.viewers = NO_VIEWERS;
      detach(world, eid, Awake);
      world.resources.spawns.unseen.add(eid);
    }
    return spawn.id;
  });
  post(world, viewer, { type: "spawnsVanish", spawns });
}

export function regardOf(world: World, viewer: Entity, spawn: Entity): Regard {
  return emit(world, regarding, { viewer, spawn, regard: copyRegard(read(world.components.Spawn, spawn).regard) })
    .regard;
}

/** Tells a viewer anew how it sees these spawns; by default, all in its view. */
export function refreshRegard(world: World, viewer: Entity, spawns?: Iterable<Entity>): void {
  const sees = world.components.Player[viewer]?.sees;
  if (!sees) return;
  for (const eid of spawns ?? sees) {
    if (!sees.has(eid)) continue;
    const { id } = read(world.components.Spawn, eid);
    post(world, viewer, { type: "regardChanged", spawn: id, regard: regardOf(world, viewer, eid) });
  }
}

/** Tells every viewer anew how it sees this spawn, after `changes` to what their regards start from. */
export function changeRegard(world: World, eid: Entity, changes?: Regard): void {
  const spawn = read(world.components.Spawn, eid);
  if (changes) spawn.regard = Object.assign(copyRegard(spawn.regard), changes);
  // Most viewers agree, and share a message.
  const audiences: { regard: Regard; viewers: Entity[] }[] = [];
  for (const viewer of spawn.viewers) {
    const regard = regardOf(world, viewer, eid);
    const audience = audiences.find((other) => sameRegard(other.regard, regard));
    if (audience) audience.viewers.push(viewer);
    else audiences.push({ regard, viewers: [viewer] });
  }
  for (const { regard, viewers } of audiences)
    tellViewers(world, viewers, { type: "regardChanged", spawn: spawn.id, regard });
}

/** Unlike `broadcast`, it reaches those whose client is still loading what they see. */
export function tellViewers(world: World, viewers: readonly Entity[], message: SpawnMessage): void {
  for (const viewer of viewers) if (!isPlaying(world, viewer)) post(world, viewer, message);
  broadcast(
    world,
    viewers.filter((viewer) => isPlaying(world, viewer)),
    message,
  );
}

function post(world: World, viewer: Entity, message: SpawnMessage): void {
  if (isPlaying(world, viewer)) sendLive(world, viewer, message);
  // While a client loads, spawns keep their place among its other messages.
  else if (read(world.components.Player, viewer).phase === "loading") send(world, viewer, message);
}
