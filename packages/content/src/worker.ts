import { join } from "node:path";
import type { ContentChanges, Fault } from "@shardwright/schema/content";
import type { KindName } from "@shardwright/schema/pack/index";
import type { ContentEdit, FaultReport } from "@shardwright/schema/services/content";
import { messageOf } from "@shardwright/schema/user-error";
import { auditPacks } from "./audit/packs.ts";
import { changesBetween } from "./layers/changes.ts";
import { openLayer } from "./layers/table.ts";
import { EDITS_FILE, saveEdits, withEdits } from "./live/edits.ts";
import { isWorthCaching, updateCache } from "./load/cache.ts";
import { type CompiledPack, type Loaded, type LoadOptions, loadPacks } from "./load/packs.ts";
import { isError, reportOf } from "./load/report.ts";

/** A job carries all that it needs, so the thread holds no state and can be replaced at any time. */
export type Job =
  | { type: "load"; options: LoadOptions; edits?: readonly ContentEdit[] }
  | { type: "validate"; packs: readonly CompiledPack[]; kind?: KindName };

export interface JobResult {
  report: FaultReport;
  /** Set if a load found no error. */
  accepted?: { packs: CompiledPack[]; changes: ContentChanges };
  folders?: Loaded["folders"];
  /** It has left much garbage, which ending the thread gives back at once. */
  heavy?: boolean;
}

const tablesOf = (packs: readonly CompiledPack[]) => packs.flatMap(({ layers }) => layers.map(openLayer));

function cacheLayers({ cache }: LoadOptions, { fresh, packs }: Loaded): Fault[] {
  try {
    const inUse = packs.flatMap(({ layers }) => layers);
    if (cache) updateCache(cache.folder, fresh.filter(isWorthCaching), inUse);
    return [];
  } catch (error) {
    return [
      { severity: "warning", message: `the next start will be slower: ${messageOf(error)}`, file: cache?.folder },
    ];
  }
}

function load(options: LoadOptions): JobResult {
  const { localPack = "", pending, previous } = options;
  const loaded = loadPacks(options);
  const texts = new Map(pending && [[join(localPack, pending.name), pending.text]]);
  const faults = loaded.faults.concat(
    loaded.unreadable ? [] : auditPacks(loaded.packs, { strictOnly: true, refused: loaded.refused, texts }),
    cacheLayers(options, loaded),
  );
  const result = { report: reportOf(faults), folders: loaded.folders, heavy: loaded.fresh.some(isWorthCaching) };
  if (faults.some(isError)) return result;
  const changes = previous ? changesBetween(tablesOf(previous), loaded.tables) : {};
  return { ...result, accepted: { packs: loaded.packs, changes } };
}

/** The edits are written only once the world that they make is known to be sound (RE-4). */
function edit(options: LoadOptions, edits: readonly ContentEdit[]): JobResult {
  const { localPack, previous = [] } = options;
  const refusal = (message: string) => ({ report: reportOf([{ severity: "error", message }]) });
  if (localPack === undefined) return refusal("there is no local pack to hold edits");
  try {
    const text = withEdits(localPack, edits, tablesOf(previous.slice(0, -1)));
    const result = load({ ...options, dirty: [localPack], pending: { name: EDITS_FILE, text } });
    if (result.accepted) saveEdits(localPack, text);
    return result;
  } catch (error) {
    return refusal(messageOf(error));
  }
}

export default function runJob(job: Job): JobResult {
  if (job.type === "validate") return { report: reportOf(auditPacks(job.packs, { kind: job.kind })) };
  return job.edits ? edit(job.options, job.edits) : load(job.options);
}
