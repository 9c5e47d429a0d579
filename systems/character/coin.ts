import { coinPart, progressPart } from "@shardwright/schema/saves/character";
import { attach, read } from "../core/entities.ts";
import { commit } from "../core/saving.ts";
import type { Entity, World } from "../core/world.ts";
import { refreshSheet } from "./sheet.ts";

/** The sheet counts platinum in 32 bits. */
export const MAX_COIN = 0x7fffffff * 1_000_000;

/** In copper. */
export const coinOf = (world: World, player: Entity): number => world.components.Coin[player] ?? 0;

function setCoin(world: World, player: Entity, copper: number): void {
  if (copper === coinOf(world, player)) return;
  attach(world, player, world.components.Coin, copper);
  commit(world, player, coinPart);
  refreshSheet(world, player);
}

export function addCoin(world: World, player: Entity, copper: number): void {
  if (copper >= 1) setCoin(world, player, Math.min(MAX_COIN, coinOf(world, player) + Math.floor(copper)));
}

/** Takes all of it or, answering false, none. */
export function takeCoin(world: World, player: Entity, copper: number): boolean {
  const canPay = copper >= 0 && copper <= coinOf(world, player);
  if (canPay) setCoin(world, player, coinOf(world, player) - Math.ceil(copper));
  return canPay;
}

/** Takes them away if `points` is negative, down to none. */
export function addStatusPoints(world: World, player: Entity, points: number): void {
  if (!points) return;
  const progress = read(world.components.Progress, player);
  progress.statusPoints = Math.max(0, Math.min(0xffffffff, progress.statusPoints + Math.trunc(points)));
  commit(world, player, progressPart);
  refreshSheet(world, player);
}

/** Such as "1 gold, 20 copper". */
export function describeCoin(copper: number): string {
  const counts = {
    platinum: Math.floor(copper / 1_000_000),
    gold: Math.floor(copper / 10_000) % 100,
    silver: Math.floor(copper / 100) % 100,
    copper: copper % 100,
  };
  const named = Object.entries(counts).flatMap(([metal, count]) => (count > 0 ? `${count} ${metal}` : []));
  return named.join(", ") || "0 copper";
}
