import type { Run, SharedEvent } from "@shardwright/schema/services/cluster";

/** Characters in one packet. Each may take three bytes, and NATS takes a megabyte. */
const PACKET_SIZE = 128 * 1024;
/** Events kept for those who missed them: at least this many, and at most twice. One further behind gets a recap. */
const KEPT_EVENTS = 50_000;

/** This process's shared events on their way out: one packet a tick, and a backlog for those who missed one. */
export function createFeed(publish: (json: string) => void, keptEvents = KEPT_EVENTS) {
  const backlog: string[] = [];
  let last = 0;
  let unsent = 0;
  let unsentSize = 0;

  /** With nothing to send it is a heartbeat, which shows a follower whether it has missed the latest packet. */
  function flush(): void {
    const events = backlog.slice(backlog.length - unsent);
    unsent = unsentSize = 0;
    if (backlog.length > 2 * keptEvents) backlog.splice(0, backlog.length - keptEvents);
    publish(`{"last":${last},"events":[${events.join()}]}`);
  }

  return {
    flush,
    /** Serialises at once, since the tick may go on to change the payload. */
    add(number: number, event: SharedEvent): void {
      const json = JSON.stringify(event);
      if (unsentSize + json.length > PACKET_SIZE) flush();
      if (unsent === 0) queueMicrotask(() => unsent > 0 && flush());
      backlog.push(json);
      last = number;
      unsent++;
      unsentSize += json.length;
    },
    /** Undefined if they are no longer all kept. */
    since(after: number): Run | undefined {
      const from = backlog.length - (last - after);
      return from < 0 ? undefined : { last, events: backlog.slice(from).map((json) => JSON.parse(json)) };
    },
  };
}
