import { randomInt } from "node:crypto";
import type { Dialect } from "@shardwright/codec";
import type { ConsoleServer } from "@shardwright/console";
import { openContent } from "@shardwright/content";
import { type Gateway, startGateway } from "@shardwright/gateway";
import type { Config } from "@shardwright/schema/config";
import type { Logs } from "@shardwright/schema/log";
import { verifyPackPassword } from "@shardwright/schema/services/channels";
import { contentRefused } from "@shardwright/schema/services/content";
import { shuttingDown, summariseTicks } from "@shardwright/schema/services/operator";
import { UserError } from "@shardwright/schema/user-error";
import { createScripting } from "@shardwright/scripting";
import { openStore, type Store } from "@shardwright/store";
import { isAtRest } from "@shardwright/systems/game";
import { schedule } from "@shardwright/systems/schedule";
import type { Membership } from "../cluster/index.ts";
import { startObservation } from "../console/observation.ts";
import { type Access, createAccess } from "../lobby/index.ts";
import { contentSources } from "../packs.ts";
import { startRecorder } from "../replay/recorder.ts";
import { workerFile } from "../worker-file.ts";
import { advertisedAddress } from "./addresses.ts";
import { followDiscordSettings } from "./discord.ts";
import { type Host, startHost } from "./host.ts";
import { Mailroom } from "./mailroom.ts";
import { zoneReader } from "./zone-reader.ts";

const START_LIMIT_MS = 60_000;
const SAVE_LIMIT_MS = 30_000;

export interface Server {
  /** Where clients should be pointed. */
  readonly address: string;
  readonly loginPort: number;
  readonly host: Host;
  readonly mailroom: Mailroom;
  readonly gateway: Gateway;
  readonly store: Store;
  /** Undefined if it is switched off. */
  readonly console: ConsoleServer | undefined;
  /** Undefined if this process is the whole world. */
  readonly cluster: Membership | undefined;
  /** Saves everyone and says goodbye. Resolves to false if the database never took the last saves. */
  stop(): Promise<boolean>;
}

/** Resolves once players can log in. If a part fails to start, those before it are closed again. */
export async function startServer(config: Config, logs: Logs): Promise<Server> {
  if (config.cluster.nats && !config.database) {
    throw new UserError("--cluster needs --database postgres://…, since the processes share one database.");
  }
  const closers: (() => unknown)[] = [];
  const closeAll = async () => {
    for (const close of closers.splice(0).reverse()) await close();
  };
  try {
    const parts = await assemble(config, logs, (close) => closers.push(close));
    const stop = async () => {
      parts.mailroom.notify(shuttingDown, null);
      const isSaved = await parts.host.until(
        (world) => world.resources.players.closed && isAtRest(world),
        SAVE_LIMIT_MS,
      );
      await closeAll();
      return isSaved;
    };
    let stopping: Promise<boolean> | undefined;
    return { ...parts, stop: () => (stopping ??= stop()) };
  } catch (error) {
    await closeAll();
    throw error;
  }
}

async function assemble(config: Config, written: Logs, atClose: (close: () => unknown) => void) {
  const stepMs = 1000 / config.tickRate;
  const observation = startObservation(stepMs, written);
  atClose(observation.close);
  const { logs, profiler } = observation;
  const mailroom = new Mailroom(logs);
  let host: Host | undefined;
  const closing = <Part extends { close(): unknown }>(part: Part) => {
    atClose(() => part.close());
    return part;
  };

  // Each has a thread of its own, so they open side by side.
  const opening = [
    openStore({ ...config, workerFile: workerFile("store"), logs }).then(closing),
    openContent({
      ...contentSources(config),
      logs,
      onChange: (content, changes) => host?.swapContent(content, changes),
      onRefused: (report) => mailroom.notify(contentRefused, report),
    }).then(closing),
  ] as const;
  // Its libraries load while this thread has nothing else to do.
  const consoleModule = import("../console/index.ts");
  const scripting = createScripting();
  await Promise.allSettled([...opening, consoleModule, scripting]);
  const [store, packs] = await Promise.all(opening);
  // First, since a cluster replaces some of them.
  Object.assign(mailroom.services, store.services, packs.services);

  const address = advertisedAddress(config);
  const readZone = zoneReader();
  let cluster: Membership | undefined;
  if (config.cluster.nats) {
    const { enterCluster } = await import("../cluster/index.ts");
    const issueHere: Access["issueHere"] = (admission) => access.issueHere(admission);
    const parts = { store, mailroom, logs, issueHere, content: () => packs.content };
    cluster = closing(await enterCluster(config.cluster.nats, config, parts));
  }
  const access: Access = closing(
    createAccess({
      store,
      config,
      logs,
      content: () => packs.content,
      players: () => host?.world.resources.directory.byId.size ?? 0,
      issue: cluster?.issue,
      portFor(zoneId) {
        void readZone(packs.content, zoneId);
        return {
          address,
          lanAddress: config.lanAddress,
          port: gateway.worldPorts[zoneId % gateway.worldPorts.length] ?? 0,
        };
      },
      notify: (topic, payload) => mailroom.notify(topic, payload),
    }),
  );
  access.attend(mailroom);
  mailroom.provide(summariseTicks, observation.summarise);
  mailroom.provide(
    verifyPackPassword,
    async ({ channelId, secret }) => packs.content.channels.get(channelId)?.password === secret,
  );

  const gateway: Gateway = await startGateway({
    ...config,
    workerFile: workerFile("gateway"),
    lobby: access.lobby,
    logs,
    dialects: packs.content.clientVersions.list().map(({ data }) => data as Dialect),
  });
  atClose(() => gateway.stop());

  const { name, tunables, seed = randomInt(2 ** 31) } = config;
  const settings = { name, tunables, seed, stepMs, isClustered: cluster !== undefined };
  const features = schedule((await scripting).features);
  const { file } = config.record;
  host = startHost({
    witness: file ? closing(await startRecorder(file, contentSources(config), logs("RECORD"))) : undefined,
    features: cluster?.clustered(features) ?? features,
    content: packs.content,
    settings,
    mailroom,
    gateway,
    logs,
    profiler,
  });
  atClose(host.stop);
  if (!(await host.until((world) => world.resources.asks.open.size === 0, START_LIMIT_MS))) {
    throw new UserError("The database did not hand over the world's stored state within a minute.");
  }
  await cluster?.open(host);
  const { openConsole } = await consoleModule;
  closing(await followDiscordSettings(host.world, mailroom, cluster?.isLeader));
  const web = await openConsole(config, { host, mailroom, gateway, store, packs, access, observation });
  atClose(() => web?.close());
  return { address, loginPort: gateway.loginPort, host, mailroom, gateway, store, cluster, console: web };
}
