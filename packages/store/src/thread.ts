import { Worker } from "node:worker_threads";
import type { Logger } from "@shardwright/schema/log";
import {
  errorOf,
  type FromWorker,
  type Notice,
  type Outcome,
  type ToWorker,
  Unavailable,
  unwrap,
  type WorkerSettings,
} from "./protocol.ts";
import { createPulse, watchPulse } from "./pulse.ts";

const CLOSE_MS = 10_000;
const LONGEST_STATEMENT_MS = 20_000;

export interface Thread {
  queries: { name: string; inOrder: boolean }[];
  ask(service: string, request: unknown): Promise<unknown>;
  /** Resolves once the thread is gone, with the reason. */
  ended: Promise<string>;
  close(): Promise<void>;
}

interface ThreadEvents {
  log: Logger;
  notice(notice: Notice): void;
  link(problem?: string): void;
}

/** Starts one store worker. Rejects, once the worker is gone, if it could not open the database. */
export function startThread(file: string, settings: WorkerSettings, events: ThreadEvents): Promise<Thread> {
  const pulse = createPulse();
  const worker = new Worker(file, {
    workerData: { ...settings, pulse },
    resourceLimits: { maxYoungGenerationSizeMb: 8 },
  });
  const post = (message: ToWorker): void => worker.postMessage(message);
  const waiting = new Map<number, (outcome: Outcome) => void>();
  let nextId = 0;
  let cause = new Error("the store's worker stopped");
  let isGone = false;

  worker.on("error", (error) => {
    cause = error;
  });
  const ended = new Promise<string>((resolve) => {
    worker.once("exit", () => {
      isGone = true;
      for (const settle of waiting.values()) settle({ failure: { name: "Unavailable", message: cause.message } });
      resolve(cause.message);
    });
  });

  async function ask(service: string, request: unknown): Promise<unknown> {
    if (isGone) throw new Unavailable(cause.message);
    const id = nextId++;
    post({ kind: "call", id, service, request });
    const outcome = await new Promise<Outcome>((resolve) => waiting.set(id, resolve));
    waiting.delete(id);
    return unwrap(outcome);
  }

  async function close(): Promise<void> {
    post({ kind: "close" });
    const timer = setTimeout(() => worker.terminate(), CLOSE_MS);
    await ended;
    clearTimeout(timer);
  }

  function abandon(error: Error): void {
    cause = error;
    void worker.terminate();
  }

  // Opening and migrating may take as long as they need, and so may a command that has the database to itself.
  function watch(): void {
    const onStuck = () => abandon(new Error(`a statement did not end within ${LONGEST_STATEMENT_MS / 1000} s`));
    if (settings.serving) ended.then(watchPulse(pulse, LONGEST_STATEMENT_MS, onStuck));
  }

  return new Promise((resolve, reject) => {
    ended.then(() => reject(cause));
    worker.on("message", (message: FromWorker) => {
      if (message.kind === "answer") waiting.get(message.id)?.(message.outcome);
      else if (message.kind === "notice") events.notice(message.notice);
      else if (message.kind === "link") events.link(message.problem);
      else if (message.kind === "log") events.log[message.type](message.text, message.fields);
      else if (message.kind === "failed") abandon(errorOf(message.failure));
      else {
        watch();
        resolve({ queries: message.queries, ask, ended, close });
      }
    });
  });
}
