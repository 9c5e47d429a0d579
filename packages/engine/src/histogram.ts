/** The upper edge of each bucket but the last, which has none. */
export const BUCKETS_MS: readonly number[] = [0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 25, 50, 100, 250, 1000];

export class Histogram {
  readonly buckets = new Array<number>(BUCKETS_MS.length + 1).fill(0);
  count = 0;
  sumMs = 0;

  add(ms: number): void {
    let bucket = 0;
    while (ms > (BUCKETS_MS[bucket] ?? Infinity)) bucket++;
    this.buckets[bucket] = (this.buckets[bucket] ?? 0) + 1;
    this.count++;
    this.sumMs += ms;
  }
}
