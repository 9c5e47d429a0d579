import { isKeyRequest, readKeyReply, writeKeyReply } from "./handshake.ts";
import type { SessionHost } from "./host.ts";
import { Inflater, type PreparedMessage, withStreamHeader } from "./message.ts";
import { MAX_BACKLOG_BYTES } from "./protocol.ts";
import { Rc4 } from "./rc4.ts";

/** What surrounds one session's messages: the key exchange, the two ciphers and the zlib stream. */
export class Envelope {
  /** For what this end sends, once the key is known. */
  cipher: Rc4 | undefined;
  readonly #host: SessionHost;
  readonly #sendInClear: (message: Buffer) => void;
  readonly #client: { key: Buffer; inflater: Inflater } | undefined;
  #decipher: Rc4 | undefined;
  #hasCompressed = false;

  /** The client's end chooses the key. */
  constructor(host: SessionHost, sendInClear: (message: Buffer) => void, key: Buffer | undefined) {
    this.#host = host;
    this.#sendInClear = sendInClear;
    this.#client = key && { key, inflater: new Inflater(MAX_BACKLOG_BYTES) };
  }

  inStream(message: PreparedMessage): Buffer {
    if (this.#hasCompressed || message[0] === 0) return message;
    this.#hasCompressed = true;
    return withStreamHeader(message);
  }

  /** Hands the message in `bytes` from `start` to `end` to the host. False if it makes no sense. */
  open(bytes: Buffer, start: number, end: number): boolean {
    if (!this.#decipher) return this.#exchangeKey(bytes.subarray(start, end));
    const plain = Buffer.allocUnsafe(end - start);
    this.#decipher.apply(bytes, start, end, plain, 0);
    if (this.#client && this.#host.skipsDeflated?.() && this.#client.inflater.skipIfDeflated(plain)) return true;
    const frame = this.#client ? this.#client.inflater.read(plain) : plain;
    if (!frame || frame.length < (frame[0] === 0xff ? 3 : 1)) return false;
    if (frame[0] === 0xff) this.#host.message(frame.readUInt16LE(1), frame.subarray(3));
    else this.#host.message(frame[0] as number, frame.subarray(1));
    return true;
  }

  #exchangeKey(message: Buffer): boolean {
    const key = this.#client ? isKeyRequest(message) && this.#client.key : readKeyReply(message);
    if (!key) return false;
    const toClient = new Rc4(key);
    const toServer = new Rc4(key.map((byte) => ~byte));
    [this.cipher, this.#decipher] = this.#client ? [toServer, toClient] : [toClient, toServer];
    if (this.#client) this.#sendInClear(writeKeyReply(key));
    return true;
  }
}
