import { CodecError, type Dialect, type Layout, type OpcodeName, pickVersion } from "./layout.ts";
import { fixedSize, type Plan, planOf } from "./plan.ts";
import { compileReader, type MeasureEmbedded, type Reader } from "./reader.ts";
import { locate, type Slot, slotAt } from "./slot.ts";
import type { Decoded, Values } from "./values.ts";
import { compileWriter, type Writer } from "./writer.ts";

/** A message, ready for a session. */
export interface Packet {
  readonly opcode: number;
  readonly body: Buffer;
}

const COMMAND_OPCODE = "OP_ClientCmdMsg";
/** Before a command's body: a u32 length of all that follows, `ff`, and the command's own u16 opcode. */
const COMMAND_HEADER = 7;
const EMPTY = new Uint8Array();

interface Compiled {
  readonly plan: Plan;
  measure?: Writer;
  write?: Writer;
  size?: number;
  read?: Reader;
}

const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Reads and writes packets for one client version. Each layout is compiled at its first use, so keep the codec. */
export class Codec {
  readonly version: number;
  readonly #dialect: Dialect;
  readonly #opcodeNames: Map<number, OpcodeName>;
  readonly #compiled = new Map<Layout, Compiled | undefined>();

  constructor(version: number, dialect: Dialect) {
    this.version = version;
    this.#dialect = dialect;
    this.#opcodeNames = new Map(Object.entries(dialect.opcodes).map(([name, opcode]) => [opcode, name as OpcodeName]));
  }

  opcode(name: OpcodeName): number | undefined {
    return this.#dialect.opcodes[name];
  }

  opcodeName(opcode: number): OpcodeName | undefined {
    return this.#opcodeNames.get(opcode);
  }

  opcodeNameOf({ opcode }: Layout): OpcodeName | undefined {
    return typeof opcode === "object" ? pickVersion(opcode, this.version) : opcode;
  }

  /** Whether this client knows the layout, and its opcode if it has one. */
  has(layout: Layout): boolean {
    const name = this.opcodeNameOf(layout);
    return this.#find(layout) !== undefined && (!name || this.opcode(name) !== undefined);
  }

  /** The whole message: the layout's opcode and body, wrapped if it is a command. */
  encode<L extends Layout>(layout: L, values: NoInfer<Values<L>>): Packet {
    const name = this.opcodeNameOf(layout);
    if (!name) throw new CodecError(`${layout.name} is only part of a packet, and has no opcode`);
    if (layout.command) return this.#wrap(name, this.write(layout, values, COMMAND_HEADER));
    return { opcode: this.#needOpcode(name), body: this.write(layout, values) };
  }

  /** A message whose body is empty, or made by hand. */
  packet(name: OpcodeName, body: Uint8Array = EMPTY): Packet {
    return { opcode: this.#needOpcode(name), body: asBuffer(body) };
  }

  /** A command whose body is these parts, one after another. */
  command(name: OpcodeName, ...parts: Uint8Array[]): Packet {
    const body = Buffer.allocUnsafe(parts.reduce((length, part) => length + part.length, COMMAND_HEADER));
    let at = COMMAND_HEADER;
    for (const part of parts) {
      body.set(part, at);
      at += part.length;
    }
    return this.#wrap(name, body);
  }

  /** A message's name and body; for a command, those of the command inside. */
  unwrap(opcode: number, bytes: Uint8Array): { name: OpcodeName | undefined; body: Buffer } {
    const [name, body] = [this.opcodeName(opcode), asBuffer(bytes)];
    if (name !== COMMAND_OPCODE || body.length < COMMAND_HEADER || body[4] !== 0xff) return { name, body };
    return { name: this.opcodeName(body.readUInt16LE(5)), body: body.subarray(COMMAND_HEADER) };
  }

  /** The body, after `headroom` zero bytes that the caller can fill with a header. */
  write<L extends Layout>(layout: L, values: NoInfer<Values<L>>, headroom = 0): Buffer {
    const compiled = this.#need(layout);
    compiled.measure ??= compileWriter(compiled.plan, true);
    compiled.write ??= compileWriter(compiled.plan, false);
    const bytes = Buffer.allocUnsafe(compiled.measure(values, headroom)).fill(0);
    compiled.write(values, headroom, bytes);
    return bytes;
  }

  /** Throws a `CodecError` when the packet is too short, and ignores what follows the last field. */
  read<L extends Layout>(layout: L, bytes: Uint8Array): Decoded<L> {
    return this.readAt(layout, bytes, 0).values;
  }

  /** Without `measure`, an embedded packet takes all the bytes that are left, and the fields after it stay zero. */
  readAt<L extends Layout>(layout: L, bytes: Uint8Array, at: number, measure?: MeasureEmbedded) {
    const compiled = this.#need(layout);
    compiled.read ??= compileReader(compiled.plan, Object.values(layout.versions).map(planOf), layout.name);
    return compiled.read(asBuffer(bytes), at, measure) as { values: Decoded<L>; end: number };
  }

  /** The length of a layout that has no text, lists or conditions. */
  sizeOf(layout: Layout): number {
    const compiled = this.#need(layout);
    compiled.size ??= fixedSize(compiled.plan);
    const { size } = compiled;
    if (Number.isNaN(size)) throw new CodecError(`${layout.name} has no fixed size for client ${this.version}`);
    return size;
  }

  /** Where a field such as `effects.3.icon` starts, if this version has it at a fixed place. Look it up once. */
  offsetOf(layout: Layout, path: string): number | undefined {
    return locate(this.#need(layout).plan, path)?.offset;
  }

  /** Access to one number, colour or padded text, if this version has it at a fixed place. Look it up once. */
  slot<T = number>(layout: Layout, path: string): Slot<T> | undefined {
    return slotAt(this.#need(layout).plan, path);
  }

  #wrap(name: OpcodeName, body: Buffer): Packet {
    body.writeUInt32LE(body.length - 4);
    body[4] = 0xff;
    body.writeUInt16LE(this.#needOpcode(name), 5);
    return { opcode: this.#needOpcode(COMMAND_OPCODE), body };
  }

  #needOpcode(name: OpcodeName): number {
    const opcode = this.opcode(name);
    if (opcode === undefined) throw new CodecError(`client ${this.version} has no ${name}`);
    return opcode;
  }

  #find(layout: Layout): Compiled | undefined {
    const known = this.#compiled.get(layout);
    if (known || this.#compiled.has(layout)) return known;
    const fields = pickVersion(this.#dialect.layouts?.[layout.name] ?? layout.versions, this.version);
    const compiled = fields && { plan: planOf(fields) };
    this.#compiled.set(layout, compiled);
    return compiled;
  }

  #need(layout: Layout): Compiled {
    const compiled = this.#find(layout);
    if (!compiled) throw new CodecError(`client ${this.version} has no layout for ${layout.name}`);
    return compiled;
  }
}

/** A lookup of the codec for a client version, from the first dialect that covers it. */
export function createCodecs(dialects: readonly Dialect[]): (version: number) => Codec | undefined {
  const codecs = new Map<number, Codec>();
  return (version) => {
    const known = codecs.get(version);
    if (known) return known;
    const dialect = dialects.find(({ first, last }) => first <= version && version <= last);
    return dialect && codecs.set(version, new Codec(version, dialect)).get(version);
  };
}
