import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { UserError } from "@shardwright/schema/user-error";
import iconv from "iconv-lite";

function encodingOf(bytes: Buffer): string {
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return "utf-32";
  if ((first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff)) return "utf-16";
  if (first === 0 || second === 0) return "utf-16";
  return isUtf8(bytes) ? "utf8" : "windows-1252";
}

/** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else guesses Windows-1252. Lines end in `\n`. */
export function readText(file: string, onGuess?: () => void): string {
  const bytes = readFileSync(file);
  const encoding = encodingOf(bytes);
  const text = encoding === "utf8" ? bytes.toString() : iconv.decode(bytes, encoding);
  if (text.startsWith("version https://git-lfs")) throw new UserError("this is a Git LFS pointer; run `git lfs pull`");
  if (text.includes("\0")) throw new UserError("this is not a text file");
  if (encoding === "windows-1252") onGuess?.();
  const unmarked = text.replace(/^\uFEFF+/, "");
  return unmarked.includes("\r") ? unmarked.replace(/\r{1,2}\n|\r/g, "\n") : unmarked;
}
