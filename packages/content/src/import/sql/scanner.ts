import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import type { Value } from "./row.ts";

/** Thrown when the bytes at hand end inside the thing being read. */
export class OutOfBytes extends Error {}
export class SqlSyntaxError extends Error {}

const code = (character: string) => character.charCodeAt(0);
const NEWLINE = code("\n");
const RETURN = code("\r");
const SPACE = code(" ");
const QUOTE = code("'");
const DOUBLE_QUOTE = code('"');
const BACKTICK = code("`");
const BACKSLASH = code("\\");
const MINUS = code("-");
const HASH = code("#");
const SLASH = code("/");
const STAR = code("*");
const DOT = code(".");
const ZERO = code("0");
const NINE = code("9");
const COMMA = code(",");
const OPEN = code("(");
const CLOSE = code(")");
/** More digits than this may not fit a number exactly, so they stay text. */
const EXACT_DIGITS = 15;

const ESCAPES: Record<string, string> = { 0: "\0", b: "\b", n: "\n", r: "\r", t: "\t", Z: "\x1a" };
const isQuote = (byte: number) => byte === QUOTE || byte === DOUBLE_QUOTE || byte === BACKTICK;
const isWordByte = (byte: number) =>
  (byte >= ZERO && byte <= NINE) || ((byte | 32) >= 97 && (byte | 32) <= 122) || byte === 95 || byte === 36;

/** Dumps often misstate their character set, and Windows-1252 text is hardly ever valid UTF-8 by chance. */
const decode = (bytes: Buffer) => (isUtf8(bytes) ? bytes.toString() : iconv.decode(bytes, "win1252"));

