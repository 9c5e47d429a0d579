import { createHash } from "node:crypto";
import type { KindName } from "@shardwright/schema/pack/index";
import type { Id, IndexKey } from "@shardwright/schema/pack/kind";
import {
  aligned,
  HEADER_START,
  ID_INDEX,
  type LayerHeader,
  NAME_INDEX,
  type Origin,
  type Span,
  type TableHeader,
  type TextColumn,
} from "./format.ts";
import { digestOf, foldText } from "./keys.ts";
import { buildPostings } from "./postings.ts";

export interface Row {
  id: Id;
  /** A `Stored`, as JSON. */
  record: string;
  origin: Origin;
  name: string;
  keys: Record<string, IndexKey | readonly IndexKey[] | undefined>;
  eachReference(visit: (kind: KindName, id: Id) => void): void;
}

type Entries = Record<"digests" | "rows", number[]>;

type Coverage = Pick<TableHeader, "size" | "cleared" | "removed">;

/** Gathers tables into the bytes of one layer. */
export class LayerWriter {
  readonly #header: LayerHeader = {};
  readonly #chunks: [offset: number, bytes: Uint8Array][] = [];
  #length = 0;

  /** `rows` come in id order, and are not kept. `coverage` is asked for once they have ended. */
  addTable(kind: KindName, rows: Iterable<Row>, coverage: () => Coverage): void {
    const ids: Id[] = [];
    const records: string[] = [];
    const names: string[] = [];
    const files = new Map<string, number>();
    const origins: number[] = [];
    const postings = new Map<string, Entries>();
    const references = new Map<KindName, Entries>();
    const file = <Name>(lists: Map<Name, Entries>, name: Name, key: IndexKey): void => {
      const list = lists.get(name) ?? { digests: [], rows: [] };
      if (list.rows.length === 0) lists.set(name, list);
      list.digests.push(digestOf(key));
      list.rows.push(ids.length);
    };
    const post = (index: string, key: IndexKey) => file(postings, index, key);
    const refer = (target: KindName, id: Id) => file(references, target, id);
    for (const { id, record, origin, name, keys, eachReference } of rows) {
      eachReference(refer);
      post(ID_INDEX, id);
      if (name) post(NAME_INDEX, name);
      for (const index in keys) {
        const key = keys[index];
        if (typeof key !== "object") {
          if (key !== undefined) post(index, key);
        } else for (const each of key.length > 1 ? new Set(key) : key) post(index, each);
      }
      if (!files.has(origin.file)) files.set(origin.file, files.size);
      origins.push(files.get(origin.file) ?? 0, origin.at);
      records.push(record);
      names.push(foldText(name));
      ids.push(id);
    }

    const covered = coverage();
    const packed = packTexts(records);
    const indexes: TableHeader["indexes"] = {};
    for (const [index, list] of postings) {
      const { starts, digests, rows } = buildPostings(list.digests, list.rows);
      indexes[index] = { starts: this.#add(starts), digests: this.#add(digests), rows: this.#add(rows) };
    }
    this.#header[kind] = {
      ...covered,
      digest: createHash("sha1")
        .update(packed.bytes)
        .update(JSON.stringify([covered.cleared, covered.removed]))
        .digest("hex"),
      ids: ids.every((id) => typeof id === "number") ? this.#add(Float64Array.from(ids)) : { texts: ids.map(String) },
      records: this.#addTexts(packed),
      names: this.#addTexts(packTexts(names)),
      files: [...files.keys()],
      origins: this.#add(Uint32Array.from(origins)),
      references: Object.fromEntries(
        [...references].map(([target, { digests, rows }]) => [
          target,
          { digests: this.#add(Float64Array.from(digests)), rows: this.#add(Uint32Array.from(rows)) },
        ]),
      ),
      indexes,
    };
  }

  finish(): SharedArrayBuffer {
    const header = Buffer.from(JSON.stringify(this.#header));
    const bodyStart = aligned(HEADER_START + header.length);
    const shared = new SharedArrayBuffer(bodyStart + this.#length);
    const bytes = Buffer.from(shared);
    bytes.writeUInt32LE(header.length);
    bytes.set(header, HEADER_START);
    for (const [offset, chunk] of this.#chunks) bytes.set(chunk, bodyStart + offset);
    return shared;
  }

  #add(view: ArrayBufferView): Span {
    const offset = this.#length;
    this.#chunks.push([offset, new Uint8Array(view.buffer, view.byteOffset, view.byteLength)]);
    this.#length = aligned(offset + view.byteLength);
    return [offset, view.byteLength];
  }

  #addTexts({ bytes, ends }: ReturnType<typeof packTexts>): TextColumn {
    return { bytes: this.#add(bytes), ends: this.#add(ends) };
  }
}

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
