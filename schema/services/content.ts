import { defineService, defineTopic } from "@shardwright/engine";
import type { ContentChanges, Fault } from "../content.ts";
import type { KindName } from "../pack/index.ts";
import type { Id } from "../pack/kind.ts";

/** `faults` holds the first hundred, errors first. */
export interface FaultReport {
  errors: number;
  warnings: number;
  faults: Fault[];
}

/** If `ok`, the new content is in the world by the time of the answer. If not, nothing has changed. */
export type ContentOutcome = { ok: true; changes: ContentChanges } | ({ ok: false } & FaultReport);

/** `add` refuses a known id; `update` and `remove` refuse an unknown one. In `update`, null restores a field's default. */
export type ContentEdit =
  | { action: "add" | "update" | "upsert"; kind: KindName; entry: Record<string, unknown> }
  /** `revert` drops what the local pack says about the entry, so that the packs beneath show again. */
  | { action: "remove" | "revert"; kind: KindName; id: Id }
  | { action: "clear"; kind: KindName };

export const reloadContent = defineService<Record<string, never>, ContentOutcome>("reloadContent");
export const validateContent = defineService<{ kind?: KindName }, FaultReport>("validateContent");
/** Writes to the local pack, which is layered last: all of the edits or none (RE-4). */
export const editContent = defineService<{ edits: ContentEdit[] }, ContentOutcome>("editContent");

/** Emitted in the tick, once `world.content` is the new content. */
export const contentChanged = defineTopic<ContentChanges>("contentChanged");
/** A saved file was broken, and the old content stays. */
export const contentRefused = defineTopic<FaultReport>("contentRefused");
