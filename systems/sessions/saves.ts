import { type CharacterSave, saveBatch } from "@shardwright/schema/services/storage";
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
    const tidings = saves.tidings.splice(0);
    if (saves.due.size + saves.records.size === 0) return proclaim(world, tidings);

    const number = saves.next++;
    // Commits are never split over two saves, since one action may change several characters and records.
    const taken = [...saves.due].filter(
      (player, at) => at < MAX_CHARACTERS_PER_SAVE || Saved[player]?.awaited === number,
    );
    for (const player of taken) saves.due.delete(player);
    const saved = taken.flatMap((player) => snapshot(world, player) ?? []);
    const batch = { characters: saved.map(({ save }) => save), records: [...saves.records.values()] };
    saves.records.clear();
    saves.beganMs = world.clock.nowMs;
    world.tally.handled += taken.length;

    const finish = ({ stale }: { stale: number[] }) => {
      saves.beganMs = undefined;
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
  },
});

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
