export interface ReadonlyIdSet extends Iterable<number> {
  readonly size: number;
  /** In rising order. Unlike a loop over the set itself, one over these must not change it. */
  readonly ids: readonly number[];
  has(id: number): boolean;
}

/** Some hundreds of small integers. It takes a quarter of a `Set`'s memory, and leaves less garbage as they come and go. */
export class IdSet implements ReadonlyIdSet {
  readonly #ids: number[] = [];

  get size(): number {
    return this.#ids.length;
  }

  get ids(): readonly number[] {
    return this.#ids;
  }

  has(id: number): boolean {
    const place = this.#placeOf(id);
    return place < this.#ids.length && this.#ids[place] === id;
  }

  add(id: number): void {
    const ids = this.#ids;
    const place = this.#placeOf(id);
    if (place === ids.length || ids[place] !== id) ids.splice(place, 0, id);
  }

  delete(id: number): void {
    const place = this.#placeOf(id);
    if (place < this.#ids.length && this.#ids[place] === id) this.#ids.splice(place, 1);
  }

  [Symbol.iterator](): Iterator<number> {
    return this.#ids.slice().values();
  }

  /** Where it is, or would go. */
  #placeOf(id: number): number {
    const ids = this.#ids;
    let low = 0;
    for (let high = ids.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if ((ids[middle] as number) < id) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
