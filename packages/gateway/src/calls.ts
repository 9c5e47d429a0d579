import type { MessagePort } from "node:worker_threads";
import { messageOf } from "@shardwright/schema/user-error";

type Methods<Api> = Record<keyof Api, (...args: never[]) => unknown>;
type Envelope = { id?: number; method: string; args: unknown[] } | { id: number; value?: unknown; error?: string };

export interface Calls<Remote extends Methods<Remote>> {
  /** Rejects if the other side throws or goes away. */
  ask<Name extends keyof Remote & string>(
    method: Name,
    ...args: Parameters<Remote[Name]>
  ): Promise<Awaited<ReturnType<Remote[Name]>>>;
  /** Wants no answer. */
  tell<Name extends keyof Remote & string>(method: Name, ...args: Parameters<Remote[Name]>): void;
}

/** Serves `local` over a port between two threads, and calls what the other side serves. */
export function connectCalls<Remote extends Methods<Remote>>(port: MessagePort, local: object): Calls<Remote> {
  const waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  let lastId = 0;
  let isClosed = false;
  const gone = () => new Error("the other thread has ended");

  port.on("message", async (envelope: Envelope) => {
    if (!("method" in envelope)) {
      const caller = waiting.get(envelope.id);
      waiting.delete(envelope.id);
      return envelope.error === undefined ? caller?.resolve(envelope.value) : caller?.reject(new Error(envelope.error));
    }
    const { id, method, args } = envelope;
    const run = () => Reflect.apply(Reflect.get(local, method), local, args);
    if (id === undefined) return run();
    try {
      port.postMessage({ id, value: await run() });
    } catch (error) {
      port.postMessage({ id, error: messageOf(error) });
    }
  });
  port.on("close", () => {
    isClosed = true;
    for (const caller of waiting.values()) caller.reject(gone());
  });

  return {
    ask: (method, ...args) =>
      new Promise((resolve, reject) => {
        if (isClosed) return reject(gone());
        waiting.set(++lastId, { resolve, reject });
        port.postMessage({ id: lastId, method, args });
      }),
    tell: (method, ...args) => port.postMessage({ method, args }),
  };
}
