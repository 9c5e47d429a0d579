import { peerHeard, peerLeft, type Run } from "@shardwright/schema/services/cluster";
import type { Member } from "@shardwright/schema/services/leases";
import { catchUp, expel, lookAgain } from "./calls.ts";
import type { Context } from "./context.ts";
import { createFollower } from "./follower.ts";

interface Peer {
  name: string;
  heardAtMs: number;
  catchUp(): Promise<void>;
  stop(): void;
}

/** The other members. Only they are listened to, so a process whose lease has ended is heard by nobody. */
export function createPeers({ bus, mailroom, log, leaseMs }: Context) {
  const peers = new Map<string, Peer>();
  const ignore = () => {};

  function meet({ node, name }: Member): void {
    const follower = createFollower(
      (after) => bus.call(node, catchUp, { after }),
      (told) => {
        if (peers.get(node) !== peer) return;
        peer.heardAtMs = performance.now();
        mailroom.notify(peerHeard, { ...told, node });
      },
    );
    const stop = bus.follow<Run>(node, (packet) => {
      peer.heardAtMs = performance.now();
      follower.hear(packet);
    });
    const peer: Peer = { name, heardAtMs: -Infinity, catchUp: follower.catchUp, stop };
    peers.set(node, peer);
    void follower.catchUp();
    log.info(`The process ${name} is in the cluster.`);
  }

  function part(node: string, { name, stop }: Peer): void {
    stop();
    peers.delete(node);
    mailroom.notify(peerLeft, { node });
    bus.call(node, expel, null).catch(ignore);
    log.info(`The process ${name} has left the cluster.`);
  }

  return {
    update(others: readonly Member[]): void {
      for (const [node, peer] of peers) if (!others.some((other) => other.node === node)) part(node, peer);
      for (const member of others) if (!peers.has(member.node)) meet(member);
    },
    /** Those that could be asked for a ticket now. */
    reachable: (): string[] =>
      [...peers].flatMap(([node, { heardAtMs }]) =>
        bus.isConnected() && performance.now() - heardAtMs < leaseMs / 2 ? node : [],
      ),
    catchUp: () => Promise.all([...peers.values()].map((peer) => peer.catchUp())),
    alert: () => Promise.all([...peers.keys()].map((node) => bus.call(node, lookAgain, null).catch(ignore))),
  };
}
