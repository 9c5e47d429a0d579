import type { KindName } from "@shardwright/schema/pack/index";
import type { Id, IndexKey } from "@shardwright/schema/pack/kind";
import type { z } from "zod";
import {
  aligned,
  type Fields,
  HEADER_START,
  ID_INDEX,
  type Layer,
  type LayerHeader,
  type Origin,
  type Span,
  type Stored,
  storedIn,
  type TableHeader,
  type TextColumn,
} from "./format.ts";
import { digestOf, foldText } from "./keys.ts";
import { parserFor } from "./parser.ts";
import { allRows, firstRow, type Postings } from "./postings.ts";

export type Tables = { [Name in KindName]?: Table };

interface Texts {
  bytes: Buffer;
  ends: Uint32Array;
}

const textAt = ({ bytes, ends }: Texts, row: number): string => bytes.toString("utf8", ends[row - 1] ?? 0, ends[row]);

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

/** Reading all of a table larger than this leaves nothing in memory. */
const KEEP_ALL_ROWS = 2000;

/** One layer's entries of one kind, read in place. A definition is parsed when it is first asked for. */
export class Table {
  readonly header: TableHeader;
  readonly references = new Map<KindName, Omit<Postings, "starts">>();
  readonly #ids: () => ArrayLike<Id> & Iterable<Id>;
  readonly #files: () => string[];
  readonly #removed: Set<number>;
  readonly #records: Texts;
  readonly #names: Texts;
  readonly #origins: Uint32Array;
  readonly #indexes = new Map<string, Postings>();
  readonly #idIndex: Postings | undefined;
  readonly #parsed = new Map<number, Fields>();
  readonly #parser: () => z.ZodObject;
  /** Placements are many, and each is read only when something spawns there. */
  readonly #isReadOnce: boolean;

  constructor(kind: KindName, header: TableHeader, bytes: SharedArrayBuffer, bodyStart: number) {
    const words = ([offset, length]: Span) => new Uint32Array(bytes, bodyStart + offset, length / 4);
    const numbers = ([offset, length]: Span) => new Float64Array(bytes, bodyStart + offset, length / 8);
    const texts = ({ bytes: [offset, length], ends }: TextColumn) => ({
      bytes: Buffer.from(bytes, bodyStart + offset, length),
      ends: words(ends),
    });
    const json = ([offset, length]: Span): string[] =>
      JSON.parse(Buffer.from(bytes, bodyStart + offset, length).toString());
    const { ids, files } = header;
    this.header = header;
    this.#isReadOnce = kind === "placements";
    this.#ids = once(() => ("numbers" in ids ? numbers(ids.numbers) : json(ids.json)));
    this.#files = once(() => json(files));
    this.#parser = parserFor(kind);
    this.#removed = new Set(header.removed.map(digestOf));
    this.#records = texts(header.records);
    this.#names = texts(header.names);
    this.#origins = words(header.origins);
    for (const [name, { starts, digests, rows }] of Object.entries(header.indexes)) {
      this.#indexes.set(name, { starts: words(starts), digests: numbers(digests), rows: words(rows) });
    }
    for (const [target, { digests, rows }] of Object.entries(header.references)) {
      this.references.set(target as KindName, { digests: numbers(digests), rows: words(rows) });
    }
    this.#idIndex = this.#indexes.get(ID_INDEX);
  }

  get ids(): ArrayLike<Id> & Iterable<Id> {
    return this.#ids();
  }

  /** -1 if it has none. */
  rowOf(id: Id): number {
    return this.#idIndex ? firstRow(this.#idIndex, digestOf(id)) : -1;
  }

  removes(id: Id): boolean {
    return this.header.cleared || (this.#removed.size > 0 && this.#removed.has(digestOf(id)));
  }

  idsBy(index: string, key: IndexKey): Id[] {
    const postings = this.#indexes.get(index);
    return postings ? allRows(postings, digestOf(key)).map((row) => this.ids[row] ?? 0) : [];
  }

  /** The ids whose name holds the text. */
  search(text: string): Id[] {
    const { bytes, ends } = this.#names;
    const wanted = Buffer.from(foldText(text));
    if (wanted.length === 0) return [...this.ids];
    const found: Id[] = [];
    let row = 0;
    for (let at = bytes.indexOf(wanted); at >= 0; ) {
      while ((ends[row] ?? Infinity) <= at) row++;
      const end = ends[row] ?? 0;
      if (at + wanted.length <= end) found.push(this.ids[row] ?? 0);
      at = bytes.indexOf(wanted, end);
    }
    return found;
  }

  /** In lower case. */
  names(): string[] {
    return Array.from(this.ids, (_, row) => textAt(this.#names, row));
  }

  text(row: number): string {
    return textAt(this.#records, row);
  }

  stored(row: number): Stored {
    return storedIn(this.text(row));
  }

  origin(row: number): Origin {
    return { file: this.#files()[this.#origins[2 * row] ?? 0] ?? "", at: this.#origins[2 * row + 1] ?? 0 };
  }

  keeps(row: number): boolean {
    return this.#parsed.has(row);
  }

  definition(row: number, passing = false): Fields {
    const known = this.#parsed.get(row);
    if (known) return known;
    const definition = this.#parser().parse(this.stored(row).entry);
    if ((passing || this.#isReadOnce) && this.ids.length > KEEP_ALL_ROWS) return definition;
    // What the parser builds key by key takes V8 three times the memory of a copy, and is slower to read.
    const compact = structuredClone(definition);
    this.#parsed.set(row, compact);
    return compact;
  }
}

export function openLayer({ bytes }: Pick<Layer, "bytes">): Tables {
  const buffer = Buffer.from(bytes);
  const headerEnd = HEADER_START + buffer.readUInt32LE();
  const header: LayerHeader = JSON.parse(buffer.toString("utf8", HEADER_START, headerEnd));
  return Object.fromEntries(
    Object.entries(header).map(([kind, table]) => [
      kind,
      new Table(kind as KindName, table, bytes, aligned(headerEnd)),
    ]),
  );
}
