import type { Logger } from "@shardwright/schema/log";

const RECENT_COMMITS = 256;

export interface StoreHealth {
  kind: "embedded" | "postgres";
  ok: boolean;
  /** Why the database cannot be used just now. */
  problem?: string;
  /** Requests that have no answer yet. */
  waiting: number;
  commits: number;
  /** Over the most recent commits. */
  commitMs: { median: number; p99: number; max: number };
}

export function createHealth(kind: StoreHealth["kind"], log: Logger) {
  const recentMs = new Float64Array(RECENT_COMMITS);
  let commits = 0;
  let problem: string | undefined;
  return {
    /** No problem means that the database works. Only a change between the two is logged. */
    setProblem(next?: string): void {
      if (next !== undefined && problem === undefined)
        log.error(`The database is away, and saves wait for it: ${next}`);
      if (next === undefined && problem !== undefined) log.info("The database is back.");
      problem = next;
    },
    recordCommit(ms: number): void {
      recentMs[commits++ % RECENT_COMMITS] = ms;
    },
    read(waiting: number): StoreHealth {
      const sorted = recentMs.slice(0, commits).sort();
      const at = (share: number): number => sorted[Math.ceil(share * sorted.length) - 1] ?? 0;
      const commitMs = { median: at(0.5), p99: at(0.99), max: at(1) };
      return { kind, ok: problem === undefined, problem, waiting, commits, commitMs };
    },
  };
}
