import {
  type Codec,
  CodecError,
  type Decoded,
  type Layout,
  type OpcodeName,
  type Packet,
  type Values,
} from "@shardwright/codec";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import { readWithItems } from "./embedded-items.ts";
import { Inbox } from "./inbox.ts";
import { Link } from "./link.ts";

const MAX_FAULTS = 100;

export type Listener = (name: OpcodeName, body: Buffer) => void;
type Test<L extends Layout> = (values: Decoded<L>) => unknown;

/** Sends and awaits packets by their layouts, over one session at a time. */
export class Connection {
  readonly codec: Codec;
  /** Packets that could not be read. */
  readonly faults: string[] = [];
  /** Whether messages wait to be taken. If not, only listeners see them. */
  keeps = true;
  /** Drops deflated messages unread, which is safe with a server whose blocks refer to no history. */
  skipsDeflated = false;
  /** Why the session ended, once it has. */
  closeReason: string | undefined = "not connected";
  readonly #patienceMs: number;
  readonly #inbox = new Inbox();
  /** Called in the order of their coming. */
  readonly #listeners = new Set<{ listener: Listener; only: OpcodeName | undefined }>();
  /** Those that want each opcode, worked out anew after a change. */
  readonly #wanting = new Map<OpcodeName, readonly Listener[]>();
  #link: Link | undefined;

  constructor(codec: Codec, patienceMs: number) {
    this.codec = codec;
    this.#patienceMs = patienceMs;
  }

  get stats() {
    return this.#link?.stats;
  }

  /** Leaves any earlier session, and forgets its messages. */
  open(address: string, port: number): void {
    this.#link?.close();
    this.#inbox.clear();
    const link: Link = new Link(address, port, {
      skipsDeflated: () => this.skipsDeflated,
      delaysAcks: () => !this.keeps,
      message: (opcode, body) => link === this.#link && this.#receive(opcode, body),
      closed: (reason) => {
        if (link !== this.#link) return;
        this.closeReason = reason;
        this.#inbox.wake();
      },
    });
    this.#link = link;
    this.closeReason = undefined;
  }

  /** Lets go of the messages that nobody has taken. */
  forget(): void {
    this.#inbox.clear();
  }

  /** Says goodbye, or with `silently` goes away like a pulled cable. */
  async close(silently = false): Promise<void> {
    if (silently) this.#link?.drop();
    else this.#link?.close();
    await this.#link?.closed;
  }

  readonly sendPacket = (packet: Packet): void => this.#link?.send(packet);

  readonly send = <L extends Layout>(layout: L, values: NoInfer<Values<L>>): void =>
    this.sendPacket(this.codec.encode(layout, values));

  /** Waits until `look` gives something truthy, and returns that. Fails at once if the session ends first. */
  readonly until = <T>(look: () => T, what = String(look), timeoutMs = this.#patienceMs) => {
    const endMs = performance.now() + timeoutMs;
    return this.#inbox.wait(() => {
      const found = look();
      if (found || (!this.closeReason && performance.now() < endMs)) return found;
      const cause = this.closeReason ? `The connection ended (${this.closeReason})` : `${timeoutMs} ms passed`;
      throw new UserError([`${cause} while waiting for ${what}`, ...this.faults.slice(0, 3)].join("; "));
    });
  };

  /** Takes the oldest packet of this layout that passes `test`, waiting for one if need be. */
  readonly expect = <L extends Layout>(layout: L, test?: Test<L>, timeoutMs?: number): Promise<Decoded<L>> =>
    this.until(() => this.take(layout, test, 1)[0], `${layout.name} ${test ?? ""}`.trim(), timeoutMs);

  /** Takes the oldest message with this opcode, unread. */
  readonly expectRaw = (name: OpcodeName, timeoutMs?: number): Promise<Buffer> =>
    this.until(() => this.#inbox.take(name, (body) => body, 1)[0], name, timeoutMs);

  /** Takes the packets of this layout that have come and pass `test`, without waiting. */
  readonly take = <L extends Layout>(layout: L, test?: Test<L>, limit?: number): Decoded<L>[] => {
    const name = this.codec.opcodeNameOf(layout);
    if (!name) throw new CodecError(`${layout.name} is only part of a packet, and has no opcode`);
    const accept = (body: Buffer) => {
      const values = this.#tryRead(layout, body);
      return values && (!test || test(values)) ? values : undefined;
    };
    return this.#inbox.take(name, accept, limit);
  };

  /** Calls back with every message, or each with this opcode, unread, until the returned function is called. */
  readonly listen = (listener: Listener, only?: OpcodeName): (() => void) => {
    const entry = { listener, only };
    this.#listeners.add(entry);
    this.#wanting.clear();
    return () => {
      this.#listeners.delete(entry);
      this.#wanting.clear();
    };
  };

  /** Calls back with each packet of this layout, until the returned function is called. */
  readonly on = <L extends Layout>(layout: L, listener: (values: Decoded<L>) => void): (() => void) => {
    const wanted = this.codec.has(layout) && this.codec.opcodeNameOf(layout);
    return wanted ? this.listen((_, body) => listener(readWithItems(this.codec, layout, body)), wanted) : () => {};
  };

  /** Layouts can share an opcode, so a packet that does not fit this one may be for another. */
  #tryRead<L extends Layout>(layout: L, body: Buffer): Decoded<L> | undefined {
    try {
      return readWithItems(this.codec, layout, body);
    } catch (error) {
      if (error instanceof CodecError) return undefined;
      throw error;
    }
  }

  #receive(opcode: number, bytes: Buffer): void {
    const { name, body } = this.codec.unwrap(opcode, bytes);
    if (!name) return;
    for (const listener of this.#wanting.get(name) ?? this.#findWanting(name)) {
      try {
        listener(name, body);
      } catch (error) {
        if (this.faults.length < MAX_FAULTS) this.faults.push(`${name}: ${messageOf(error)}`);
      }
    }
    if (this.keeps) this.#inbox.keep(name, body);
    this.#inbox.wake();
  }

  #findWanting(name: OpcodeName): readonly Listener[] {
    const found = [...this.#listeners].flatMap(({ listener, only = name }) => (only === name ? [listener] : []));
    this.#wanting.set(name, found);
    return found;
  }
}
