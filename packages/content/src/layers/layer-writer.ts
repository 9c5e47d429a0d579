import type { KindName } from "@shardwright/schema/pack/index";
import { aligned, HEADER_START, type LayerHeader } from "./format.ts";
import type { TableExtent, TableWriter } from "./table-writer.ts";

/** Gathers tables into the bytes of one layer. */
export class LayerWriter {
  readonly #header: LayerHeader = {};
  readonly #chunks: [offset: number, bytes: Uint8Array][] = [];
  #length = 0;

  addTable(kind: KindName, table: TableWriter, extent: TableExtent): void {
    this.#header[kind] = table.finish(extent, (view) => {
      const offset = this.#length;
      this.#chunks.push([offset, new Uint8Array(view.buffer, view.byteOffset, view.byteLength)]);
      this.#length = aligned(offset + view.byteLength);
      return [offset, view.byteLength];
    });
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
}
