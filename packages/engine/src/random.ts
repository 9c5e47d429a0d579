import { uniformFloat32 } from "pure-rand/distribution/uniformFloat32";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

export interface Random {
  /** Equal for two sources that will give the same values. */
  state(): string;
  /** From 0 up to, but not including, 1. */
  fraction(): number;
  /** Both ends included, in either order. */
  integer(low: number, high: number): number;
  between(low: number, high: number): number;
  /** True `percent` times in a hundred. */
  chance(percent: number): boolean;
  pick<Item>(items: readonly Item[]): Item | undefined;
  /** Picks in proportion to weight; among equals if no weight is above 0. */
  weighted<Item>(items: readonly Item[], weightOf: (item: Item) => number): Item | undefined;
}

export function createRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  // The first values after seeding follow the seed closely.
  generator.jump();
  const fraction = () => uniformFloat32(generator);
  const integer = (low: number, high: number) =>
    uniformInt(generator, Math.floor(Math.min(low, high)), Math.floor(Math.max(low, high)));
  const pick = <Item>(items: readonly Item[]) => items[items.length > 1 ? integer(0, items.length - 1) : 0];
  return {
    state: () => generator.getState().join(),
    fraction,
    integer,
    pick,
    between: (low, high) => low + (high - low) * fraction(),
    chance: (percent) => fraction() * 100 < percent,
    weighted(items, weightOf) {
      const candidates = items.filter((item) => weightOf(item) > 0);
      if (candidates.length === 0) return pick(items);
      let roll = fraction() * candidates.reduce((sum, item) => sum + weightOf(item), 0);
      for (const item of candidates) {
        roll -= weightOf(item);
        if (roll < 0) return item;
      }
      return candidates.at(-1);
    },
  };
}
