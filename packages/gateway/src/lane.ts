import { setTimeout as sleep } from "node:timers/promises";
import { MessageChannel } from "node:worker_threads";
import { createRing, RingReader, RingWriter } from "@shardwright/engine";
import type { SessionId, SessionInput } from "@shardwright/schema/tick";
import type { Piscina } from "piscina";
import type { MainApi, Ports, WorkerApi, WorkerTask } from "./api.ts";
import { type Calls, connectCalls } from "./calls.ts";
import { readInput } from "./records.ts";

/** Also bounds how much input one tick can be handed. */
const INPUT_RING_BYTES = 1 << 20;
const OUTPUT_RING_BYTES = 8 << 20;
/** A worker that lets this much pile up behind its full ring has stalled, and is ended. */
const MAX_OUTPUT_BACKLOG_BYTES = 64 << 20;
const STOP_MS = 3000;

/** The main thread's end of one life of one worker: its task, its two rings and its sessions. */
export class Lane {
  readonly output: RingWriter;
  readonly input: RingReader;
  readonly calls: Calls<WorkerApi>;
  /** Rejects if the worker ends first. */
  readonly listening: Promise<Ports>;
  /** Gives the cause. */
  readonly ended: Promise<unknown>;
  /** Those that the tick has heard of. */
  readonly sessions = new Set<SessionId>();
  readonly #abort = new AbortController();

  constructor(pool: Piscina, task: Omit<WorkerTask, "input" | "output" | "calls">, api: Omit<MainApi, "listening">) {
    const { port1, port2: calls } = new MessageChannel();
    const rings = { input: createRing(INPUT_RING_BYTES), output: createRing(OUTPUT_RING_BYTES) };
    this.input = new RingReader(rings.input);
    this.output = new RingWriter(rings.output);
    this.ended = pool
      .run({ ...task, ...rings, calls }, { transferList: [calls], signal: this.#abort.signal })
      .catch((error: unknown) => error)
      .finally(() => port1.close());
    let listening: MainApi["listening"] | undefined;
    this.listening = new Promise((resolve, reject) => {
      listening = resolve;
      void this.ended.then(reject);
    });
    this.calls = connectCalls<WorkerApi>(port1, { ...api, listening });
  }

  drain(onInput: (input: SessionInput) => void): void {
    this.input.read(Date.now(), (bytes, start, end) => {
      const input = readInput(bytes, start, end);
      if (input.kind === "connected") this.sessions.add(input.session);
      else if (input.kind === "disconnected") this.sessions.delete(input.session);
      onInput(input);
    });
  }

  flush(): void {
    if (this.output.publish(Date.now())) this.calls.tell("wake");
    if (this.output.backlogBytes > MAX_OUTPUT_BACKLOG_BYTES) this.#abort.abort("it fell too far behind the tick");
  }

  /** Hands over all output, and lets the worker say goodbye to its clients. */
  async stop(): Promise<void> {
    const deadline = setTimeout(() => this.#abort.abort("it did not stop"), STOP_MS);
    for (this.flush(); this.output.backlogBytes > 0 && !this.#abort.signal.aborted; this.flush()) await sleep(5);
    this.calls.tell("stop");
    await this.ended;
    clearTimeout(deadline);
  }
}
