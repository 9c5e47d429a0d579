import { setTimeout as sleep } from "node:timers/promises";
import { connect, Empty, type Msg, type NatsConnection } from "@nats-io/transport-node";
import type { Service } from "@shardwright/engine";
import type { Logger } from "@shardwright/schema/log";
import { messageOf, UserError } from "@shardwright/schema/user-error";

/** Answers go in pieces of this size, since NATS takes a megabyte at most. */
const PIECE_BYTES = 256 * 1024;
const RECONNECT_MS = 250;
const PING_MS = 2000;

/** JSON over NATS: each process has one feed that others follow, and answers calls. Nothing is kept while NATS is away. */
export interface Bus {
  isConnected(): boolean;
  publish(node: string, json: string): void;
  /** Each of these two returns the way to stop. */
  follow<Packet>(node: string, hear: (packet: Packet) => void): () => void;
  serve<Request, Answer>(
    node: string,
    service: Service<Request, Answer>,
    answer: (request: Request) => Answer | Promise<Answer>,
  ): () => void;
  call<Request, Answer>(node: string, service: Service<Request, Answer>, request: NoInfer<Request>): Promise<Answer>;
  close(): Promise<void>;
}

async function open(url: string): Promise<NatsConnection> {
  const urls = url.split(",");
  if (!urls.every((one) => URL.canParse(one))) throw new UserError("The cluster.nats setting is not a valid URL.");
  const servers = urls.map((one) => new URL(one));
  const { username = "", password = "", protocol } = servers[0] ?? {};
  const [user, pass] = [decodeURIComponent(username), decodeURIComponent(password)];
  const hosts = servers.map(({ host }) => host);
  return connect({
    servers: hosts,
    ...(pass ? { user, pass } : user && { token: user }),
    ...(protocol === "tls:" && { tls: {} }),
    name: "shardwright",
    timeout: 5000,
    maxReconnectAttempts: -1,
    reconnectTimeWait: RECONNECT_MS,
    pingInterval: PING_MS,
    ignoreAuthErrorAbort: true,
    noAsyncTraces: true,
  }).catch((error) => {
    throw new UserError(`Cannot reach NATS at ${hosts.join(", ")}: ${messageOf(error)}.`);
  });
}

export async function connectBus(url: string, patienceMs: number, log: Logger): Promise<Bus> {
  const nats = await open(url);
  let isConnected = true;

  void (async () => {
    for await (const { type } of nats.status()) {
      if (type !== "disconnect" && type !== "reconnect") continue;
      isConnected = type === "reconnect";
      if (isConnected) log.info("NATS is back.");
      else log.warning("NATS is away. Play goes on, but nothing passes between the processes until it is back.");
    }
  })();

  function subscribe(subject: string, hear: (message: Msg) => unknown): () => void {
    const report = (error: unknown) => log.error(`A message on ${subject} failed: ${messageOf(error)}`);
    const subscription = nats.subscribe(subject, {
      callback: (fault, message) => void (fault ? report(fault) : (async () => hear(message))().catch(report)),
    });
    return () => subscription.unsubscribe();
  }

  return {
    isConnected: () => isConnected,
    publish(node, json) {
      if (isConnected) nats.publish(`shardwright.${node}.feed`, json);
    },
    follow: (node, hear) => subscribe(`shardwright.${node}.feed`, (message) => hear(message.json())),
    serve: (node, service, answer) =>
      subscribe(`shardwright.${node}.${service.name}`, async (message) => {
        const outcome = await (async () => ({ value: await answer(message.json()) }))().catch((error) => ({
          error: messageOf(error),
        }));
        if (!isConnected) return;
        const bytes = Buffer.from(JSON.stringify(outcome));
        for (let at = 0; at < bytes.length; at += PIECE_BYTES) message.respond(bytes.subarray(at, at + PIECE_BYTES));
        message.respond(Empty);
      }),
    async call(node, service, request) {
      if (!isConnected) throw new Error("NATS is away");
      const subject = `shardwright.${node}.${service.name}`;
      const options = { strategy: "sentinel", maxWait: patienceMs } as const;
      const pieces: Uint8Array[] = [];
      for await (const { data } of await nats.requestMany(subject, JSON.stringify(request), options)) pieces.push(data);
      if (pieces.at(-1)?.length !== 0) throw new Error("the other process did not answer");
      const outcome = JSON.parse(Buffer.concat(pieces).toString());
      if ("error" in outcome) throw new Error(outcome.error);
      return outcome.value;
    },
    async close() {
      // What was last shared should still arrive, but a server that has hung must not hold up the exit.
      if (isConnected) await Promise.race([nats.flush().catch(() => {}), sleep(PING_MS, undefined, { ref: false })]);
      isConnected = false;
      await nats.close();
    },
  };
}
