const HALF_SPAN = 1 << 14;

/** Finds what is near a point on a plane. Cells exist only while occupied. */
export class Grid {
  readonly #cells = new Map<number, number[]>();
  readonly #cellOf = new Map<number, number>();
  readonly #cellSize: number;

  constructor(cellSize: number) {
    this.#cellSize = cellSize;
  }

  /** Adds the member, or moves it. */
  place(member: number, x: number, z: number): void {
    const key = keyOf(this.#line(x), this.#line(z));
    if (this.#cellOf.get(member) === key) return;
    this.remove(member);
    this.#cellOf.set(member, key);
    const cell = this.#cells.get(key);
    if (cell) cell.push(member);
    else this.#cells.set(key, [member]);
  }

  remove(member: number): void {
    const key = this.#cellOf.get(member);
    const cell = key === undefined ? undefined : this.#cells.get(key);
    if (key === undefined || !cell) return;
    this.#cellOf.delete(member);
    cell.splice(cell.indexOf(member), 1);
    if (cell.length === 0) this.#cells.delete(key);
  }

  /** Visits every member within `radius`, and some beyond. `visit` must not change the grid. */
  forEachAround(x: number, z: number, radius: number, visit: (member: number) => void): void {
    const [left, right] = [this.#line(x - radius), this.#line(x + radius)];
    const [top, bottom] = [this.#line(z - radius), this.#line(z + radius)];
    // Bounds the work of a huge radius by the number of members.
    if ((right - left + 1) * (bottom - top + 1) > this.#cellOf.size) {
      for (const member of this.#cellOf.keys()) visit(member);
      return;
    }
    for (let column = left; column <= right; column++) {
      for (let row = top; row <= bottom; row++) {
        const cell = this.#cells.get(keyOf(column, row));
        if (cell) for (const member of cell) visit(member);
      }
    }
  }

  #line(coordinate: number): number {
    return Math.max(-HALF_SPAN, Math.min(HALF_SPAN - 1, Math.floor(coordinate / this.#cellSize))) + HALF_SPAN;
  }
}

const keyOf = (column: number, row: number) => (column << 15) | row;
