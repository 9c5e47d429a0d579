/** A hash index from key digests to rows, in flat arrays, so that it is ready as soon as its bytes are in memory. */
export interface Postings {
  /** Bucket `b` holds the positions from `starts[b]` up to `starts[b + 1]`. The number of buckets is a power of two. */
  starts: Uint32Array;
  digests: Float64Array;
  rows: Uint32Array;
}

function bucketOf(digest: number, starts: Uint32Array): number {
  const mixed = Math.imul(digest | 0, 0x9e3779b1);
  return (mixed ^ (mixed >>> 15)) & (starts.length - 2);
}

/** `digests[n]` leads to `rows[n]`. The rows of one key keep their order. */
export function buildPostings(digests: readonly number[], rows: readonly number[]): Postings {
  const starts = new Uint32Array(2 ** Math.ceil(Math.log2(digests.length + 1)) + 1);
  const built = { starts, digests: new Float64Array(digests.length), rows: new Uint32Array(digests.length) };
  for (const digest of digests) {
    const after = bucketOf(digest, starts) + 1;
    starts[after] = (starts[after] ?? 0) + 1;
  }
  for (let bucket = 1; bucket < starts.length; bucket++)
    starts[bucket] = (starts[bucket] ?? 0) + (starts[bucket - 1] ?? 0);
  const next = starts.slice();
  digests.forEach((digest, index) => {
    const bucket = bucketOf(digest, starts);
    const position = next[bucket] ?? 0;
    next[bucket] = position + 1;
    built.digests[position] = digest;
    built.rows[position] = rows[index] ?? 0;
  });
  return built;
}

/** -1 if there is none. */
export function firstRow({ starts, digests, rows }: Postings, digest: number): number {
  const bucket = bucketOf(digest, starts);
  for (let position = starts[bucket] ?? 0, end = starts[bucket + 1] ?? 0; position < end; position++) {
    if (digests[position] === digest) return rows[position] ?? -1;
  }
  return -1;
}

export function allRows({ starts, digests, rows }: Postings, digest: number): number[] {
  const bucket = bucketOf(digest, starts);
  const found: number[] = [];
  for (let position = starts[bucket] ?? 0, end = starts[bucket + 1] ?? 0; position < end; position++) {
    if (digests[position] === digest) found.push(rows[position] ?? 0);
  }
  return found;
}
