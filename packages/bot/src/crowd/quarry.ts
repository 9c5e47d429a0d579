import type { Random } from "@shardwright/engine";
import { spawnHeader, spawnInfo } from "@shardwright/schema/layouts/spawns";
import type { Bot } from "../bot.ts";
import { distance, type Point, Spawn } from "../spawns.ts";

const MOST_REMEMBERED = 200;
/** A bot takes the nearest of this many, so that neighbours choose differently. */
const CHOICES = 6;
const HARVEST_VERB = /^(collect|gather|harvest|mine|fish|trap|chop)/i;

export interface Quarry {
  id: number;
  index: number;
  kind: "enemy" | "harvest";
  level: number;
  at: Point;
}

/**
 * What a bot could fight or harvest. It notes where each first appeared and reads no updates, which are most of a
 * client's traffic, so it may walk to where a wanderer no longer is.
 */
export function watchQuarry(bot: Bot) {
  const known = new Map<number, Quarry>();
  const levelSlot = bot.codec.slot(spawnInfo, "level");

  function note(body: Buffer): void {
    const { index, spawnId: id, defaultCommand } = bot.codec.read(spawnHeader, body);
    const kind = /^attack/i.test(defaultCommand) ? "enemy" : HARVEST_VERB.test(defaultCommand) && "harvest";
    if (!kind || known.size >= MOST_REMEMBERED) return;
    const spawn = new Spawn(bot.codec, "ghost", body);
    const level = levelSlot?.get(spawn.blocks.get(spawnInfo) as Buffer) ?? 0;
    known.set(index, { id, index, kind, at: spawn.at, level });
  }

  bot.listen((_, body) => note(body), "OP_EqCreateGhostCmd");
  bot.listen(
    (_, body) => known.delete(body[0] === 0xff ? body.readUInt16LE(1) : body.readUInt8()),
    "OP_EqDestroyGhostCmd",
  );

  return {
    has: (quarry: Quarry): boolean => known.get(quarry.index) === quarry,
    forget: (quarry: Quarry): boolean => known.delete(quarry.index),
    clear: (): void => known.clear(),
    /** The level that three in four of the enemies are at or below. */
    commonLevel(): number | undefined {
      const levels = [...known.values()].filter(({ kind }) => kind === "enemy").map(({ level }) => level);
      return levels.sort((a, b) => a - b)[Math.floor(levels.length * 0.75)];
    },
    choose(random: Random, suits: (quarry: Quarry) => boolean): Quarry | undefined {
      const suited = [...known.values()].filter(suits);
      const choices = Array.from({ length: CHOICES }, () => random.pick(suited) ?? []).flat();
      return choices.sort((a, b) => distance(bot.at, a.at) - distance(bot.at, b.at))[0];
    },
  };
}
