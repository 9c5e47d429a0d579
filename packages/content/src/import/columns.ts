import { ATTRIBUTES, RESISTS, type Stat, type Stats } from "@shardwright/schema/pack/fields";
import type { Row } from "./sql/row.ts";

export const LAST_ADVENTURE_CLASS = 44;

/** In EQ2Emu's tables 0 means none. */
export const optional = (row: Row, column: string): number | undefined => row.number(column) || undefined;

/** 255 matches any race, class or choice. */
export const unlessAny = (row: Row, column: string): number | undefined =>
  row.number(column, 255) === 255 ? undefined : row.number(column);

export const pointOf = (row: Row, prefix = "") => ({
  x: row.number(`${prefix}x`),
  y: row.number(`${prefix}y`),
  z: row.number(`${prefix}z`),
});

export const positionOf = (row: Row, prefix = "", heading = `${prefix}heading`) => ({
  ...pointOf(row, prefix),
  heading: row.number(heading),
});

/** Leaves out a point or a set of values that is all zeroes. */
export const unlessZero = <Values extends object>(values: Values): Values | undefined =>
  Object.values(values).some(Boolean) ? values : undefined;

export const releaseFlagsOf = (row: Row) => ({
  expansionFlag: row.number("expansion_flag"),
  holidayFlag: row.number("holiday_flag"),
});

/** In copper. */
export const coinOf = (row: Row, prefix: string): number =>
  ["plat", "gold", "silver", "copper"].reduce((sum, coin) => sum * 100 + row.number(`${prefix}_${coin}`), 0);

const STAT_COLUMNS: readonly Stat[] = [...ATTRIBUTES, ...RESISTS];

/** The attributes and resistances that are not zero. */
export function statsOf(row: Row, suffix = ""): Stats {
  const stats: Stats = {};
  for (const stat of STAT_COLUMNS) {
    const value = row.number(stat === "int" && suffix === "" ? "intel" : stat + suffix);
    if (value !== 0) stats[stat] = value;
  }
  return stats;
}

/** By the number that items' and spells' bonuses use. */
export const BONUS_STATS: Readonly<Record<number, Stat>> = {
  0: "str",
  1: "sta",
  2: "agi",
  3: "wis",
  4: "int",
  200: "mitigation",
  201: "elemental",
  202: "noxious",
  203: "arcane",
  500: "health",
  501: "power",
  606: "health",
  609: "speed",
  611: "speed",
  617: "haste",
  619: "power",
};

/** Dumps give times in UTC. MariaDB's all-zero date is none. */
export const timeOf = (row: Row, column: string): number | undefined =>
  Date.parse(`${row.text(column).replace(" ", "T")}Z`) || undefined;
