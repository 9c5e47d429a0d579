// Loaded only by a server that is told to join a cluster.
import { hostname } from "node:os";
import { joinCluster } from "@shardwright/cluster";
import type { Config } from "@shardwright/schema/config";
import type { Content } from "@shardwright/schema/content";
import type { Logs } from "@shardwright/schema/log";
import type { Admission } from "@shardwright/schema/services/access";
import { drainWanted } from "@shardwright/schema/services/cluster";
import { findInstance } from "@shardwright/schema/services/leases";
import { messageOf } from "@shardwright/schema/user-error";
import type { Store } from "@shardwright/store";
import { isDrained } from "@shardwright/systems/cluster/draining";
import { recap } from "@shardwright/systems/cluster/hearing";
import { clustered } from "@shardwright/systems/cluster/index";
import { openCopies } from "@shardwright/systems/cluster/zones";
import { isAtRest } from "@shardwright/systems/game";
import { ownInstance } from "@shardwright/systems/zones/travel";
import type { Access } from "../lobby/index.ts";
import type { Host } from "../serve/host.ts";
import type { Mailroom } from "../serve/mailroom.ts";

/** Whoever has not moved on by then is saved and logged out. */
const DRAIN_LIMIT_MS = 120_000;

interface Parts {
  store: Store;
  mailroom: Mailroom;
  logs: Logs;
  content(): Content;
  issueHere: Access["issueHere"];
}

export type Membership = Awaited<ReturnType<typeof enterCluster>>;

export async function enterCluster(url: string, config: Config, { store, mailroom, logs, content, issueHere }: Parts) {
  const log = logs("CLUSTER");
  let host: Host | undefined;
  const { issue, open, drain, ...cluster } = await joinCluster({
    url,
    name: config.cluster.node ?? `${hostname()}-${process.pid}`,
    leaseSeconds: config.cluster.leaseSeconds,
    store,
    mailroom,
    log,
    issueHere,
    load: () => ({
      players: host?.world.resources.players.byCharacter.size ?? 0,
      open: host ? openCopies(host.world) : [],
    }),
    recap: () => (host ? recap(host.world) : { last: 0, events: [] }),
    emptied: async () => host?.until(isAtRest, Infinity),
  });

  async function instanceAtLogin({ zoneId, characterId }: Admission): Promise<string> {
    if ((content().zones.get(zoneId)?.instance ?? "none") === "none") return "";
    return (await store.call(findInstance, { characterId })) || ownInstance(characterId);
  }

  async function movePlayersOn(): Promise<boolean> {
    if (!(await drain())) throw new Error("no other process could take its players");
    log.info("Draining: the players move to the other processes, and then this one stops.");
    return (await host?.until(isDrained, DRAIN_LIMIT_MS)) ?? true;
  }

  const drained = new Promise<unknown>((resolve) =>
    mailroom.listen(drainWanted, () =>
      movePlayersOn().then(resolve, (error) => log.warning(`This process was not drained: ${messageOf(error)}.`)),
    ),
  );

  return {
    ...cluster,
    clustered,
    /** Resolves once a drain is over, and the server should stop. */
    drained,
    drain: () => mailroom.announce(drainWanted.name, null),
    issue: async (admission: Admission) =>
      issue({ ...admission, instance: admission.instance ?? (await instanceAtLogin(admission)) }),
    async open(running: Host): Promise<void> {
      host = running;
      await open();
    },
  };
}
