import { constants, deflateRawSync, inflateRawSync } from "node:zlib";

/** A server's message, ready for any session's cipher: flag, opcode and body, compressed where it must be. */
export type PreparedMessage = Buffer & { readonly prepared: true };

const PLAIN_BODY_BYTES = 128;
/** Below this, setting up deflate costs more than the bytes that it saves. */
const DEFLATE_FROM_BYTES = 400;
const WINDOW_BITS = 13;
const WINDOW_BYTES = 1 << WINDOW_BITS;
const STREAM_HEADER = Buffer.from([0x58, 0x85]);
const COMPRESSED = Buffer.from([1]);
const STORED_HEADER_BYTES = 5;
const MAX_STORED_BYTES = 0xffff;
const SYNC_FLUSH = Buffer.from([0, 0, 0, 0xff, 0xff]);

/** The opcode and the body, with `before` and `after` bytes left free around them. */
export function frameMessage(opcode: number, body: Uint8Array, before = 0, after = 0): Buffer {
  const bodyAt = before + (opcode < 0xff ? 1 : 3);
  const frame = Buffer.allocUnsafe(bodyAt + body.length + after);
  frame[before] = Math.min(opcode, 0xff);
  if (opcode >= 0xff) frame.writeUInt16LE(opcode, before + 1);
  frame.set(body, bodyAt);
  return frame;
}

/**
 * Compresses without reference to what came before, so that the result is valid in every session's stream.
 * `isDense` says that the body is packed already, and not worth deflating.
 */
export function prepareMessage(opcode: number, body: Uint8Array, isDense = false): PreparedMessage {
  if (body.length <= PLAIN_BODY_BYTES) return frameMessage(opcode, body, 1).fill(0, 0, 1) as PreparedMessage;
  const isStorable = body.length + 3 <= MAX_STORED_BYTES;
  if (isStorable && (isDense || body.length < DEFLATE_FROM_BYTES)) return stored(opcode, body) as PreparedMessage;
  const deflated = deflateRawSync(frameMessage(opcode, body), {
    level: constants.Z_BEST_SPEED,
    windowBits: WINDOW_BITS,
    memLevel: 6,
    finishFlush: constants.Z_SYNC_FLUSH,
  });
  return Buffer.concat([COMPRESSED, deflated]) as PreparedMessage;
}

function stored(opcode: number, body: Uint8Array): Buffer {
  const message = frameMessage(opcode, body, 1 + STORED_HEADER_BYTES, SYNC_FLUSH.length);
  const length = message.length - 1 - STORED_HEADER_BYTES - SYNC_FLUSH.length;
  message[0] = 1;
  message[1] = 0;
  message.writeUInt16LE(length, 2);
  message.writeUInt16LE(length ^ 0xffff, 4);
  message.set(SYNC_FLUSH, message.length - SYNC_FLUSH.length);
  return message;
}

/** A session's first compressed message also opens its zlib stream. */
export const withStreamHeader = (message: PreparedMessage): Buffer =>
  Buffer.concat([COMPRESSED, STREAM_HEADER, message.subarray(1)]);

/** The client's end of a session's zlib stream. */
export class Inflater {
  readonly #window = Buffer.alloc(WINDOW_BYTES);
  readonly #maxBytes: number;
  #isOpen = false;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  /** Passes over a message that would take zlib to read, and says so. Safe only if no later one refers back to it. */
  skipIfDeflated(message: Buffer): boolean {
    const isDeflated = message[0] === 1 && message[this.#isOpen ? 1 : 1 + STREAM_HEADER.length] !== 0;
    this.#isOpen ||= isDeflated;
    return isDeflated;
  }

  /** Takes a server's message, and gives its opcode and body, or nothing if it is corrupt. */
  read(message: Buffer): Buffer | undefined {
    if (message[0] === 0) return message.subarray(1);
    if (message[0] !== 1) return undefined;
    const frame = this.#inflate(message.subarray(this.#isOpen ? 1 : 1 + STREAM_HEADER.length));
    if (!frame) return undefined;
    this.#isOpen = true;
    const kept = Math.min(frame.length, WINDOW_BYTES);
    this.#window.copyWithin(0, kept);
    frame.copy(this.#window, WINDOW_BYTES - kept, frame.length - kept);
    return frame;
  }

  #inflate(blocks: Buffer): Buffer | undefined {
    const storedBytes = blocks.length - STORED_HEADER_BYTES - SYNC_FLUSH.length;
    if (storedBytes > 0 && blocks[0] === 0 && blocks.readUInt16LE(1) === storedBytes) {
      return blocks.subarray(STORED_HEADER_BYTES, STORED_HEADER_BYTES + storedBytes);
    }
    try {
      return inflateRawSync(blocks, {
        dictionary: this.#window,
        finishFlush: constants.Z_SYNC_FLUSH,
        maxOutputLength: this.#maxBytes,
      });
    } catch {
      return undefined;
    }
  }
}
