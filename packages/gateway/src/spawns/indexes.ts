/** 0 and 65,535 both mean "no spawn" to a client. */
const HIGHEST_INDEX = 0xfffe;
/** A freed index rests behind this many others, so that a click still under way cannot land on a newcomer. */
const RESTING_INDEXES = 256;

/** The short numbers by which a zone's clients name its spawns. All of them share one numbering. */
export class IndexPool {
  #highestUsed = 0;
  /** In the order of their release. */
  readonly #freed = new Set<number>();

  /** Returns nothing when all are in use. */
  take(): number | undefined {
    if (this.#freed.size <= RESTING_INDEXES && this.#highestUsed < HIGHEST_INDEX) return ++this.#highestUsed;
    const [oldest] = this.#freed;
    if (oldest !== undefined) this.#freed.delete(oldest);
    return oldest;
  }

  release(index: number): void {
    this.#freed.add(index);
  }
}
