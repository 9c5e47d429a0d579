/** Shows the main thread whether the worker is stuck in a statement: PGlite can neither time one out nor cancel it. */
export type Pulse = Int32Array;

const LOOKS = 4;

export const createPulse = (): Pulse => new Int32Array(new SharedArrayBuffer(4));

/** Statements run one at a time, so the count is odd during one. */
export async function withPulse<Result>(pulse: Pulse, statement: () => Promise<Result>): Promise<Result> {
  Atomics.add(pulse, 0, 1);
  try {
    return await statement();
  } finally {
    Atomics.add(pulse, 0, 1);
  }
}

/** Calls `onStuck` once one statement has run for `limitMs`. Returns the way to stop. */
export function watchPulse(pulse: Pulse, limitMs: number, onStuck: () => void): () => void {
  let [last, unchanged] = [0, 0];
  const timer = setInterval(() => {
    const count = Atomics.load(pulse, 0);
    unchanged = count === last && count % 2 !== 0 ? unchanged + 1 : 0;
    last = count;
    if (unchanged === LOOKS) onStuck();
  }, limitMs / LOOKS).unref();
  return () => clearInterval(timer);
}
