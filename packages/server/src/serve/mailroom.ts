import type { Service, Topic } from "@shardwright/engine";
import type { Logs } from "@shardwright/schema/log";
import type { TickInput } from "@shardwright/schema/tick";
import { messageOf } from "@shardwright/schema/user-error";

/** Notices beyond this many in one tick are dropped and logged. Answers are bounded by what the tick has asked. */
const MAX_WAITING_NOTICES = 50_000;

type Services = Record<string, (request: unknown) => Promise<unknown>>;

/** What the edges hold of the tick. It exists before the world does, so that they can start in any order. */
export class Mailroom {
  readonly services: Services = {};
  readonly #listeners = new Map<string, Set<(payload: unknown) => void>>();
  readonly #logs: Logs;
  #inputs: TickInput[] = [];

  constructor(logs: Logs) {
    this.#logs = logs;
  }

  provide<Request, Answer>(service: Service<Request, Answer>, answer: (request: Request) => Promise<Answer>): void {
    this.services[service.name] = answer as Services[string];
  }

  /** Passes a notice to the next tick. */
  notify<Payload>(topic: Topic<Payload>, payload: Payload): void {
    if (this.#inputs.length < MAX_WAITING_NOTICES) this.#inputs.push({ kind: "notice", topic: topic.name, payload });
    else this.#logs("TICK").warning(`A notice (${topic.name}) was dropped, since too many are waiting`);
  }

  /** Hears what the tick announces. It runs inside the tick, so it must be quick. Returns the way to stop. */
  listen<Payload>(topic: Topic<Payload>, listener: (payload: Payload) => void): () => void {
    const listeners = this.#listeners.get(topic.name) ?? new Set();
    const untyped = listener as (payload: unknown) => void;
    this.#listeners.set(topic.name, listeners.add(untyped));
    return () => listeners.delete(untyped);
  }

  announce(topic: string, payload: unknown): void {
    for (const listener of this.#listeners.get(topic) ?? []) listener(payload);
  }

  /** The work starts once the tick has ended. */
  ask(id: number, service: string, request: unknown): void {
    Promise.resolve()
      .then(() => this.services[service]?.(request) ?? Promise.reject(new Error(`nothing serves ${service}`)))
      .then(
        (value) => this.#inputs.push({ kind: "answer", id, value }),
        (error: unknown) => this.#inputs.push({ kind: "answer", id, error: messageOf(error) }),
      );
  }

  takeInputs(): TickInput[] {
    const inputs = this.#inputs;
    this.#inputs = [];
    return inputs;
  }
}
