import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { type Content, type ContentChanges, describeChanges, describeFault } from "@shardwright/schema/content";
import { type Logs, silentLogs } from "@shardwright/schema/log";
import type { KindName } from "@shardwright/schema/pack/index";
import type { Id } from "@shardwright/schema/pack/kind";
import type { ContentEdit, ContentOutcome, FaultReport } from "@shardwright/schema/services/content";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import { contentOver } from "../layers/registry.ts";
import { Stack } from "../layers/stack.ts";
import { openLayer, type Tables } from "../layers/table.ts";
import { type CompiledPack, keyOfAll, layersOf } from "../load/compiled-pack.ts";
import type { LoadOptions } from "../load/packs.ts";
import { brokenPacks, reportOf } from "../load/report.ts";
import type { JobResult } from "./jobs.ts";
import { startRunner } from "./runner.ts";
import { PackWatcher } from "./watcher.ts";

export interface ContentOptions {
  packs: readonly string[];
  /** Layered last, and made at the first staff edit. */
  localPack?: string;
  /** The built `worker.ts`. Without it, packs are compiled in this thread and nothing is cached. */
  workerFile?: string;
  cacheDir?: string;
  watch?: boolean;
  logs?: Logs;
  /** Called with each new content, before the reload or edit that made it is answered. */
  onChange?(content: Content, changes: ContentChanges): void;
  /** A saved file is broken, and the content stays as it was. */
  onRefused?(report: FaultReport): void;
}

export interface LiveContent {
  /** The latest. */
  readonly content: Content;
  /** How the start, or the latest reload or save since, turned out. A refused edit does not count. */
  readonly lastLoad: FaultReport & { ok: boolean; atMs: number };
  /** The folder of the latest pack that gives or overrides an entry; empty for the built-in base. */
  packOf(kind: KindName, id: Id): string | undefined;
  /** By name, the handlers of `schema/services/content.ts`. */
  readonly services: {
    reloadContent(): Promise<ContentOutcome>;
    validateContent(request: { kind?: KindName }): Promise<FaultReport>;
    editContent(request: { edits: ContentEdit[] }): Promise<ContentOutcome>;
  };
  close(): Promise<void>;
}

const MAX_WAITING_JOBS = 64;
const MAX_LOGGED_FAULTS = 20;

/** The bundle names its chunks by their hashes, so the worker's file changes with any code that it runs. */
function cacheOf({ workerFile, cacheDir }: ContentOptions): LoadOptions["cache"] {
  if (workerFile === undefined || cacheDir === undefined) return undefined;
  return { folder: cacheDir, programVersion: createHash("sha1").update(readFileSync(workerFile)).digest("hex") };
}

/** Loads the packs and keeps them live. Throws a `UserError` if they are broken to begin with. */
export async function openContent(options: ContentOptions): Promise<LiveContent> {
  const log = (options.logs ?? silentLogs)("CONTENT");
  const sources = {
    packs: options.packs,
    localPack: options.localPack,
    workerFile: options.workerFile,
    cache: cacheOf(options),
  };
  const runner = await startRunner(options.workerFile);
  /** Packs whose files may be ahead of what is loaded. */
  const dirty = new Set<string>();
  let packs: CompiledPack[] | undefined;
  let opened = new Map<string, Tables>();
  let content = contentOver([]);
  let lastLoad: LiveContent["lastLoad"] = { ...reportOf([]), ok: false, atMs: 0 };
  let queue: Promise<unknown> = Promise.resolve();
  let waiting = 0;
  let reloadQueued = false;
  let closed = false;

  function inTurn<Answer>(work: () => Promise<Answer>): Promise<Answer> {
    if (closed) return Promise.reject(new UserError("The server is stopping."));
    if (waiting >= MAX_WAITING_JOBS) return Promise.reject(new UserError("Too many reloads and edits are waiting."));
    waiting++;
    const answer = queue.then(work).finally(() => waiting--);
    queue = answer.catch(() => {});
    return answer;
  }

  /** A layer that has not changed stays open, and so its definitions stay parsed and keep their identity. */
  function adopt(accepted: NonNullable<JobResult["accepted"]>): void {
    const isFirst = packs === undefined;
    packs = accepted.packs;
    const layers = layersOf(packs);
    opened = new Map(layers.map((layer) => [layer.key, opened.get(layer.key) ?? openLayer(layer)]));
    const next = contentOver([...opened.values()]);
    if (next.hash === content.hash) return;
    content = next;
    if (isFirst) return;
    log.info(`Content reloaded: ${describeChanges(accepted.changes)}`);
    options.onChange?.(content, accepted.changes);
  }

  async function load(only?: string[], edits?: ContentEdit[]): Promise<ContentOutcome> {
    const result = await runner.run({ type: "load", options: { ...sources, previous: packs, dirty: only }, edits });
    if (!closed) for (const [pack, folders] of Object.entries(result.folders ?? {})) watcher?.follow(pack, folders);
    // A refused edit or start tells its caller why, and files that are as they were have been heard about.
    const isNews =
      !edits && (result.accepted ? keyOfAll(result.accepted.packs) !== keyOfAll(packs) : packs !== undefined);
    if (isNews) {
      for (const fault of result.report.faults.slice(0, MAX_LOGGED_FAULTS)) log[fault.severity](describeFault(fault));
    }
    if (!edits || result.accepted) lastLoad = { ...result.report, ok: result.accepted !== undefined, atMs: Date.now() };
    if (!result.accepted) return { ok: false, ...result.report };
    adopt(result.accepted);
    return { ok: true, changes: result.accepted.changes };
  }

  function reloadChanged(changed: string[]): void {
    for (const pack of changed) dirty.add(pack);
    if (reloadQueued) return;
    reloadQueued = true;
    inTurn(async () => {
      reloadQueued = false;
      const only = [...dirty];
      dirty.clear();
      const outcome = await load(only);
      if (outcome.ok) return;
      for (const pack of only) dirty.add(pack);
      options.onRefused?.({ errors: outcome.errors, warnings: outcome.warnings, faults: outcome.faults });
    }).catch((error) => {
      reloadQueued = false;
      if (!closed) log.error(`The packs could not be reloaded: ${messageOf(error)}`);
    });
  }

  async function close(): Promise<void> {
    closed = true;
    watcher?.close();
    await queue;
    await runner.destroy();
  }

  const watcher = options.watch ? new PackWatcher(reloadChanged, log) : undefined;
  try {
    const first = await inTurn(() => load());
    if (!first.ok) throw brokenPacks(first);
  } catch (error) {
    await close();
    throw error;
  }
  return {
    get content() {
      return content;
    },
    get lastLoad() {
      return lastLoad;
    },
    packOf(kind, id) {
      const holder = new Stack(kind, [...opened.values()]).holder(id);
      return (
        holder && packs?.find(({ layers }) => layers.some(({ key }) => opened.get(key)?.[kind] === holder))?.folder
      );
    },
    services: {
      reloadContent: () => inTurn(() => load()),
      editContent: ({ edits }) => inTurn(() => load([], edits)),
      validateContent: ({ kind }) =>
        inTurn(async () => (await runner.run({ type: "validate", packs: packs ?? [], kind })).report),
    },
    close,
  };
}
