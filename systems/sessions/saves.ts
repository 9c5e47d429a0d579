import type { JointRecord } from "@shardwright/components/core-resources";
import { type CharacterSave, type SaveBatch, type SaveOutcome, saveBatch } from "@shardwright/schema/services/storage";
import { ask } from "../core/ask.ts";
import { read } from "../core/entities.ts";
import { attempt, reportFault } from "../core/faults.ts";
import { defineSystem, type Feature } from "../core/feature.ts";
import { infoOf, nameOf } from "../core/spawns.ts";
import { after, isTurn, worldEntity } from "../core/timers.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { logOut, removePlayer } from "./departure.ts";

/** Keeps one tick's serialising short. Characters beyond it go with the next save, unless they have a commit. */
const MAX_CHARACTERS_PER_SAVE = 250;
const RETRY_MS = 1000;

interface Joint {
  characterIds: number[];
  changes: JointRecord[];
}

/** One save is under way at a time, and takes whatever came due meanwhile, so a slow database costs no memory. */
const beginSave = defineSystem({
  name: "saves",
  reads: ["Player"],
  writes: ["Saved"],
  run(world, { Saved }) {
    const { saves, players } = world.resources;
    const periodMs = tunables(world)["Player.SaveSeconds"] * 1000;
    // Positions go a second's worth at a time, not a few with each tick, since a transaction costs more than its rows.
    if (isTurn(world, 1000)) {
      const second = Math.round((world.clock.tick * world.settings.stepMs) / 1000);
      for (const player of players.byCharacter.values()) {
        if ((second + player) % Math.round(periodMs / 1000) === 0 && Saved[player]?.changed.size) saves.due.add(player);
      }
    }
    if (saves.beganMs !== undefined) return;
    if (saves.due.size + saves.records.size + saves.joint.size > 0) saveWhatIsDue(world);
    else {
      saves.committed.clear();
      proclaim(world, saves.tidings.splice(0));
    }
  },
});

function takeJoint(world: World): Joint {
  const { committed, joint } = world.resources.saves;
  const taken = { characterIds: [...committed], changes: [...joint.values()] };
  committed.clear();
  joint.clear();
  return taken;
}

function saveWhatIsDue(world: World): void {
  const { saves, players } = world.resources;
  const number = saves.next++;
  const tidings = saves.tidings.splice(0);
  const joint = takeJoint(world);
  // Commits are never split over two saves, since one action may change several characters and records.
  const taken = [...saves.due].filter(
    (player, at) => at < MAX_CHARACTERS_PER_SAVE || world.components.Saved[player]?.awaited === number,
  );
  for (const player of taken) saves.due.delete(player);
  const saved = taken.flatMap((player) => snapshot(world, player) ?? []);
  const batch: SaveBatch = { characters: saved.map(({ save }) => save), records: [...saves.records.values()] };
  if (joint.changes.length > 0) {
    batch.joint = { characterIds: joint.characterIds, records: joint.changes.map(({ record }) => record) };
  }
  saves.records.clear();
  saves.beganMs = world.clock.nowMs;
  world.tally.handled += taken.length;

  const finish = ({ stale, isJointRefused }: SaveOutcome) => {
    saves.beganMs = undefined;
    if (isJointRefused) takeBack(world, joint);
    else for (const { stored } of joint.changes) attempt(world, "Passing on a stored record", stored);
    for (const { player, save } of saved) {
      if (players.byCharacter.get(save.id) !== player) continue;
      if (stale.includes(save.id)) abandon(world, player, "it was deleted, or is played elsewhere");
      else land(world, player, number);
    }
    proclaim(world, tidings);
  };
  const submit = () =>
    ask(world, saveBatch, batch, finish, (cause) => {
      world.logs("STORE").error(`A save failed and will be tried again: ${cause}`);
      after(world, worldEntity, "retrySave", RETRY_MS, submit);
    });
  submit();
}

/** As a crash would. What was committed since goes too, because it may build on the records that were refused. */
function takeBack(world: World, refused: Joint): void {
  const { saves, players } = world.resources;
  for (const id of [...refused.characterIds, ...saves.committed]) {
    const player = players.byCharacter.get(id);
    if (player) abandon(world, player, "a save that it had a share in was refused");
  }
  for (const { undo } of [...takeJoint(world).changes, ...refused.changes]) undo?.();
}

function proclaim(world: World, tidings: readonly (() => void)[]): void {
  for (const say of tidings) attempt(world, "Telling of a save", say);
}

function snapshot(world: World, player: Entity): { player: Entity; save: CharacterSave } | undefined {
  const { epoch, changed } = read(world.components.Saved, player);
  const { characterId, zoneId } = read(world.components.Player, player);
  const { look, level = 1, classId = 0 } = infoOf(world, player);
  const parts: Record<string, unknown> = {};
  try {
    // Copied, since the save may be sent again after the live state has moved on.
    for (const name of changed) parts[name] = structuredClone(world.rules.parts.get(name)?.save(world, player));
  } catch (error) {
    reportFault(world, `Saving ${nameOf(world, player)}`, error);
    abandon(world, player, "its state could not be written");
    return undefined;
  }
  changed.clear();
  const { race = 0, gender = 0 } = look;
  return { player, save: { id: characterId, epoch, race, gender, classId, level, zoneId, look, parts } };
}

function land(world: World, player: Entity, number: number): void {
  const saved = read(world.components.Saved, player);
  saved.landed = number;
  saved.awaitedSinceMs = world.clock.nowMs;
  saved.toldOfDelay = false;
  const isDone = read(world.components.Player, player).phase === "leaving" && !world.resources.saves.due.has(player);
  if (isDone) removePlayer(world, player);
}

/** What was held for the player is never sent, since it was never stored. */
function abandon(world: World, player: Entity, cause: string): void {
  world.logs("STORE").warning(`${nameOf(world, player)} was not saved: ${cause}`);
  logOut(world, player, "failed");
  world.resources.outbox.push({ kind: "farewell", to: player, reason: "failed" });
  removePlayer(world, player);
}

export const saves: Feature = { name: "saves", systems: [beginSave] };
