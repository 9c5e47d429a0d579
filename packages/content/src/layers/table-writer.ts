import { createHash } from "node:crypto";
import type { KindName } from "@shardwright/schema/pack/index";
import type { Id, IndexKey } from "@shardwright/schema/pack/kind";
import { ID_INDEX, NAME_INDEX, type Origin, type Span, type TableHeader, type TextColumn } from "./format.ts";
import { compareIds, digestOf, foldText } from "./keys.ts";
import { buildPostings } from "./postings.ts";

export interface Row {
  id: Id;
  /** From `recordOf`. */
  record: string;
  origin: Origin;
  name: string;
  keys: Record<string, IndexKey | readonly IndexKey[] | undefined>;
  eachReference(visit: (kind: KindName, id: Id) => void): void;
}

export type TableExtent = Pick<TableHeader, "growth" | "cleared" | "removed">;
type Filed = Record<"digests" | "rows", number[]>;

function packTexts(texts: readonly string[]): { bytes: Buffer; ends: Uint32Array } {
  let end = 0;
  const ends = new Uint32Array(texts.length);
  const bytes = Buffer.alloc(texts.reduce((total, text) => total + Buffer.byteLength(text), 0));
  texts.forEach((text, row) => {
    end += bytes.write(text, end);
    ends[row] = end;
  });
  return { bytes, ends };
}

/** `rank` gives each row's place once they are in id order. */
function reordered({ digests, rows }: Filed, rank: Uint32Array): Filed {
  const ranked = rows.map((row) => rank[row] ?? 0);
  const order = [...ranked.keys()].sort((a, b) => (ranked[a] ?? 0) - (ranked[b] ?? 0));
  return { digests: order.map((at) => digests[at] ?? 0), rows: order.map((at) => ranked[at] ?? 0) };
}

/** Takes rows in any order and keeps them as columns, so that their objects die young. */
export class TableWriter {
  readonly #ids: Id[] = [];
  readonly #records: string[] = [];
  readonly #names: string[] = [];
  readonly #origins: Origin[] = [];
  readonly #indexes = new Map<string, Filed>();
  readonly #references = new Map<KindName, Filed>();

  add({ id, record, origin, name, keys, eachReference }: Row): void {
    eachReference((target, referred) => this.#file(this.#references, target, referred));
    this.#file(this.#indexes, ID_INDEX, id);
    if (name) this.#file(this.#indexes, NAME_INDEX, name.trim());
    for (const index in keys) {
      const key = keys[index];
      if (typeof key === "object") {
        for (const each of key.length > 1 ? new Set(key) : key) this.#file(this.#indexes, index, each);
      } else if (key !== undefined) this.#file(this.#indexes, index, key);
    }
    this.#ids.push(id);
    this.#records.push(record);
    this.#names.push(name && foldText(name));
    this.#origins.push(origin);
  }

  /** `place` puts bytes into the layer's body. */
  finish(extent: TableExtent, place: (bytes: ArrayBufferView) => Span): TableHeader {
    const order = [...this.#ids.keys()].sort((a, b) => compareIds(this.#ids[a] ?? 0, this.#ids[b] ?? 0));
    const rank = new Uint32Array(order.length);
    order.forEach((row, at) => {
      rank[row] = at;
    });
    const wasSorted = order.every((row, at) => row === at);
    const sorted = <Value>(column: Value[]) => (wasSorted ? column : order.map((row) => column[row] as Value));
    const placeTexts = ({ bytes, ends }: ReturnType<typeof packTexts>): TextColumn => ({
      bytes: place(bytes),
      ends: place(ends),
    });
    const placeJson = (texts: string[]) => place(Buffer.from(JSON.stringify(texts)));
    const placeEach = <Name extends string, Placed>(lists: Map<Name, Filed>, placeOne: (filed: Filed) => Placed) =>
      Object.fromEntries(
        [...lists].map(([name, filed]) => [name, placeOne(wasSorted ? filed : reordered(filed, rank))]),
      );

    const ids = sorted(this.#ids);
    const records = packTexts(sorted(this.#records));
    const files = new Map<string, number>();
    const origins = new Uint32Array(2 * ids.length);
    sorted(this.#origins).forEach(({ file, at }, row) => {
      if (!files.has(file)) files.set(file, files.size);
      origins[2 * row] = files.get(file) ?? 0;
      origins[2 * row + 1] = at;
    });
    return {
      ...extent,
      digest: createHash("sha1")
        .update(records.bytes)
        .update(JSON.stringify([extent.cleared, extent.removed]))
        .digest("hex"),
      ids: ids.every((id) => typeof id === "number")
        ? { numbers: place(new Float64Array(ids)) }
        : { json: placeJson(ids.map(String)) },
      records: placeTexts(records),
      names: placeTexts(packTexts(sorted(this.#names))),
      files: placeJson([...files.keys()]),
      origins: place(origins),
      references: placeEach(this.#references, ({ digests, rows }) => ({
        digests: place(new Float64Array(digests)),
        rows: place(new Uint32Array(rows)),
      })),
      indexes: placeEach(this.#indexes, (filed) => {
        const { starts, digests, rows } = buildPostings(filed.digests, filed.rows);
        return { starts: place(starts), digests: place(digests), rows: place(rows) };
      }),
    };
  }

  #file<Name>(lists: Map<Name, Filed>, name: Name, key: IndexKey): void {
    const list = lists.get(name) ?? { digests: [], rows: [] };
    if (list.rows.length === 0) lists.set(name, list);
    list.digests.push(digestOf(key));
    list.rows.push(this.#ids.length);
  }
}
