import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";

const BUFFERED_ENTRIES = 2048;
const RETRY_MS = 1000;

/** Holds lines for a destination that may be slow or failing, so that whoever logs never waits (LG-5). */
export class Output {
  readonly #write: (lines: string[]) => Promise<void>;
  readonly #onLoss: (lines: number) => void;
  readonly #waiting: string[] = [];
  #lost = 0;
  #draining: Promise<void> | undefined;

  /** `onLoss` is called once the destination works again. */
  constructor(write: (lines: string[]) => Promise<void>, onLoss: (lines: number) => void) {
    this.#write = write;
    this.#onLoss = onLoss;
  }

  add(line: string): void {
    if (this.#waiting.length < BUFFERED_ENTRIES) this.#waiting.push(line);
    else this.#lost++;
    this.#draining ??= this.#drain();
  }

  async flush(): Promise<void> {
    await this.#draining;
  }

  /** For the last moment of a process, when nothing can be awaited. */
  takeWaiting(): string[] {
    return this.#waiting.splice(0);
  }

  async #drain(): Promise<void> {
    await nextTurn();
    while (this.#waiting.length > 0) {
      const lines = this.takeWaiting();
      try {
        await this.#write(lines);
        const lost = this.#lost;
        this.#lost = 0;
        if (lost > 0) this.#onLoss(lost);
      } catch {
        this.#lost += lines.length;
        await sleep(RETRY_MS, undefined, { ref: false });
      }
    }
    this.#draining = undefined;
  }
}
