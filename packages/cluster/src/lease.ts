import { randomUUID } from "node:crypto";
import { endLease, type Member, renewLease, takeLease, type ZoneCopy } from "@shardwright/schema/services/leases";
import type { Context } from "./context.ts";

const RENEWALS_PER_LEASE = 6;

export interface LeaseOptions {
  name: string;
  load(): { players: number; open: ZoneCopy[] };
  /** At each renewal, whether or not the database answers. */
  onBeat(): void;
  onPeers(others: Member[]): void;
  onLost(cause: string): void;
}

export type Lease = Awaited<ReturnType<typeof holdLease>>;

/** Takes a lease, and renews it until it is lost or ended. */
export async function holdLease({ store, bus, leaseMs }: Context, options: LeaseOptions) {
  const node = randomUUID();
  const seconds = leaseMs / 1000;
  let goodUntilMs = performance.now() + leaseMs;
  let members: Member[] = [];
  let isHeld = true;
  let renewing: Promise<void> | undefined;
  await store.call(takeLease, { node, name: options.name, seconds });

  function stop(): void {
    isHeld = false;
    clearInterval(timer);
  }

  function lose(cause: string): void {
    if (!isHeld) return;
    stop();
    options.onLost(cause);
  }

  async function askForRenewal(): Promise<void> {
    const askedMs = performance.now();
    const answer = await store.call(renewLease, { node, seconds, ...options.load() }).catch(() => undefined);
    renewing = undefined;
    if (!isHeld || !answer) return;
    if (!answer.some((member) => member.node === node)) return lose("it was not renewed in time");
    members = answer;
    goodUntilMs = askedMs + leaseMs;
    options.onPeers(members.filter((member) => member.node !== node));
  }

  const renew = () => (renewing ??= askForRenewal());
  const timer = setInterval(() => {
    options.onBeat();
    // With only the database away, a peer that takes over says so. With NATS away too, nobody could.
    const isCutOff = !bus.isConnected() && performance.now() > goodUntilMs;
    if (isCutOff) lose("neither the database nor NATS could be reached");
    else void renew();
  }, leaseMs / RENEWALS_PER_LEASE);

  return {
    node,
    lose,
    isLeader: () => isHeld && members[0]?.node === node && performance.now() < goodUntilMs,
    /** Renews now, and so reads the members as they are now. */
    async refresh(): Promise<void> {
      await renewing;
      if (isHeld) await renew();
    },
    async end(): Promise<void> {
      stop();
      await store.call(endLease, { node });
    },
  };
}
