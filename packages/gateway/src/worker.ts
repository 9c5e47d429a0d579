import { setTimeout as sleep } from "node:timers/promises";
import { Flusher } from "@shardwright/engine";
import { UserError } from "@shardwright/schema/user-error";
import type { MainApi, WorkerApi, WorkerFigures, WorkerTask } from "./api.ts";
import { connectCalls } from "./calls.ts";
import { createContext } from "./context.ts";
import { WorkerHub } from "./hub.ts";
import { serveLogin } from "./login/login-port.ts";
import { addCounts } from "./stats.ts";
import { UdpPort } from "./udp-port.ts";
import { translators } from "./wire/index.ts";
import { serveWorld } from "./world-port.ts";

/** How soon input that found its ring full is offered again. */
const RETRY_MS = 20;
const GOODBYE_MS = 1000;
const LOAD_PERIOD_MS = 1000;

/** One long-lived task. It ends when told to stop, or gives the text of a fault that the user can mend. */
export default async function serve(task: WorkerTask): Promise<string | undefined> {
  let stop = (): void => {};
  const stopped = new Promise<void>((resolve) => {
    stop = resolve;
  });
  const api: WorkerApi = {
    wake: () => hub.readOutput(),
    figures: () => figuresOf(),
    trace: (tapped, isLogging) => context.tracer.follow(tapped, isLogging),
    stop,
  };
  const main = connectCalls<MainApi>(task.calls, api);
  const flusher = new Flusher((nowMs) => {
    const dueAtMs = Math.min(hub.endBatch(nowMs), world.listener.flush(nowMs), login.listener.flush(nowMs));
    hub.input.publish(Date.now());
    return hub.input.backlogBytes > 0 ? Math.min(dueAtMs, nowMs + RETRY_MS) : dueAtMs;
  });
  const context = createContext(main, task.dialects, () => flusher.soon());
  const hub = new WorkerHub(context, task, translators);
  const world = new UdpPort(context, serveWorld(context, hub));
  const login = new UdpPort(context, serveLogin(context));
  const measureLoad = createLoadMeter();

  function figuresOf(): WorkerFigures {
    const dropped = { ...context.tally.dropped };
    for (const port of [world, login]) addCounts(dropped, port.listener.dropped);
    return {
      load: measureLoad(),
      loginSessions: login.peers.size,
      dropped,
      unserved: context.tally.unserved,
      inputBytes: hub.input.unreadBytes + hub.input.backlogBytes,
      outputWaitMs: hub.output.waitMs,
      sessions: [...hub.clients.values()].map(({ id, accountId, characterId, codec, address, peer }) => ({
        session: id,
        ...peer.session.stats,
        accountId,
        characterId,
        clientVersion: codec.version,
        address,
      })),
    };
  }

  try {
    const loginPort = task.loginPort === undefined ? undefined : await login.bind(task.bind, task.loginPort);
    const worldPort = await world.bind(task.bind, task.worldPort);
    if (!world.growBuffers() && task.index === 0) {
      context.log.warning(
        "UDP buffers are under 4 MiB, so a crowd may see resends. On Linux, raise net.core.rmem_max.",
      );
    }
    if (loginPort !== undefined) login.growBuffers();
    main.tell("listening", { worldPort, loginPort });
    await stopped;
    hub.endBatch(performance.now());
    for (const peer of [...world.peers, ...login.peers]) peer.close();
    const untilMs = performance.now() + GOODBYE_MS;
    while (world.peers.size + login.peers.size > 0 && performance.now() < untilMs) await sleep(5);
    return undefined;
  } catch (error) {
    if (error instanceof UserError) return error.message;
    throw error;
  } finally {
    flusher.stop();
    world.close();
    login.close();
  }
}

function createLoadMeter(): () => number {
  let since = performance.eventLoopUtilization();
  let load: number | undefined;
  return () => {
    const { idle, active, utilization } = performance.eventLoopUtilization(since);
    if (idle + active < LOAD_PERIOD_MS) return load ?? utilization;
    since = performance.eventLoopUtilization();
    load = utilization;
    return load;
  };
}
