import type { Fault } from "@shardwright/schema/content";
import { KIND_NAMES, type KindName } from "@shardwright/schema/pack/index";
import { type Compiled, compileLayer } from "../compile/layer.ts";
import { locate } from "../files/locate.ts";
import { kindOfBulk, readFiles, type SourceFile } from "../files/read.ts";
import type { Layer } from "../layers/format.ts";
import { openLayer } from "../layers/table.ts";

/** The making of one layer, which any thread can do. */
export interface LayerJob {
  type: "layer";
  files: readonly SourceFile[];
  kinds: readonly KindName[];
  beneath: readonly Layer[];
}

export type LayerResult = Omit<Compiled, "findings"> & { faults: Fault[] };

/** Work that yields the layers that it needs made. Those yielded together do not depend on each other. */
export type Compiling<Result> = Generator<LayerJob[], Result, LayerResult[]>;

/** Below this, starting threads costs more than it saves. */
const BULK_BYTES = 4 * 2 ** 20;

const sizeOf = (files: readonly SourceFile[]): number => files.reduce((sum, { size }) => sum + size, 0);

/** The kinds of each layer that the files make: in bulk, the largest kind has a layer, and so a thread, of its own. */
export function splitKinds(files: readonly SourceFile[]): KindName[][] {
  const sizes = KIND_NAMES.map((kind) =>
    sizeOf(files.filter((file) => file.type === "jsonLines" && kindOfBulk(file) === kind)),
  );
  const largest = Math.max(...sizes);
  if (largest < BULK_BYTES) return [KIND_NAMES];
  const others = [...KIND_NAMES];
  return [others.splice(sizes.indexOf(largest), 1), others];
}

export function makeLayer({ files, kinds, beneath }: LayerJob): LayerResult {
  const { source, faults } = readFiles(files);
  const { bytes, findings, refused } = compileLayer(source, beneath.map(openLayer), kinds);
  const texts = new Map(files.flatMap(({ path, text }) => (text === undefined ? [] : [[path, text] as const])));
  return { bytes, refused, faults: faults().concat(locate(findings, texts)) };
}

export function compileHere<Result>(work: Compiling<Result>): Result {
  let step = work.next([]);
  while (!step.done) step = work.next(step.value.map(makeLayer));
  return step.value;
}

async function makeInThreads(jobs: LayerJob[], filename: string): Promise<LayerResult[]> {
  const { Piscina } = await import("piscina");
  const pool = new Piscina<LayerJob, LayerResult>({ filename, minThreads: jobs.length, maxThreads: jobs.length });
  pool.on("error", () => {}); // A thread that fails also rejects its job.
  try {
    return await Promise.all(jobs.map((job) => pool.run(job)));
  } finally {
    await pool.destroy();
  }
}

/** Bulk goes to threads of its own, which share the work, and whose end gives its garbage back at once. */
export async function compileInThreads<Result>(
  work: Compiling<Result>,
  workerFile: string | undefined,
): Promise<Result> {
  let step = work.next([]);
  while (!step.done) {
    const jobs = step.value;
    const isBulk = workerFile !== undefined && jobs.some(({ files }) => sizeOf(files) >= BULK_BYTES);
    step = work.next(isBulk ? await makeInThreads(jobs, workerFile) : jobs.map(makeLayer));
  }
  return step.value;
}
