import { KIND_NAMES, type KindName } from "@shardwright/schema/pack/index";
import { kindOfBulk, type SourceFile } from "../files/read.ts";
import { digestOf } from "../layers/keys.ts";

/** The share of a pack that makes one layer. */
export interface Part {
  kinds: readonly KindName[];
  /** The files that may give entries of those kinds. */
  files: readonly SourceFile[];
  /** Those and the others in which a name is looked for first. */
  scope: readonly SourceFile[];
}

/** A kind with this much JSON Lines has a layer of its own. */
const LARGE_KIND_BYTES = 2 ** 20;
const SCRIPTS_PER_LAYER = 1000;

export const sizeOf = (files: readonly SourceFile[]): number => files.reduce((sum, { size }) => sum + size, 0);

function dataParts(scope: readonly SourceFile[]): Part[] {
  const bulkKinds = scope.map((file) => (file.type === "jsonLines" ? kindOfBulk(file) : undefined));
  const large = KIND_NAMES.filter(
    (kind) => sizeOf(scope.filter((_, at) => bulkKinds[at] === kind)) >= LARGE_KIND_BYTES,
  );
  return [...large.map((kind) => [kind]), KIND_NAMES.filter((kind) => !large.includes(kind))].map((kinds) => ({
    kinds,
    files: scope.filter((_, at) => !bulkKinds[at] || kinds.includes(bulkKinds[at])),
    scope,
  }));
}

/** Dealt out by path, so that a script stays in its layer as others come and go. */
function scriptParts(scripts: readonly SourceFile[]): Part[] {
  const count = 2 ** Math.ceil(Math.log2(Math.max(1, scripts.length / SCRIPTS_PER_LAYER)));
  const hands = Array.from({ length: count }, (): SourceFile[] => []);
  for (const file of scripts) hands[Math.abs(digestOf(file.name)) % count]?.push(file);
  return hands.map((files) => ({ kinds: ["scripts"], files, scope: files }));
}

/**
 * A pack's parts, in rounds that each lie over the one before. The parts of a round share no entry.
 * An import writes only JSON Lines, so YAML in its pack was added by hand, and lies over them.
 */
export function roundsOf(files: readonly SourceFile[], imported: boolean): Part[][] {
  const of = (...types: SourceFile["type"][]) => files.filter(({ type }) => types.includes(type));
  const data = imported ? [of("jsonLines"), of("yaml")] : [of("jsonLines", "yaml")];
  return [...data.map(dataParts), scriptParts(of("script"))].map((parts) =>
    parts.filter((part) => part.files.length > 0),
  );
}
