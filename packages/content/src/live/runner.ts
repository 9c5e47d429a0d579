import { Piscina } from "piscina";
import type { Job, JobResult } from "../worker.ts";

export interface Runner {
  run(job: Job): Promise<JobResult>;
  close(): Promise<void>;
}

/** Runs jobs in this thread, which suits tools and tests. */
export const inlineRunner = (): Runner => ({
  run: async (job) => (await import("../worker.ts")).default(job),
  close: async () => {},
});

/** Keeps one thread warm, so that a saved file does not wait for one to start. */
export function workerRunner(filename: string): Runner {
  const start = () => {
    const pool = new Piscina<Job, JobResult>({ filename, minThreads: 1, maxThreads: 1 });
    // A job that was running is rejected; a thread that fails between jobs is replaced, or fails the next one.
    return pool.on("error", () => {});
  };
  let pool = start();
  return {
    async run(job) {
      const result = await pool.run(job);
      if (result.heavy) {
        await pool.destroy();
        pool = start();
      }
      return result;
    },
    close: () => pool.destroy(),
  };
}
