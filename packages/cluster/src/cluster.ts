import { setTimeout as sleep } from "node:timers/promises";
import type { Ticket } from "@shardwright/schema/lobby";
import type { Admission } from "@shardwright/schema/services/access";
import {
  drainBegan,
  eventNumbered,
  holdZone,
  leaseLost,
  leaseTaken,
  type Run,
} from "@shardwright/schema/services/cluster";
import { beginDrain, placeZone, type ZoneCopy } from "@shardwright/schema/services/leases";
import { loadCharacter, saveBatch } from "@shardwright/schema/services/storage";
import { connectBus } from "./bus.ts";
import { admit, catchUp, expel, lookAgain, vacate } from "./calls.ts";
import type { Context, Edges } from "./context.ts";
import { createFeed } from "./feed.ts";
import { holdLease, type Lease, type LeaseOptions } from "./lease.ts";
import { outlasting } from "./patience.ts";
import { createPeers } from "./peers.ts";
import { createSeats } from "./seats.ts";

const REJOIN_MS = 500;

export interface ClusterOptions extends Edges, Pick<LeaseOptions, "name" | "load"> {
  url: string;
  leaseSeconds: number;
  recap(): Run;
  /** A ticket to a world port of this process. */
  issueHere(admission: Admission): Ticket;
  /** Resolves once the tick holds no character, and has nothing left to save. */
  emptied(): Promise<unknown>;
}

export interface Cluster {
  /** A ticket to whichever process holds the zone. */
  issue(admission: Required<Admission>): Promise<Ticket>;
  /** Once the world runs: starts to answer the others, and resolves when it has caught up with those that answer. */
  open(): Promise<void>;
  /** True in one process at most. */
  isLeader(): boolean;
  /** Gives up the zones, so that the tick moves its players on. False if no other process could take them. */
  drain(): Promise<boolean>;
  close(): Promise<void>;
}

/** Takes a lease, and another whenever it has lost one. Nothing is placed here until `open`. */
export async function joinCluster(options: ClusterOptions): Promise<Cluster> {
  const { store, mailroom, log } = options;
  const leaseMs = options.leaseSeconds * 1000;
  const bus = await connectBus(options.url, leaseMs, log);
  const context: Context = { store, mailroom, log, bus, leaseMs };
  const peers = createPeers(context);
  const seats = createSeats(context, () => lease.node);
  const feed = createFeed((json) => bus.publish(lease.node, json));
  let answering: (() => void)[] = [];
  let isClosed = false;
  let isDraining = false;

  async function takeLease(): Promise<Lease> {
    const taken = await holdLease(context, {
      name: options.name,
      load: options.load,
      onBeat: () => answering.length > 0 && feed.flush(),
      onPeers: peers.update,
      onLost: (cause) => void rejoin(cause),
    });
    mailroom.notify(leaseTaken, { node: taken.node });
    return taken;
  }

  async function open(): Promise<void> {
    const { node, refresh, lose } = lease;
    answering = [
      bus.serve(node, catchUp, ({ after }) => {
        const missed = after === undefined ? undefined : feed.since(after);
        return { ...(missed ?? options.recap()), isRecap: !missed };
      }),
      bus.serve(node, admit, options.issueHere),
      bus.serve(node, vacate, seats.vacate),
      bus.serve(node, lookAgain, () => refresh().then(() => null)),
      bus.serve(node, expel, () => {
        lose("another process ended it");
        return null;
      }),
    ];
    await refresh();
    await Promise.all([peers.alert(), peers.catchUp()]);
    feed.flush();
  }

  /** Only once all that began under the old lease is over, so that none of it can be written under the new one. */
  async function rejoin(cause: string): Promise<void> {
    log.warning(`This process has lost its lease, since ${cause}. Its players must log in again.`);
    for (const stop of answering.splice(0)) stop();
    mailroom.notify(leaseLost, null);
    await options.emptied();
    while (!isClosed && !isDraining) {
      const next = await lease
        .end()
        .then(takeLease)
        .catch(() => sleep(REJOIN_MS, undefined));
      if (!next) continue;
      lease = next;
      if (isClosed) return next.end().catch(() => {});
      await open();
      return log.info("This process has joined the cluster again.");
    }
  }

  const place = ({ zoneId, instance }: ZoneCopy, candidates: string[]) =>
    store.call(placeZone, { zoneId, instance, candidates });

  let lease = await takeLease().catch(async (error) => {
    await bus.close();
    throw error;
  });
  mailroom.listen(eventNumbered, ({ number, event }) => feed.add(number, event));
  mailroom.provide(holdZone, async (copy) => (await place(copy, [lease.node])) === lease.node);
  // These two replace the store's own, since they rely on the lease.
  mailroom.provide(saveBatch, (batch) => store.call(saveBatch, { ...batch, node: lease.node }));
  mailroom.provide(loadCharacter, async ({ id, accountId }) => {
    if (accountId !== undefined) await seats.take({ accountId, characterId: id });
    return store.call(loadCharacter, { id, node: lease.node });
  });

  return {
    open,
    issue: (admission) =>
      outlasting(context, async () => {
        const holder = await place(admission, [lease.node, ...peers.reachable()]);
        if (!holder) throw new Error("no process can take the zone");
        return holder === lease.node ? options.issueHere(admission) : bus.call(holder, admit, admission);
      }),
    isLeader: () => lease.isLeader(),
    async drain() {
      isDraining ||= peers.reachable().length > 0 && (await store.call(beginDrain, { node: lease.node }));
      if (isDraining) mailroom.notify(drainBegan, null);
      return isDraining;
    },
    async close() {
      isClosed = true;
      for (const stop of answering.splice(0)) stop();
      // If the database is away, the lease runs out by itself.
      await lease.end().then(peers.alert, () => {});
      await bus.close();
    },
  };
}
