import type { Fault } from "@shardwright/schema/content";
import type { KindName } from "@shardwright/schema/pack/index";
import { locate } from "../files/locate.ts";
import { openLayer } from "../layers/table.ts";
import type { CompiledPack } from "../load/compiled-pack.ts";
import type { Loaded } from "../load/packs.ts";
import { audit } from "./audit.ts";

interface PackAuditOptions {
  /** Passes over the packs whose faults could only be warnings. */
  strictOnly?: boolean;
  kind?: KindName;
  commandNames?: readonly string[];
  refused?: Loaded["refused"];
  /** Stand in for files that are not yet written. */
  texts?: ReadonlyMap<string, string>;
}

export function auditPacks(packs: readonly CompiledPack[], { strictOnly, texts, ...scope }: PackAuditOptions): Fault[] {
  const all = packs.flatMap(({ folder, imported, layers }) =>
    layers.map((layer) => ({ tables: openLayer(layer), lenient: imported || folder === "" })),
  );
  const layers = strictOnly ? all.filter(({ lenient }) => !lenient) : all;
  const findings = audit(
    all.map(({ tables }) => tables),
    { ...scope, layers, thorough: !strictOnly },
  );
  return locate(findings, texts);
}
