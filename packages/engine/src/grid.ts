const HALF_SPAN = 1 << 14;
/** Looking a cell up costs about as much as checking this many members in a row. */
const MEMBERS_PER_CELL_LOOKUP = 64;

/** Finds what is near a point on a plane. Cells exist only while occupied. */
export class Grid {
  readonly #cells = new Map<number, number[]>();
  /** Every member and its x and z, side by side, for searches that would visit too many cells. */
  readonly #members: number[] = [];
  readonly #places: number[] = [];
  readonly #slots = new Map<number, number>();
  readonly #cellSize: number;

  constructor(cellSize: number) {
    this.#cellSize = cellSize;
  }

  /** Adds the member, or moves it. */
  place(member: number, x: number, z: number): void {
    const key = this.#keyAt(x, z);
    const slot = this.#slots.get(member);
    if (slot === undefined) {
      this.#slots.set(member, this.#members.push(member) - 1);
      this.#places.push(x, z);
    } else {
      const before = this.#keyOfSlot(slot);
      this.#places[2 * slot] = x;
      this.#places[2 * slot + 1] = z;
      if (before === key) return;
      this.#leaveCell(member, before);
    }
    if (!this.#cells.get(key)?.push(member)) this.#cells.set(key, [member]);
  }

  remove(member: number): void {
    const slot = this.#slots.get(member);
    if (slot === undefined) return;
    this.#leaveCell(member, this.#keyOfSlot(slot));
    this.#slots.delete(member);
    const last = this.#members.pop() as number;
    const [x = 0, z = 0] = this.#places.splice(-2);
    if (last === member) return;
    this.#slots.set(last, slot);
    this.#members[slot] = last;
    this.#places[2 * slot] = x;
    this.#places[2 * slot + 1] = z;
  }

  /** Visits every member within `radius`, and perhaps some beyond. `visit` must not change the grid. */
  forEachAround(x: number, z: number, radius: number, visit: (member: number) => void): void {
    const [left, right] = [this.#line(x - radius), this.#line(x + radius)];
    const [top, bottom] = [this.#line(z - radius), this.#line(z + radius)];
    if ((right - left + 1) * (bottom - top + 1) * MEMBERS_PER_CELL_LOOKUP > this.#members.length) {
      this.#checkAll(x, z, radius, visit);
      return;
    }
    for (let column = left; column <= right; column++) {
      for (let row = top; row <= bottom; row++) {
        const cell = this.#cells.get(keyOf(column, row));
        if (cell) for (const member of cell) visit(member);
      }
    }
  }

  #checkAll(x: number, z: number, radius: number, visit: (member: number) => void): void {
    const members = this.#members;
    const places = this.#places;
    for (let slot = 0; slot < members.length; slot++) {
      const dx = (places[2 * slot] as number) - x;
      const dz = (places[2 * slot + 1] as number) - z;
      if (dx * dx + dz * dz <= radius * radius) visit(members[slot] as number);
    }
  }

  #leaveCell(member: number, key: number): void {
    const cell = this.#cells.get(key) ?? [];
    cell.splice(cell.indexOf(member), 1);
    if (cell.length === 0) this.#cells.delete(key);
  }

  #keyOfSlot(slot: number): number {
    return this.#keyAt(this.#places[2 * slot] as number, this.#places[2 * slot + 1] as number);
  }

  #keyAt(x: number, z: number): number {
    return keyOf(this.#line(x), this.#line(z));
  }

  #line(coordinate: number): number {
    return Math.max(-HALF_SPAN, Math.min(HALF_SPAN - 1, Math.floor(coordinate / this.#cellSize))) + HALF_SPAN;
  }
}

const keyOf = (column: number, row: number) => (column << 15) | row;