/** Reads the tokens of MySQL's dialect from a stretch of bytes. */
export class Scanner {
  readonly bytes: Buffer;
  at = 0;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
  }

  #byte(offset = 0): number {
    const byte = this.bytes[this.at + offset];
    if (byte === undefined) throw new OutOfBytes();
    return byte;
  }

  /** Consumes everything up to and including the marker, and returns what came before it. */
  through(marker: string): string {
    const end = this.bytes.indexOf(marker, this.at);
    if (end < 0) throw new OutOfBytes();
    const text = this.bytes.toString("latin1", this.at, end);
    this.at = end + marker.length;
    return text;
  }

  /** Consumes a comment, if one starts here. */
  comment(): string | undefined {
    const byte = this.#byte();
    if (byte === SLASH && this.#byte(1) === STAR) return this.through("*/");
    if (byte === HASH || (byte === MINUS && this.#byte(1) === MINUS && this.#byte(2) <= SPACE)) {
      const start = this.at;
      while (this.#byte() !== NEWLINE && this.#byte() !== RETURN) this.at++;
      return this.bytes.toString("latin1", start, this.at);
    }
    return undefined;
  }

  /** Moves to the next token, and returns its first byte. */
  peek(): number {
    for (;;) {
      const byte = this.#byte();
      if (byte <= SPACE) this.at++;
      else if (byte > SLASH || this.comment() === undefined) return byte;
    }
  }

  take(symbol: string): boolean {
    this.peek();
    for (let i = 0; i < symbol.length; i++) if (this.#byte(i) !== symbol.charCodeAt(i)) return false;
    this.at += symbol.length;
    return true;
  }

  fail(expected: string): never {
    const found = this.bytes.toString("utf8", this.at, this.at + 30).split(/[\r\n]/)[0];
    throw new SqlSyntaxError(`expected ${expected} but found ${JSON.stringify(found)}`);
  }

  /** A bare word in lower case; empty if none starts here. */
  word(): string {
    this.peek();
    const start = this.at;
    while (isWordByte(this.#byte())) this.at++;
    return this.bytes.toString("latin1", start, this.at).toLowerCase();
  }

  takeWord(...choices: string[]): string | undefined {
    const start = this.at;
    const word = this.word();
    if (choices.includes(word)) return word;
    this.at = start;
    return undefined;
  }

  /** An identifier in lower case, without the database that may qualify it. */
  name(): string {
    let name: string;
    do name = (isQuote(this.peek()) ? this.#quoted().toLowerCase() : this.word()) || this.fail("a name");
    while (this.take("."));
    return name;
  }

  /** Skips tokens up to one of the symbols, which it leaves unread. Brackets hide what they enclose. */
  skipTo(...symbols: string[]): void {
    let depth = 0;
    for (;;) {
      const byte = this.peek();
      const start = this.at;
      if (depth === 0 && symbols.some((symbol) => symbol.charCodeAt(0) === byte && this.take(symbol))) {
        this.at = start;
        return;
      }
      if (isQuote(byte)) this.#skipQuoted();
      else this.at++;
      if (byte === OPEN) depth++;
      else if (byte === CLOSE && depth > 0) depth--;
    }
  }

  /** A bracketed list of values. */
  row(): Value[] {
    if (this.peek() !== OPEN) this.fail('"("');
    const values: Value[] = [];
    do {
      this.at++;
      values.push(this.#value());
    } while (this.peek() === COMMA);
    if (this.#byte() !== CLOSE) this.fail('"," or ")"');
    this.at++;
    return values;
  }

  #value(): Value {
    const byte = this.peek();
    if (byte === QUOTE || byte === DOUBLE_QUOTE) return this.#quoted();
    return byte <= NINE ? this.#number() : this.#wordValue();
  }

  #number(): Value {
    const start = this.at;
    let whole = 0;
    let byte = this.#byte();
    for (; byte >= ZERO && byte <= NINE; byte = this.#byte()) {
      whole = whole * 10 + byte - ZERO;
      this.at++;
    }
    if ((byte === COMMA || byte === CLOSE) && this.at > start && this.at - start <= EXACT_DIGITS) return whole;
    for (; isWordByte(byte) || byte === DOT || byte === MINUS || byte === code("+"); byte = this.#byte()) this.at++;
    const text = this.bytes.toString("latin1", start, this.at);
    if (text.startsWith("0x")) return decode(Buffer.from(text.slice(2), "hex"));
    if (text.length > EXACT_DIGITS && /^-?\d+$/.test(text)) return text;
    const number = text === "" ? Number.NaN : Number(text);
    if (!Number.isNaN(number)) return number;
    this.at = start;
    return this.fail("a value");
  }

  #wordValue(): Value {
    const start = this.at;
    const word = this.word();
    if (word === "null" || word === "default") return null;
    if (word === "true" || word === "false") return Number(word === "true");
    if (word === "b" && this.peek() === QUOTE) return Number.parseInt(this.#quoted(), 2) || 0;
    if (word === "x" && this.peek() === QUOTE) return decode(Buffer.from(this.#quoted(), "hex"));
    // A character set's name, such as _binary, may introduce a string.
    if (word === "n" || word.startsWith("_")) return this.peek() === ZERO ? this.#number() : this.#string();
    this.at = start;
    return this.fail("a value");
  }

  #string(): string {
    return isQuote(this.peek()) ? this.#quoted() : this.fail("a string");
  }

  /** Returns whether the text is plain ASCII without escapes. */
  #skipQuoted(): boolean {
    const quote = this.#byte();
    let plain = true;
    for (this.at++; ; this.at++) {
      const byte = this.#byte();
      if (byte === quote && this.#byte(1) !== quote) break;
      const escapes = byte === quote || (byte === BACKSLASH && quote !== BACKTICK);
      if (escapes) this.at++;
      if (escapes || byte > 127) plain = false;
    }
    this.at++;
    return plain;
  }

  #quoted(): string {
    const start = this.at + 1;
    const quote = String.fromCharCode(this.#byte());
    if (this.#skipQuoted()) return this.bytes.toString("latin1", start, this.at - 1);
    return decode(this.bytes.subarray(start, this.at - 1)).replace(/\\(.)|''|""|``/gs, (match, escaped?: string) => {
      if (escaped === undefined) return match[0] === quote ? quote : match;
      return ESCAPES[escaped] ?? escaped;
    });
  }
}
