/** Due times are checked by reading them all, so no more often than this. */
const SWEEP_MS = 20;

interface Flushable {
  /** Says when it next has work to do. */
  flush(nowMs: number): number;
}

/** Flushes many sessions, each when it was touched or is due, so that one timer serves them all. */
export class Agenda {
  readonly #sessions: (Flushable | undefined)[] = [];
  // By place, apart from the sessions, which a sweep would have to fetch from all over memory.
  readonly #dueAtMs: number[] = [];
  readonly #isTouched: boolean[] = [];
  readonly #vacant: number[] = [];
  #touched: number[] = [];
  #sweepAtMs = Number.POSITIVE_INFINITY;

  get size(): number {
    return this.#sessions.length - this.#vacant.length;
  }

  /** Gives its place, and marks it for the next flush. */
  add(session: Flushable): number {
    const place = this.#vacant.pop() ?? this.#sessions.length;
    this.#sessions[place] = session;
    this.#dueAtMs[place] = Number.POSITIVE_INFINITY;
    this.touch(place);
    return place;
  }

  remove(place: number): void {
    this.#sessions[place] = undefined;
    this.#dueAtMs[place] = Number.POSITIVE_INFINITY;
    this.#vacant.push(place);
  }

  touch(place: number): void {
    if (!this.#isTouched[place]) this.#touched.push(place);
    this.#isTouched[place] = true;
  }

  /** Says when it next has work to do. */
  flush(nowMs: number): number {
    if (nowMs >= this.#sweepAtMs) this.#sweep(nowMs);
    if (this.#touched.length === 0) return this.#sweepAtMs;
    let soonestMs = Number.POSITIVE_INFINITY;
    for (const place of this.#touched) {
      this.#isTouched[place] = false;
      const dueAtMs = this.#sessions[place]?.flush(nowMs) ?? Number.POSITIVE_INFINITY;
      this.#dueAtMs[place] = dueAtMs;
      soonestMs = Math.min(soonestMs, dueAtMs);
    }
    this.#touched = [];
    this.#sweepAtMs = Math.min(this.#sweepAtMs, Math.max(soonestMs, nowMs + SWEEP_MS));
    return this.#sweepAtMs;
  }

  #sweep(nowMs: number): void {
    let soonestMs = Number.POSITIVE_INFINITY;
    for (let place = 0; place < this.#dueAtMs.length; place++) {
      const dueAtMs = this.#dueAtMs[place] as number;
      if (dueAtMs <= nowMs) this.touch(place);
      else soonestMs = Math.min(soonestMs, dueAtMs);
    }
    this.#sweepAtMs = Math.max(soonestMs, nowMs + SWEEP_MS);
  }
}
