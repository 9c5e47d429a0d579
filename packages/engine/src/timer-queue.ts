export interface Timer<Task> {
  readonly dueMs: number;
  readonly task: Task;
}

interface Entry<Task> extends Timer<Task> {
  readonly order: number;
  /** Its place in the heap, or -1 once it has left. */
  at: number;
}

const precedes = <Task>(a: Entry<Task>, b: Entry<Task>) =>
  a.dueMs < b.dueMs || (a.dueMs === b.dueMs && a.order < b.order);

/** Tasks by due time, then by arrival. A binary heap that tracks positions, so a cancelled timer frees its memory at once. */
export class TimerQueue<Task> {
  readonly #heap: Entry<Task>[] = [];
  #added = 0;

  get size(): number {
    return this.#heap.length;
  }

  add(dueMs: number, task: Task): Timer<Task> {
    const entry = { dueMs, task, order: this.#added++, at: this.#heap.length };
    this.#heap.push(entry);
    this.#settle(entry);
    return entry;
  }

  cancel(timer: Timer<Task>): void {
    const entry = timer as Entry<Task>;
    if (entry.at < 0) return;
    const last = this.#heap.pop();
    if (last && last !== entry) {
      last.at = entry.at;
      this.#settle(last);
    }
    entry.at = -1;
  }

  takeDue(nowMs: number): Timer<Task> | undefined {
    const first = this.#heap[0];
    if (!first || first.dueMs > nowMs) return undefined;
    this.cancel(first);
    return first;
  }

  #settle(entry: Entry<Task>): void {
    const heap = this.#heap;
    const swapWith = (other: Entry<Task>) => {
      [entry.at, other.at] = [other.at, entry.at];
      heap[other.at] = other;
    };
    while (entry.at > 0) {
      const parent = heap[(entry.at - 1) >> 1];
      if (!parent || !precedes(entry, parent)) break;
      swapWith(parent);
    }
    for (let left = heap[2 * entry.at + 1]; left; left = heap[2 * entry.at + 1]) {
      const right = heap[2 * entry.at + 2];
      const child = right && precedes(right, left) ? right : left;
      if (!precedes(child, entry)) break;
      swapWith(child);
    }
    heap[entry.at] = entry;
  }
}
