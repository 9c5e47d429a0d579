import type { Run } from "@shardwright/schema/services/cluster";

/** Packets that wait while a gap is being filled. Those beyond it make another gap. */
const MAX_WAITING = 1000;

type Told = Run & { isRecap: boolean };

/** Turns one process's packets, which may be lost or come twice, into each of its events once and in order. */
export function createFollower(fetch: (after: number | undefined) => Promise<Told>, deliver: (told: Told) => void) {
  let heard: number | undefined;
  let filling: Promise<void> | undefined;
  const waiting: Run[] = [];

  function accept({ last, events }: Run): boolean {
    if (heard === undefined || last - events.length > heard) return false;
    if (last > heard) deliver({ last, events: events.slice(heard - last), isRecap: false });
    heard = Math.max(heard, last);
    return true;
  }

  /** If it fails, the next packet or heartbeat shows the gap again. */
  async function fill(): Promise<void> {
    const told = await fetch(heard).catch(() => undefined);
    if (told?.isRecap) {
      deliver(told);
      heard = told.last;
    } else if (told) accept(told);
    for (const packet of waiting.splice(0)) accept(packet);
    filling = undefined;
  }

  const catchUp = () => (filling ??= fill());
  return {
    catchUp,
    hear(packet: Run): void {
      if (!filling && accept(packet)) return;
      if (waiting.length < MAX_WAITING) waiting.push(packet);
      void catchUp();
    },
  };
}
