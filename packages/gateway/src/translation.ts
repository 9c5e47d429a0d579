import type { Codec, Packet } from "@shardwright/codec";
import type { ClientRequest, ServerMessage } from "@shardwright/schema/messages/index";
import type { Client, Hub, Packets, Translator } from "./wire/define.ts";

type Encode = (message: ServerMessage, codec: Codec, hub: Hub) => Packets;
type EncodeEach = (message: ServerMessage, client: Client) => Packets;
type Decode = (body: Buffer, client: Client) => ClientRequest | undefined;
type Rewrite = (rest: string, client: Client) => string;

/** Every feature's entries of one kind, by key, in the order of the features. */
function merge<Entry>(tables: readonly (object | undefined)[]): ReadonlyMap<string, readonly Entry[]> {
  const merged = new Map<string, Entry[]>();
  for (const [key, entry] of tables.flatMap((table) => Object.entries(table ?? {}))) {
    merged.set(key, [...(merged.get(key) ?? []), entry]);
  }
  return merged;
}

export const mergeTranslators = (translators: readonly Translator[]) => ({
  encode: merge<Encode>(translators.map(({ encode }) => encode)),
  encodeEach: merge<EncodeEach>(translators.map(({ encodeEach }) => encodeEach)),
  decode: merge<Decode>(translators.map(({ decode }) => decode)),
  commands: merge<Rewrite>(translators.map(({ commands }) => commands)),
});

export function listOf(packets: Packets): readonly Packet[] {
  if (!packets) return [];
  return "opcode" in packets ? [packets] : packets;
}
