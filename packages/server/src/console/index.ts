import { hostname } from "node:os";
import { type ConsoleServer, type LiveServer, type Subject, startConsole } from "@shardwright/console";
import type { LiveContent } from "@shardwright/content";
import type { Gateway } from "@shardwright/gateway";
import type { Config } from "@shardwright/schema/config";
import { accountChanged } from "@shardwright/schema/services/access";
import type { Store } from "@shardwright/store";
import type { Access } from "../lobby/index.ts";
import { contentSources } from "../packs.ts";
import type { Host } from "../serve/host.ts";
import type { Mailroom } from "../serve/mailroom.ts";
import { builtFile } from "../worker-file.ts";
import { createBots } from "./bots.ts";
import { createCommandRunner } from "./commands.ts";
import { viewOf } from "./world-view.ts";

interface Parts {
  host: Host;
  mailroom: Mailroom;
  gateway: Gateway;
  store: Store;
  packs: LiveContent;
  access: Access;
  observation: Pick<Subject, "profiler" | "logs" | "logTail">;
}

/** Serves any world. One that stands still, as in a replay, leaves out `live`. */
export function serveConsole(config: Config, subject: Subject): Promise<ConsoleServer> {
  const ownNames = [hostname(), config.advertise, config.lanAddress].filter((name) => name !== undefined);
  const hosts = [...config.console.hosts, ...ownNames];
  return startConsole(subject, { ...config.console, hosts, pageFolder: builtFile("../../console/dist") });
}

function problemOf({ host, store }: Parts): string | undefined {
  if (host.world.resources.players.closed) return "The server is shutting down.";
  const cause = store.health().problem;
  return cause && `The database is away: ${cause}`;
}

export async function openConsole(config: Config, parts: Parts): Promise<ConsoleServer | undefined> {
  if (!config.console.enabled) return undefined;
  const { host, mailroom, gateway, store, packs, access, observation } = parts;
  const address = config.bind === "0.0.0.0" ? "127.0.0.1" : config.bind;
  const bots = createBots(address, gateway.loginPort, config.data, observation.logs("CONSOLE"));
  const live: LiveServer = {
    problem: () => problemOf(parts),
    afterTick: () => host.until(() => true, 0),
    network: gateway.stats,
    tap: gateway.tap,
    store: store.health,
    lastLoad: () => packs.lastLoad,
    run: createCommandRunner(host, mailroom),
    async login(name, password, from) {
      const answer = await access.staffLogin(name, password, from);
      return "refusal" in answer ? answer : { ...answer, name: `${name} (console)` };
    },
    bots,
  };
  const world = viewOf(host.world, { packOf: packs.packOf, localPack: contentSources(config).localPack });
  const server = await serveConsole(config, { ...observation, world, live });
  // A ban, a new role or a new password holds at once.
  const stopListening = store.onNotice(({ topic, payload }) => {
    if (topic === accountChanged.name) server.signOutAccount((payload as { accountId: number }).accountId);
  });
  return {
    ...server,
    async close() {
      stopListening();
      bots.close();
      await server.close();
    },
  };
}
