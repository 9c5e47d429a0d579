import type { KindName, Written } from "@shardwright/schema/pack/index";
import type { Report } from "../report.ts";
import type { ScriptFolder } from "../script-folder.ts";
import type { Dump } from "../sql/dump.ts";
import type { Row } from "../sql/row.ts";

export interface Source {
  readonly dump: Dump;
  readonly report: Report;
  readonly scripts: ScriptFolder | undefined;
  /** Whether an earlier mapping wrote this entry. */
  has(kind: KindName, id: number): boolean;
}

/** Makes one kind of a pack's entries from some of EQ2Emu's tables. */
export interface Mapping {
  readonly kind: KindName;
  readonly tables: readonly string[];
  entries(source: Source): Iterable<object> | Promise<Iterable<object>>;
}

export const defineMapping = <Name extends KindName>(
  kind: Name,
  tables: readonly string[],
  entries: (source: Source) => Iterable<Written<Name>> | Promise<Iterable<Written<Name>>>,
): Mapping => ({ kind, tables, entries });

/** A mapping that makes one entry of each row of a table, or none. */
export const mapRows = <Name extends KindName>(
  kind: Name,
  table: string,
  entry: (row: Row, source: Source) => Written<Name> | undefined,
): Mapping =>
  defineMapping(kind, [table], (source) => source.dump.rows(table).flatMap((row) => entry(row, source) ?? []));

/** The script that a row's `lua_script` binds, if the import has that script. */
export function scriptOf(row: Row | undefined, { scripts }: Source): string | undefined {
  const path = row?.text("lua_script").trim();
  return path && path !== "0" ? scripts?.bind(path) : undefined;
}
