// The two positions sit on separate cache lines, and count bytes modulo 2^32.
const WRITTEN = 0;
const WAITING_SINCE = 1;
const READ = 16;
const HEADER_BYTES = 128;
const LENGTH_BYTES = 4;
const RESTING_BYTES = 256 << 10;

/** Shared memory that carries records, in order, from one thread to one other. `bytes` is a power of two. */
export const createRing = (bytes: number): SharedArrayBuffer => new SharedArrayBuffer(HEADER_BYTES + bytes);

const partsOf = (ring: SharedArrayBuffer) => ({
  header: new Int32Array(ring, 0, HEADER_BYTES / 4),
  data: new Uint8Array(ring, HEADER_BYTES),
});

/** A thread's own run of bytes, from `start` to `end`, which grows under load and shrinks after it. */
class Staging {
  bytes = Buffer.allocUnsafeSlow(RESTING_BYTES);
  start = 0;
  end = 0;

  makeRoom(extra: number): void {
    if (this.end + extra <= this.bytes.length) return;
    const held = this.bytes.subarray(this.start, this.end);
    if (2 * (held.length + extra) > this.bytes.length) this.bytes = Buffer.allocUnsafeSlow(2 * (held.length + extra));
    this.bytes.set(held);
    this.start = 0;
    this.end = held.length;
  }

  rewindIfEmpty(): void {
    if (this.start < this.end) return;
    this.start = this.end = 0;
    if (this.bytes.length > 16 * RESTING_BYTES) this.bytes = Buffer.allocUnsafeSlow(RESTING_BYTES);
  }
}

/**
 * Never blocks and never drops: what the ring has no room for waits here, and a record may be larger than the ring.
 * The owner bounds that wait by watching `backlogBytes`.
 */
export class RingWriter {
  readonly #ring;
  readonly #staging = new Staging();

  constructor(ring: SharedArrayBuffer) {
    this.#ring = partsOf(ring);
  }

  /** Where the open record is written. Read it after `begin`, which may replace it. */
  get bytes(): Buffer {
    return this.#staging.bytes;
  }

  /** Written, but not yet in the ring. */
  get backlogBytes(): number {
    return this.#staging.end - this.#staging.start;
  }

  /** In the ring, but not yet read. */
  get unreadBytes(): number {
    const { header } = this.#ring;
    return (Atomics.load(header, WRITTEN) - Atomics.load(header, READ)) | 0;
  }

  /** Opens a record of at most `mostBytes`, and gives its offset in `bytes`. */
  begin(mostBytes: number): number {
    this.#staging.makeRoom(LENGTH_BYTES + mostBytes);
    return this.#staging.end + LENGTH_BYTES;
  }

  /** Closes the open record at that offset. */
  end(offset: number): void {
    const staging = this.#staging;
    staging.bytes.writeUInt32LE(offset - staging.end - LENGTH_BYTES, staging.end);
    staging.end = offset;
  }

  /** Moves as much as fits into the ring, and says whether the reader has anything new. */
  publish(nowMs: number): boolean {
    const { header, data } = this.#ring;
    const staging = this.#staging;
    const unread = this.unreadBytes;
    const count = Math.min(this.backlogBytes, data.length - unread);
    if (count === 0) return false;
    const at = Atomics.load(header, WRITTEN) & (data.length - 1);
    const split = staging.start + Math.min(count, data.length - at);
    data.set(staging.bytes.subarray(staging.start, split), at);
    staging.start += count;
    if (split < staging.start) data.set(staging.bytes.subarray(split, staging.start));
    staging.rewindIfEmpty();
    if (unread === 0) Atomics.store(header, WAITING_SINCE, nowMs | 0);
    Atomics.add(header, WRITTEN, count);
    return true;
  }
}

export class RingReader {
  /** How long the oldest record of the last read had waited. */
  waitMs = 0;
  readonly #ring;
  readonly #staging = new Staging();

  constructor(ring: SharedArrayBuffer) {
    this.#ring = partsOf(ring);
  }

  /** Takes what is in the ring now, and no more. `bytes` is valid only during the call. */
  read(nowMs: number, onRecord: (bytes: Buffer, start: number, end: number) => void): void {
    const { header, data } = this.#ring;
    const staging = this.#staging;
    const read = Atomics.load(header, READ);
    const count = (Atomics.load(header, WRITTEN) - read) | 0;
    if (count > 0) {
      this.waitMs = Math.max((nowMs - Atomics.load(header, WAITING_SINCE)) | 0, 0);
      const at = read & (data.length - 1);
      const first = Math.min(count, data.length - at);
      staging.makeRoom(count);
      staging.bytes.set(data.subarray(at, at + first), staging.end);
      if (first < count) staging.bytes.set(data.subarray(0, count - first), staging.end + first);
      staging.end += count;
      Atomics.add(header, READ, count);
    }
    while (staging.start + LENGTH_BYTES <= staging.end) {
      const start = staging.start + LENGTH_BYTES;
      const end = start + staging.bytes.readUInt32LE(staging.start);
      if (end > staging.end) break;
      staging.start = end;
      onRecord(staging.bytes, start, end);
    }
    staging.rewindIfEmpty();
  }
}
