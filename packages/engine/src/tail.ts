/** Ask a tail for the entries after the last `serial` seen. */
export type Stamped<Entry> = Entry & { serial: number; atMs: number };

/** The newest entries of something; each new one pushes the oldest out. */
export class Tail<Entry> {
  readonly #ring: Stamped<Entry>[] = [];
  readonly #size: number;
  #serial = 0;

  constructor(size: number) {
    this.#size = size;
  }

  add(entry: Entry): void {
    this.#ring[this.#serial++ % this.#size] = { ...entry, serial: this.#serial, atMs: Date.now() };
  }

  /** A serial from the future belongs to an earlier tail, and so gets everything. */
  after(serial: number): Stamped<Entry>[] {
    const from = serial > this.#serial ? 0 : serial;
    return this.#ring.filter((entry) => entry.serial > from).sort((a, b) => a.serial - b.serial);
  }
}
