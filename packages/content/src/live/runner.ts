import type { Job, JobResult } from "./jobs.ts";

interface Runner {
  run(job: Job): Promise<JobResult>;
  destroy(): Promise<void>;
}

/** Keeps one thread warm, so that a saved file does not wait for one. Without a worker's file, jobs run in this thread. */
export async function startRunner(filename: string | undefined): Promise<Runner> {
  if (filename === undefined) return { run: (await import("./jobs.ts")).runJob, destroy: async () => {} };
  const { Piscina } = await import("piscina");
  const pool = new Piscina<Job, JobResult>({ filename, minThreads: 1, maxThreads: 1 });
  // A job that was running is rejected; a thread that fails between jobs is replaced, or fails the next one.
  return pool.on("error", () => {});
}
