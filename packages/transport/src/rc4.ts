const DISCARDED_BYTES = 20;

/** One direction's key stream. Node's OpenSSL no longer offers RC4. */
export class Rc4 {
  readonly #box = new Uint8Array(256);
  #i = 0;
  #j = 0;

  constructor(key: Uint8Array) {
    const box = this.#box;
    for (let i = 0; i < 256; i++) box[i] = i;
    for (let i = 0, j = 0; i < 256; i++) {
      const held = box[i] as number;
      j = (j + held + (key[i % key.length] as number)) & 255;
      box[i] = box[j] as number;
      box[j] = held;
    }
    const discarded = new Uint8Array(DISCARDED_BYTES);
    this.apply(discarded, 0, DISCARDED_BYTES, discarded, 0);
  }

  /** Enciphers or deciphers `source` from `start` to `end`, into `target` at `at`. */
  apply(source: Uint8Array, start: number, end: number, target: Uint8Array, at: number): void {
    const box = this.#box;
    let i = this.#i;
    let j = this.#j;
    for (let from = start, to = at; from < end; from++, to++) {
      i = (i + 1) & 255;
      const a = box[i] as number;
      j = (j + a) & 255;
      const b = box[j] as number;
      box[i] = b;
      box[j] = a;
      target[to] = (source[from] as number) ^ (box[(a + b) & 255] as number);
    }
    this.#i = i;
    this.#j = j;
  }

  /** The next byte of the stream, without using it up. */
  peek(): number {
    const box = this.#box;
    const i = (this.#i + 1) & 255;
    const a = box[i] as number;
    const j = (this.#j + a) & 255;
    const b = box[j] as number;
    const slot = (a + b) & 255;
    if (slot === i) return b;
    return slot === j ? a : (box[slot] as number);
  }
}
