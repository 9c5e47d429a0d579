import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { UserError } from "@shardwright/schema/user-error";
import iconv from "iconv-lite";

const LFS_POINTER = "version https://git-lfs";
/** In a file that two editors have saved, these bytes are still UTF-8. */
const UTF8_LETTERS = /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+)/;
/** The first byte of an accent that is stored apart from its letter, as macOS may. The client can show only the two as one. */
const LOOSE_ACCENT = 0xcc;
/** Text that is copied from a web page has no-break spaces where YAML and Lua need plain ones. */
const INDENT_OR_SEPARATOR = /^[ \u00a0]+|[:,-][ \u00a0]+/gm;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

function encodingOf(bytes: Buffer): string {
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return "utf-32";
  if ((first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff)) return "utf-16";
  if (first === 0 || second === 0) return "utf-16";
  return isUtf8(bytes) ? "utf8" : "windows-1252";
}

function decode(raw: Buffer, encoding: string): string {
  if (encoding !== "windows-1252") return iconv.decode(raw, encoding);
  const runs = raw.toString("latin1").split(UTF8_LETTERS);
  return runs.map((run, at) => iconv.decode(Buffer.from(run, "latin1"), at % 2 ? "utf8" : encoding)).join("");
}

/** A file as UTF-8. It may be UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; else Windows-1252 is guessed. */
function readAsUtf8(file: string, onGuess?: () => void): Buffer {
  const raw = readFileSync(file);
  const encoding = encodingOf(raw);
  const bytes =
    encoding === "utf8" && !raw.includes(LOOSE_ACCENT) ? raw : Buffer.from(decode(raw, encoding).normalize());
  if (bytes.toString("latin1", 0, LFS_POINTER.length) === LFS_POINTER) {
    throw new UserError("this is a Git LFS pointer; run `git lfs pull`");
  }
  if (bytes.includes(0)) throw new UserError("this is not a text file");
  if (encoding === "windows-1252") onGuess?.();
  return bytes;
}

/** Its lines end in `\n`. */
export function readText(file: string, onGuess?: () => void): string {
  let text = readAsUtf8(file, onGuess)
    .toString()
    .replace(/^\uFEFF+/, "");
  if (text.includes("\r")) text = text.replace(/\r{1,2}\n|\r/g, "\n");
  return text.includes("\u00a0") ? text.replace(INDENT_OR_SEPARATOR, (gap) => gap.replaceAll("\u00a0", " ")) : text;
}

/** Trimmed, which drops a byte-order mark too. Each is decoded by itself, so bulk is never one huge string. */
export function* readLines(file: string, onGuess?: () => void): Iterable<{ text: string; isUnended: boolean }> {
  const bytes = readAsUtf8(file, onGuess);
  const ending = bytes.includes(LINE_FEED) ? LINE_FEED : CARRIAGE_RETURN;
  for (let start = 0; start < bytes.length; ) {
    const found = bytes.indexOf(ending, start);
    const end = found < 0 ? bytes.length : found;
    yield { text: bytes.toString("utf8", start, end).trim(), isUnended: found < 0 };
    start = end + 1;
  }
}
