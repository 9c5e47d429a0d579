import type { Codec, Packet } from "@shardwright/codec";
import { RingReader, RingWriter } from "@shardwright/engine";
import type { Logger } from "@shardwright/schema/log";
import type { ClientRequest, ServerMessage } from "@shardwright/schema/messages/index";
import type { SpawnFeed } from "@shardwright/schema/spawn";
import type { SessionId } from "@shardwright/schema/tick";
import { type CloseReason, prepareMessage } from "@shardwright/transport";
import { MAX_WORKERS, type WorkerTask } from "./api.ts";
import type { Context } from "./context.ts";
import type { Peer } from "./peer.ts";
import { readOutput, writeInput } from "./records.ts";
import { createStates } from "./states.ts";
import { listOf, mergeTranslators } from "./translation.ts";
import type { Client, Hub, Translator } from "./wire/define.ts";
import { WorldClient } from "./world-client.ts";

/** While this much waits behind a full ring, clients' messages go unacknowledged, and so come again. */
const MAX_INPUT_BACKLOG_BYTES = 1 << 20;
/** Translators that pace their updates get a turn this often, even when the tick is silent. */
const LONGEST_BATCH_MS = 100;
const FARTHEST = 1e6;

/** Stands between a worker's clients and the tick, and runs the translators. A throw costs only its own message. */
export class WorkerHub implements Hub {
  readonly state: Hub["state"] = createStates<Hub>(this);
  readonly clients = new Map<SessionId, WorldClient>();
  readonly log: Logger;
  readonly feeds: readonly SpawnFeed[];
  readonly input: RingWriter;
  readonly output: RingReader;
  readonly #context: Context;
  readonly #task: WorkerTask;
  readonly #translators: readonly Translator[];
  readonly #tables;
  #batchEndsAtMs = 0;

  constructor(context: Context, task: WorkerTask, translators: readonly Translator[]) {
    this.log = context.log;
    this.input = new RingWriter(task.input);
    this.output = new RingReader(task.output);
    this.#context = context;
    this.#task = task;
    this.#translators = translators;
    this.#tables = mergeTranslators(translators);
    this.feeds = translators.flatMap((translator) => translator.feed?.(this) ?? []);
  }

  get isBusy(): boolean {
    return this.input.backlogBytes > MAX_INPUT_BACKLOG_BYTES;
  }

  clockMs(): number {
    return performance.now() >>> 0;
  }

  open(peer: Peer, codec: Codec, accountId: number, characterId: number): WorldClient {
    const session = (Atomics.add(this.#task.serials, 0, 1) + 1) * MAX_WORKERS + this.#task.index;
    peer.id = session;
    const client = new WorldClient(this, peer, codec, accountId, characterId);
    this.clients.set(session, client);
    this.#eachTranslator("a greeting", (translator) => translator.opened?.(client));
    writeInput(this.input, { kind: "connected", session, accountId, characterId, clientVersion: codec.version });
    return client;
  }

  close(client: WorldClient, reason: CloseReason): void {
    this.clients.delete(client.id);
    this.#eachTranslator("a farewell", (translator) => translator.closed?.(client));
    writeInput(this.input, { kind: "disconnected", session: client.id });
    if (reason === "backlog" || reason === "corrupt" || reason === "idle") {
      this.log.info(`Dropped the client at ${client.address}: ${reason}.`, { characterId: client.characterId });
    }
  }

  receive(client: WorldClient, packet: Packet): void {
    const { tally, tracer } = this.#context;
    tracer.trace(client.id, "in", client.codec, packet);
    const { name, body } = client.codec.unwrap(packet.opcode, packet.body);
    const decoders = name && this.#tables.decode.get(name);
    if (!name || !decoders) tally.unservedRequest(name);
    else {
      for (const decode of decoders) {
        try {
          const request = decode(body, client);
          if (!request) continue;
          this.#submit(client, request);
          return;
        } catch (error) {
          tally.unreadableRequest(name, error);
        }
      }
    }
  }

  /** Handles all that the tick has sent. */
  readOutput(): void {
    this.output.read(Date.now(), (bytes, start, end) => {
      try {
        readOutput(bytes, start, end, this);
      } catch (error) {
        this.#context.tally.failure("a change to a spawn", error);
      }
    });
    this.endBatchSoon();
  }

  endBatchSoon(): void {
    this.#batchEndsAtMs = 0;
    this.#context.flushSoon();
  }

  /** Ends the batch if that is due, and says when it next will be. */
  endBatch(nowMs: number): number {
    if (nowMs >= this.#batchEndsAtMs) {
      this.#batchEndsAtMs = nowMs + LONGEST_BATCH_MS;
      this.#eachTranslator("a tick's updates", (translator) => translator.batchEnded?.(this));
    }
    return this.clients.size > 0 ? this.#batchEndsAtMs : Number.POSITIVE_INFINITY;
  }

  deliver(sessions: readonly SessionId[], message: ServerMessage): void {
    const byVersion = new Map<Codec, WorldClient[]>();
    for (const session of sessions) {
      const client = this.clients.get(session);
      if (client && !byVersion.get(client.codec)?.push(client)) byVersion.set(client.codec, [client]);
    }
    const shared = this.#tables.encode.get(message.type) ?? [];
    const individual = this.#tables.encodeEach.get(message.type) ?? [];
    if (shared.length + individual.length === 0) this.#context.tally.failure(message.type, "it has no translator");
    for (const [codec, clients] of byVersion) {
      for (const encode of shared) {
        this.#guard(message.type, () => {
          for (const packet of listOf(encode(message, codec, this))) this.broadcast(clients, packet);
        });
      }
      for (const encode of individual) {
        for (const client of clients) {
          this.#guard(message.type, () => {
            for (const packet of listOf(encode(message, client))) client.send(packet);
          });
        }
      }
    }
  }

  broadcast(clients: Iterable<Client>, packet: Packet, isDense = false): void {
    const prepared = prepareMessage(packet.opcode, packet.body, isDense);
    for (const client of clients) if (client instanceof WorldClient) client.peer.send(packet, prepared);
  }

  #submit(client: Client, request: ClientRequest): void {
    if (request.type === "move" && !isPlausible(request)) {
      this.#context.tally.drop("badPosition");
      return;
    }
    if (request.type === "command") {
      for (const rewrite of this.#tables.commands.get(request.name) ?? []) request.rest = rewrite(request.rest, client);
    }
    writeInput(this.input, { kind: "request", session: client.id, request });
  }

  #eachTranslator(what: string, call: (translator: Translator) => void): void {
    for (const translator of this.#translators) this.#guard(what, () => call(translator));
  }

  #guard(what: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#context.tally.failure(what, error);
    }
  }
}

/** A sum is finite only if all its terms are. */
const isPlausible = (pose: Extract<ClientRequest, { type: "move" }>): boolean =>
  Math.abs(pose.x) + Math.abs(pose.y) + Math.abs(pose.z) < FARTHEST &&
  Number.isFinite(pose.heading + pose.pitch + pose.roll + pose.speed + pose.toX + pose.toY + pose.toZ);
