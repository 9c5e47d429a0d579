/** A line that has not arrived by now counts as lost. */
const LOST_AFTER_MS = 30_000;
/** A report leaves out younger lines, which may still be on their way. */
const SETTLED_AFTER_MS = 2_000;

interface Line {
  saidAtMs: number;
  listeners: number;
  heard: number;
}

/** Counts times in whole milliseconds. */
export class Latencies {
  readonly #counts = new Uint32Array(LOST_AFTER_MS + 1);
  #total = 0;

  add(ms: number): void {
    const slot = Math.min(Math.round(ms), LOST_AFTER_MS);
    this.#counts[slot] = (this.#counts[slot] ?? 0) + 1;
    this.#total++;
  }

  spread(): { p50: number; p99: number } | undefined {
    const at = (share: number) => {
      let left = Math.ceil(share * this.#total);
      return this.#counts.findIndex((count) => {
        left -= count;
        return left <= 0;
      });
    };
    return this.#total > 0 ? { p50: at(0.5), p99: at(0.99) } : undefined;
  }
}

/** What a crowd has done since it began to count. Deeds count only when the server has confirmed them. */
export class Score {
  readonly deeds = { moves: 0, kills: 0, deaths: 0, loots: 0, harvests: 0, pieces: 0, zoneChanges: 0 };
  readonly #lines = new Map<string, Line>();
  readonly #chatMs = new Latencies();
  readonly #expired = { lines: 0, listeners: 0, heard: 0 };
  readonly #began = { atMs: performance.now(), cpu: process.cpuUsage() };

  said(text: string, listeners: number, nowMs: number): void {
    this.#lines.set(text, { saidAtMs: nowMs, listeners, heard: 0 });
    for (const [old, line] of this.#lines) {
      if (nowMs - line.saidAtMs < LOST_AFTER_MS) break;
      addTo(this.#expired, line);
      this.#lines.delete(old);
    }
  }

  /** A line from before the listener came is history, and was not owed to it. */
  heard(text: string, listeningSinceMs: number, nowMs: number): void {
    const line = this.#lines.get(text);
    if (!line || line.saidAtMs < listeningSinceMs) return;
    line.heard++;
    this.#chatMs.add(nowMs - line.saidAtMs);
  }

  /** Whether a line may still reach somebody who is owed it. */
  isAwaitingChat(nowMs = performance.now()): boolean {
    return [...this.#lines.values()].some(
      ({ heard, listeners, saidAtMs }) => heard < listeners && nowMs - saidAtMs < LOST_AFTER_MS,
    );
  }

  report(nowMs = performance.now()) {
    const sum = { ...this.#expired };
    for (const line of this.#lines.values()) {
      if (line.heard >= line.listeners || nowMs - line.saidAtMs >= SETTLED_AFTER_MS) addTo(sum, line);
    }
    const { user, system } = process.cpuUsage(this.#began.cpu);
    const elapsedMs = nowMs - this.#began.atMs;
    return {
      seconds: Math.round(elapsedMs / 1000),
      lines: sum.lines,
      /** The share of the copies owed that arrived. */
      chatDelivered: sum.listeners > 0 ? sum.heard / sum.listeners : undefined,
      chatMissing: Math.max(sum.listeners - sum.heard, 0),
      chatMs: this.#chatMs.spread(),
      ...this.deeds,
      /** All the CPU of the process that the bots run in. */
      botCores: Number(((user + system) / 1000 / elapsedMs).toFixed(3)),
    };
  }
}

function addTo(sum: { lines: number; listeners: number; heard: number }, { listeners, heard }: Line): void {
  sum.lines++;
  sum.listeners += listeners;
  sum.heard += heard;
}
