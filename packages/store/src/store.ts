import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Service } from "@shardwright/engine";
import type { Config } from "@shardwright/schema/config";
import { type Logs, silentLogs } from "@shardwright/schema/log";
import { saveBatch } from "@shardwright/schema/services/storage";
import { messageOf } from "@shardwright/schema/user-error";
import { lockDataFolder } from "./folder-lock.ts";
import { createHealth, type StoreHealth } from "./health.ts";
import { type Notice, Unavailable } from "./protocol.ts";
import { answerCaller } from "./remote.ts";
import { startThread, type Thread } from "./thread.ts";

const MOST_WAITING = 20_000;
const FIRST_RETRY_MS = 50;
const LONGEST_RETRY_MS = 2000;
/** How long closing waits for saves that the database is not taking. */
const DRAIN_MS = 15_000;

export interface StoreOptions extends Pick<Config, "data" | "database" | "backups"> {
  workerFile: string;
  logs?: Logs;
}

export interface Store {
  /**
   * Saves and loads run in the order of their calls, and wait until the database is back. Anything else rejects with
   * `Unavailable` while it is away.
   */
  call<Request, Answer>(service: Service<Request, Answer>, request: Request): Promise<Answer>;
  /** The same, by the service's name. */
  services: Record<string, (request: unknown) => Promise<unknown>>;
  /** Hears what any process announces on this database, such as a ban. Answers with the function that stops it. */
  onNotice(listener: (notice: Notice) => void): () => void;
  health(): StoreHealth;
  close(): Promise<void>;
}

/** Opens and migrates the database, in a worker that is replaced if it dies. */
export async function openStore(options: StoreOptions, serving = true): Promise<Store> {
  const settings = { data: resolve(options.data), database: options.database, backups: options.backups, serving };
  const log = (options.logs ?? silentLogs)("DATABASE");
  const health = createHealth(options.database ? "postgres" : "embedded", log);
  const listeners = new Set<(notice: Notice) => void>();
  const closing = new AbortController();
  const backOff = (attempt: number) =>
    sleep(Math.min(FIRST_RETRY_MS * 2 ** attempt, LONGEST_RETRY_MS), undefined, closing).catch(() => {});
  const start = () =>
    startThread(options.workerFile, settings, {
      log,
      link: health.setProblem,
      notice(notice) {
        for (const listener of listeners) listener(notice);
      },
    });

  const opened = Promise.resolve().then(async () => {
    if (options.database) return { thread: await start(), unlock: () => {} };
    const unlock = await lockDataFolder(settings.data, (socket) =>
      answerCaller(socket, (service, request) => opened.then(() => ask(service, request))),
    );
    try {
      return { thread: await start(), unlock };
    } catch (error) {
      unlock();
      throw error;
    }
  });
  let thread: Thread = (await opened).thread;

  async function replaceDeadThreads(): Promise<void> {
    for (let attempt = 0; ; attempt++) {
      const reason = await thread.ended;
      if (closing.signal.aborted) return;
      if (attempt === 0) health.setProblem(reason);
      await backOff(attempt);
      if (closing.signal.aborted) return;
      try {
        thread = await start();
        health.setProblem();
        attempt = -1;
        if (closing.signal.aborted) await thread.close();
      } catch (error) {
        health.setProblem(messageOf(error));
      }
    }
  }
  const supervision = replaceDeadThreads();

  async function askUntilTaken(service: string, request: unknown): Promise<unknown> {
    for (let attempt = 0; ; attempt++) {
      try {
        const startedMs = performance.now();
        const answer = await thread.ask(service, request);
        if (service === saveBatch.name) health.recordCommit(performance.now() - startedMs);
        health.setProblem();
        return answer;
      } catch (error) {
        if (!(error instanceof Unavailable) || closing.signal.aborted) throw error;
        health.setProblem(error.message);
        await backOff(attempt);
      }
    }
  }

  const ordered = new Set(thread.queries.flatMap(({ name, inOrder }) => (inOrder ? name : [])));
  let lastInOrder: Promise<unknown> = Promise.resolve();
  let waiting = 0;

  async function ask(service: string, request: unknown): Promise<unknown> {
    if (waiting >= MOST_WAITING) throw new Unavailable("too many requests are waiting for the database");
    waiting++;
    try {
      if (!ordered.has(service)) return await thread.ask(service, request);
      // Copied now, since the caller's objects may change before its turn.
      const copy = structuredClone(request);
      const answer = lastInOrder.then(() => askUntilTaken(service, copy));
      lastInOrder = answer.catch(() => {});
      return await answer;
    } finally {
      waiting--;
    }
  }

  return {
    call: <Request, Answer>(service: Service<Request, Answer>, request: Request) =>
      ask(service.name, request) as Promise<Answer>,
    services: Object.fromEntries(thread.queries.map(({ name }) => [name, (request: unknown) => ask(name, request)])),
    onNotice(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    health: () => health.read(waiting),
    async close() {
      await Promise.race([lastInOrder, sleep(DRAIN_MS, undefined, closing).catch(() => {})]);
      closing.abort();
      await thread.close();
      await supervision;
      (await opened).unlock();
    },
  };
}
