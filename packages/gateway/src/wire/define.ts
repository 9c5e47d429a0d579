import type { Codec, OpcodeName, Packet } from "@shardwright/codec";
import type { Logger } from "@shardwright/schema/log";
import type { ClientRequest, MessageOf, ServerMessage } from "@shardwright/schema/messages/index";
import type { SpawnFeed } from "@shardwright/schema/spawn";
import type { SessionId } from "@shardwright/schema/tick";

/** One worker thread, as translators see it. */
export interface Hub {
  readonly log: Logger;
  /** The server's clock as clients know it, from the replies to their statistics. */
  clockMs(): number;
  /** What `create` made for this worker, at its first use. The function itself is the key. */
  state<State>(create: (hub: Hub) => State): State;
  /**
   * Sends one packet to clients of one version, framed and compressed once.
   * `isDense` says that the body is packed already, and not worth deflating.
   */
  broadcast(clients: Iterable<Client>, packet: Packet, isDense?: boolean): void;
}

/** One character's connection to a world port. */
export interface Client {
  readonly id: SessionId;
  readonly accountId: number;
  readonly characterId: number;
  readonly address: string;
  readonly codec: Codec;
  readonly hub: Hub;
  /** Bytes that wait for room in the send window: 0 unless the client is behind. */
  readonly backlogBytes: number;
  /** What `create` made for this client, at its first use. The function itself is the key. */
  state<State>(create: (client: Client) => State): State;
  /** Copies the body at once. */
  send(packet: Packet, isDense?: boolean): void;
  /** Ends the session once everything before it has been sent. */
  close(): void;
}

export type Packets = Packet | readonly Packet[] | undefined;

/** Translates one feature's messages to packets, and packets to its requests. */
export interface Translator {
  /** For messages that are the same for all: each runs once per client version. */
  encode?: { [Type in ServerMessage["type"]]?: (message: MessageOf<Type>, codec: Codec, hub: Hub) => Packets };
  /** For messages that depend on what a client already has: each runs once per recipient, after any `encode`. */
  encodeEach?: { [Type in ServerMessage["type"]]?: (message: MessageOf<Type>, client: Client) => Packets };
  /**
   * Features may share an opcode: the first to give a request wins. A decoder may also answer by itself with
   * `client.send`. A throw is counted, and costs only that packet.
   */
  decode?: { [Name in OpcodeName]?: (body: Buffer, client: Client) => ClientRequest | undefined };
  /** Rewrites a slash command's arguments where they differ by client version. */
  commands?: Record<string, (rest: string, client: Client) => string>;
  /** Gives the receiver of the tick's spawn feed. Its `pose` arguments are reused between calls. */
  feed?(hub: Hub): SpawnFeed;
  /** Runs once the code has been accepted, and before the tick hears of the client. */
  opened?(client: Client): void;
  closed?(client: Client): void;
  /** Runs just before sending: after a tick's output, when a backlog clears, and every 100 ms while there are clients. */
  batchEnded?(hub: Hub): void;
}

export const defineWire = (translator: Translator): Translator => translator;
