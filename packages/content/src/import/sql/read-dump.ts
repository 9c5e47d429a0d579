import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import iconv from "iconv-lite";
import { Dump } from "./dump.ts";
import { SqlParser } from "./parser.ts";
import { zipEntries } from "./zip.ts";

type Bytes = AsyncIterable<Buffer>;

const CHUNK_BYTES = 256 * 1024;
const HEAD_BYTES = 64;
const OTHER_ARCHIVES = {
  "7-Zip": "7z\xbc\xaf",
  RAR: "Rar!",
  bzip2: "BZh",
  xz: "\xfd7zXZ",
  Zstandard: "\x28\xb5\x2f\xfd",
};

/** Hidden files are editors' and macOS's leavings. */
const isDumpName = (path: string) => /\.(sql|sql\.gz|zip)$/i.test(path) && !/(^|[\\/])(\.|__MACOSX)/.test(path);

async function filesOf(path: string): Promise<string[]> {
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new UserError(`There is no dump at ${path}`);
  if (!found.isDirectory()) return [path];
  const names = (await readdir(path, { recursive: true })).filter(isDumpName).sort();
  if (names.length === 0) throw new UserError(`${path} holds no .sql, .sql.gz or .zip file`);
  return names.map((name) => join(path, name));
}

/** Looks at a stream's first bytes without using them up. */
async function peek(source: Bytes): Promise<{ head: string; bytes: Bytes }> {
  const iterator = source[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < HEAD_BYTES) {
    const next = await iterator.next();
    if (next.done) break;
    start = Buffer.concat([start, next.value]);
  }
  async function* bytes() {
    yield start;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head: start.toString("latin1", 0, HEAD_BYTES), bytes: bytes() };
}

function encodingOf(head: string): string | undefined {
  if (head.startsWith("\xef\xbb\xbf")) return "utf8";
  if (head.startsWith("\xff\xfe") || (head[1] === "\0" && head[3] === "\0")) return "utf16le";
  if (head.startsWith("\xfe\xff") || (head[0] === "\0" && head[2] === "\0")) return "utf16be";
  return undefined;
}

// A pipeline's failure also reaches whoever reads its last stream.
const gunzip = (bytes: Bytes): Readable => pipeline(bytes, createGunzip({ chunkSize: CHUNK_BYTES }), () => {});

async function readSql(name: string, source: Bytes, dump: Dump): Promise<void> {
  const outer = await peek(source);
  const { head, bytes } = outer.head.startsWith("\x1f\x8b") ? await peek(gunzip(outer.bytes)) : outer;
  if (head === "") throw new UserError(`${name} is empty, as a failed export leaves it. Dump it again, or remove it.`);
  if (head.startsWith("version https://git-lfs")) {
    throw new UserError(`${name} is a Git LFS pointer, not the dump itself. Run "git lfs pull" in its repository.`);
  }
  for (const [format, magic] of Object.entries(OTHER_ARCHIVES)) {
    if (head.startsWith(magic)) throw new UserError(`${name} is packed with ${format}. Unpack it first.`);
  }
  const encoding = encodingOf(head);
  const decoder = encoding && iconv.getDecoder(encoding);
  const parser = new SqlParser(name, dump);
  for await (const chunk of bytes) parser.push(decoder ? Buffer.from(decoder.write(chunk)) : chunk);
  parser.end();
}

async function readFile(path: string, dump: Dump, advance: (bytes: number) => void): Promise<void> {
  const stream = createReadStream(path, { highWaterMark: CHUNK_BYTES });
  async function* counted() {
    for await (const chunk of stream) {
      advance(chunk.length);
      yield chunk;
    }
  }
  try {
    const { head, bytes } = await peek(counted());
    if (!head.startsWith("PK")) return await readSql(path, bytes, dump);
    for await (const entry of zipEntries(path, (name) => isDumpName(name) && !/\.zip$/i.test(name))) {
      await readSql(`${path}/${entry.name}`, entry.bytes, dump);
      advance(entry.packedSize);
    }
  } catch (error) {
    if (error instanceof UserError) throw error;
    const cutOff = /unexpected end|end of central directory/i.test(messageOf(error));
    throw new UserError(
      cutOff ? `${path} is cut off. Dump or copy it again.` : `Cannot read ${path}: ${messageOf(error)}`,
    );
  } finally {
    stream.destroy();
  }
}

/** Reads files and folders of SQL, plain or packed, in the order of their names. Progress runs from 0 to 1. */
export async function readDump(
  paths: readonly string[],
  tables: Iterable<string>,
  onProgress?: (share: number) => void,
): Promise<Dump> {
  const files = (await Promise.all(paths.map(filesOf))).flat();
  const sizes = await Promise.all(files.map(async (file) => (await stat(file)).size));
  const total = sizes.reduce((sum, size) => sum + size, 1);
  const dump = new Dump(tables);
  let done = 0;
  for (const file of files) {
    await readFile(file, dump, (bytes) => {
      done += bytes;
      onProgress?.(Math.min(1, done / total));
    });
  }
  return dump;
}
