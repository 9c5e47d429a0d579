import { availableParallelism } from "node:os";
import type { Fault } from "@shardwright/schema/content";
import type { Piscina } from "piscina";
import { type Compiled, compileLayer } from "../compile/layer.ts";
import { locate } from "../files/locate.ts";
import { readFiles } from "../files/read.ts";
import type { Layer } from "../layers/format.ts";
import { openLayer } from "../layers/table.ts";
import { type Part, sizeOf } from "./parts.ts";

/** The making of one layer, which any thread can do. */
export interface LayerJob extends Part {
  type: "layer";
  beneath: readonly Layer[];
}

export type LayerResult = Omit<Compiled, "findings"> & { faults: Fault[] };

/** Work that yields the layers that it needs made. Those yielded together do not depend on each other. */
export type Compiling<Result> = Generator<LayerJob[], Result, LayerResult[]>;

/** Below this, starting threads costs more than it saves. */
const BULK_BYTES = 6 * 2 ** 20;
const MAX_THREADS = 4;

export function makeLayer({ scope, kinds, beneath }: LayerJob): LayerResult {
  const { source, faults } = readFiles(scope);
  const { findings, ...compiled } = compileLayer(source, beneath.map(openLayer), kinds);
  const texts = new Map(scope.flatMap(({ path, text }) => (text === undefined ? [] : [[path, text] as const])));
  return { ...compiled, faults: faults().concat(locate(findings, texts)) };
}

export function compileHere<Result>(work: Compiling<Result>): Result {
  let step = work.next([]);
  while (!step.done) step = work.next(step.value.map(makeLayer));
  return step.value;
}

type Pool = Piscina<LayerJob, LayerResult>;

async function startPool(filename: string, jobs: number): Promise<Pool> {
  const { Piscina } = await import("piscina");
  const threads = Math.min(jobs, availableParallelism(), MAX_THREADS);
  const pool: Pool = new Piscina({ filename, minThreads: threads, maxThreads: threads });
  return pool.on("error", () => {}); // A thread that fails also rejects its job.
}

/** The largest start first, so that the threads end together. */
async function makeInPool(jobs: LayerJob[], pool: Pool): Promise<LayerResult[]> {
  const results: LayerResult[] = [];
  const bySize = [...jobs.entries()].sort(([, a], [, b]) => sizeOf(b.files) - sizeOf(a.files));
  await Promise.all(
    bySize.map(async ([index, job]) => {
      results[index] = await pool.run(job);
    }),
  );
  return results;
}

/** Bulk goes to threads of its own, which share the work, and whose end gives its garbage back at once. */
export async function compileInThreads<Result>(
  work: Compiling<Result>,
  workerFile: string | undefined,
): Promise<Result> {
  let pool: Pool | undefined;
  try {
    let step = work.next([]);
    while (!step.done) {
      const jobs = step.value;
      const isBulk = sizeOf(jobs.flatMap(({ files }) => files)) >= BULK_BYTES;
      if (isBulk && workerFile !== undefined) pool ??= await startPool(workerFile, jobs.length);
      step = work.next(pool ? await makeInPool(jobs, pool) : jobs.map(makeLayer));
    }
    return step.value;
  } finally {
    await pool?.destroy();
  }
}
