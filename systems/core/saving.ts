import type { JointRecord } from "@shardwright/components/core-resources";
import type { Part } from "@shardwright/schema/saves/part";
import type { WorldRecord } from "@shardwright/schema/services/storage";
import { read } from "./entities.ts";
import { refuse } from "./faults.ts";
import { tunables } from "./tunables.ts";
import type { Entity, World } from "./world.ts";

/** Beyond this, while the database is away, further tidings go unsaid. */
const MAX_TIDINGS = 10_000;

const keyOf = ({ kind, key }: WorldRecord) => `${kind}\n${key}`;

/** Stores the part with this tick's other changes, in one transaction. What `send` has for the player waits for it. */
export function commit<Data>(world: World, player: Entity, part: Part<Data>): void {
  saveLater(world, player, part);
  awaitNextSave(world, player);
}

/** Stores the part within `Player.SaveSeconds`, or with the next commit. Nothing waits for it. */
export function saveLater<Data>(world: World, player: Entity, part: Part<Data>): void {
  world.components.Saved[player]?.changed.add(part.name);
}

/** Stores state that belongs to no character. What `send` has for `actor` waits for it. */
export function commitRecord(world: World, record: WorldRecord, actor?: Entity): void {
  world.resources.saves.records.set(keyOf(record), record);
  if (actor) awaitNextSave(world, actor);
}

/** As `commitRecord`, for a record that a character may have paid into or drawn from. */
export function commitJointly(world: World, change: JointRecord, actor?: Entity): void {
  const { joint } = world.resources.saves;
  const key = keyOf(change.record);
  joint.set(key, { ...change, undo: joint.get(key)?.undo ?? change.undo });
  if (actor) awaitNextSave(world, actor);
}

/** Runs `say` once all that was committed, up to the end of this tick, is stored. */
export function onceStored(world: World, say: () => void): void {
  const { tidings } = world.resources.saves;
  if (tidings.length < MAX_TIDINGS) tidings.push(say);
}

/** What `send` has for the player waits for all that was committed, for anybody, up to the end of this tick. */
export function awaitNextSave(world: World, player: Entity): void {
  const saved = world.components.Saved[player];
  if (!saved) return;
  if (saved.awaited <= saved.landed) saved.awaitedSinceMs = world.clock.nowMs;
  const { saves } = world.resources;
  saved.awaited = saves.next;
  saves.due.add(player);
  saves.committed.add(read(world.components.Player, player).characterId);
}

function isStorageStalled(world: World): boolean {
  const { beganMs } = world.resources.saves;
  return beganMs !== undefined && world.clock.nowMs - beganMs > tunables(world)["World.StorageStallSeconds"] * 1000;
}

/** For the start of an action that would commit. */
export function requireStorage(world: World): void {
  if (isStorageStalled(world)) refuse("The database is not answering, so that cannot be done now. Try again soon.");
}
