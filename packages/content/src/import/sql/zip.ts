import { once } from "node:events";
import type { Readable } from "node:stream";
import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import yauzl, { type Entry, type Options, type ZipFile } from "yauzl";

interface ZipEntry {
  name: string;
  packedSize: number;
  bytes: AsyncIterable<Buffer>;
}

/** yauzl leaves checksums to its caller. */
async function* checked(entry: Entry, stream: Readable): AsyncIterable<Buffer> {
  let checksum = 0;
  for await (const chunk of stream) {
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  if (checksum !== entry.crc32) throw new Error(`${entry.fileName} is damaged`);
}

/** The wanted files of a zip archive, in the order of their names. */
export async function* zipEntries(path: string, wanted: (name: string) => boolean): AsyncIterable<ZipEntry> {
  const zip = await promisify<string, Options, ZipFile>(yauzl.open)(path, { autoClose: false });
  try {
    const entries: Entry[] = [];
    zip.on("entry", (entry: Entry) => wanted(entry.fileName) && entries.push(entry));
    await once(zip, "end");
    if (entries.length === 0) throw new Error("it holds no .sql or .sql.gz file");
    for (const entry of entries.sort((a, b) => (a.fileName < b.fileName ? -1 : 1))) {
      const stream = await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry);
      yield { name: entry.fileName, packedSize: entry.compressedSize, bytes: checked(entry, stream) };
    }
  } finally {
    zip.close();
  }
}
