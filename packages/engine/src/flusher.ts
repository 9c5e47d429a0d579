/** The thread's clock in whole milliseconds. V8 keeps those inside an object, but a fraction in a box elsewhere. */
export const wholeMs = (): number => Math.floor(performance.now());

/**
 * Runs `flush` once at the end of any turn that asked for it, and again by the time that it returns.
 * Its timer keeps no thread alive: the sockets that it serves do.
 */
export class Flusher {
  readonly #flush: (nowMs: number) => number;
  #immediate: NodeJS.Immediate | undefined;
  #timer: NodeJS.Timeout | undefined;
  #timerAtMs = Number.POSITIVE_INFINITY;
  #isStopped = false;

  constructor(flush: (nowMs: number) => number) {
    this.#flush = flush;
  }

  soon(): void {
    if (!this.#isStopped) this.#immediate ??= setImmediate(() => this.#run());
  }

  stop(): void {
    this.#isStopped = true;
    clearImmediate(this.#immediate);
    clearTimeout(this.#timer);
  }

  #run(): void {
    this.#immediate = undefined;
    const nowMs = wholeMs();
    const dueAtMs = this.#flush(nowMs);
    if (dueAtMs >= this.#timerAtMs || this.#isStopped) return;
    clearTimeout(this.#timer);
    this.#timerAtMs = dueAtMs;
    this.#timer = setTimeout(
      () => {
        this.#timerAtMs = Number.POSITIVE_INFINITY;
        this.soon();
      },
      Math.ceil(dueAtMs - nowMs),
    ).unref();
  }
}
