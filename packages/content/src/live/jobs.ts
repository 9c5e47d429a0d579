import { join } from "node:path";
import type { ContentChanges, Fault } from "@shardwright/schema/content";
import type { KindName } from "@shardwright/schema/pack/index";
import type { ContentEdit, FaultReport } from "@shardwright/schema/services/content";
import { messageOf } from "@shardwright/schema/user-error";
import { auditPacks } from "../audit/packs.ts";
import { changesBetween } from "../layers/changes.ts";
import { isWorthCaching, updateCache } from "../load/cache.ts";
import { type CompiledPack, layersOf, tablesOf } from "../load/compiled-pack.ts";
import { compileInThreads } from "../load/compiling.ts";
import { type Loaded, type LoadOptions, loadPacks } from "../load/packs.ts";
import { isError, reportOf } from "../load/report.ts";
import { EDITS_FILE, saveEdits, withEdits } from "./edits.ts";

/** A job carries all that it needs, so the thread holds no state, and one that fails loses nothing. */
export type Job =
  | { type: "load"; options: LoadOptions; edits?: readonly ContentEdit[] }
  | { type: "validate"; packs: readonly CompiledPack[]; kind?: KindName };

export interface JobResult {
  report: FaultReport;
  /** Set if a load found no error. */
  accepted?: { packs: CompiledPack[]; changes: ContentChanges };
  folders?: Loaded["folders"];
}

function cacheLayers({ cache }: LoadOptions, { fresh, packs }: Loaded): Fault[] {
  try {
    if (cache) updateCache(cache.folder, fresh.filter(isWorthCaching), layersOf(packs));
    return [];
  } catch (error) {
    return [
      { severity: "warning", message: `the next start will be slower: ${messageOf(error)}`, file: cache?.folder },
    ];
  }
}

async function load(options: LoadOptions): Promise<JobResult> {
  const { localPack = "", pending, previous } = options;
  const loaded = await compileInThreads(loadPacks(options), options.workerFile);
  const texts = new Map(pending && [[join(localPack, pending.name), pending.text]]);
  const faults = loaded.faults.concat(
    loaded.unreadable ? [] : auditPacks(loaded.packs, { strictOnly: true, refused: loaded.refused, texts }),
    cacheLayers(options, loaded),
  );
  const result = { report: reportOf(faults), folders: loaded.folders };
  if (faults.some(isError)) return result;
  const changes = previous ? changesBetween(tablesOf(previous), tablesOf(loaded.packs)) : {};
  return { ...result, accepted: { packs: loaded.packs, changes } };
}

/** The edits are written only once the world that they make is known to be sound (RE-4). */
async function edit(options: LoadOptions, edits: readonly ContentEdit[]): Promise<JobResult> {
  const { localPack, previous = [] } = options;
  const refusal = (message: string) => ({ report: reportOf([{ severity: "error", message }]) });
  if (localPack === undefined) return refusal("there is no local pack to hold edits");
  try {
    const text = withEdits(localPack, edits, tablesOf(previous.slice(0, -1)));
    const result = await load({ ...options, dirty: [localPack], pending: { name: EDITS_FILE, text } });
    if (result.accepted) saveEdits(localPack, text);
    return result;
  } catch (error) {
    return refusal(messageOf(error));
  }
}

export async function runJob(job: Job): Promise<JobResult> {
  if (job.type === "validate") return { report: reportOf(auditPacks(job.packs, { kind: job.kind })) };
  return job.edits ? edit(job.options, job.edits) : load(job.options);
}
