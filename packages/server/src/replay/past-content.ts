import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openContent } from "@shardwright/content";
import { type Content, type ContentChanges, describeFault } from "@shardwright/schema/content";
import { KINDS, type KindName } from "@shardwright/schema/pack/index";
import { MANIFEST_FILE } from "@shardwright/schema/pack/manifest";
import { UserError } from "@shardwright/schema/user-error";
import { workerFile } from "../worker-file.ts";
import type { ChangedDefinition } from "./format.ts";

export interface PastContent {
  readonly content: Content;
  /** The hash of the packs as they are on disk. */
  readonly hash: string;
  /** Sets these definitions to what they were on one side of a recorded reload. */
  revise(changed: readonly ChangedDefinition[], side: "before" | "after"): Promise<ContentChanges>;
  close(): Promise<void>;
}

/** The packs as they are on disk, under an overlay that can put definitions back to what they were. */
export async function openPastContent(packs: readonly string[], cacheDir: string): Promise<PastContent> {
  // A local pack counts only once it exists, so until then the content's hash is that of the packs alone.
  const overlay = join(mkdtempSync(join(tmpdir(), "shardwright-replay-")), "overlay");
  const removeOverlay = () => rmSync(join(overlay, ".."), { recursive: true, force: true });
  const options = { packs, localPack: overlay, cacheDir, workerFile: workerFile("content") };
  const live = await openContent(options).catch((error) => {
    removeOverlay();
    throw error;
  });
  const onDisk = live.content;
  const revised = new Map<KindName, Map<unknown, object>>();
  return {
    hash: onDisk.hash,
    get content() {
      return live.content;
    },
    async revise(changed, side) {
      const changes: Record<string, unknown[]> = {};
      for (const { id, [side]: definition, ...rest } of changed) {
        const kind = rest.kind as KindName;
        const entries = revised.get(kind) ?? new Map<unknown, object>();
        const isOnDisk = (onDisk[kind].has as (id: unknown) => boolean)(id);
        // A definition is kept with all that it inherited, so it needs no parent.
        if (definition)
          entries.set(id, { ...definition, ...(kind === "spawns" && { parent: undefined }), replace: true });
        else if (isOnDisk) entries.set(id, { [KINDS[kind].key]: id, remove: true });
        else entries.delete(id);
        revised.set(kind, entries);
        changes[kind] = [...(changes[kind] ?? []), id];
      }
      mkdirSync(overlay, { recursive: true });
      writeFileSync(join(overlay, MANIFEST_FILE), "format: 1\n");
      for (const [kind, entries] of revised) {
        writeFileSync(
          join(overlay, `${kind}.jsonl`),
          [...entries.values()].map((entry) => JSON.stringify(entry)).join("\n"),
        );
      }
      const outcome = await live.services.reloadContent();
      if (outcome.ok) return changes;
      throw new UserError(
        `A recorded reload does not fit these packs:\n${outcome.faults.map(describeFault).join("\n")}`,
      );
    },
    async close() {
      await live.close();
      removeOverlay();
    },
  };
}
