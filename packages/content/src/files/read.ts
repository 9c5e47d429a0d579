import { basename } from "node:path";
import type { Fault } from "@shardwright/schema/content";
import { KIND_NAMES } from "@shardwright/schema/pack/index";
import { MANIFEST_FILE, type Manifest, manifest, PACK_FORMAT, SCRIPTS_FOLDER } from "@shardwright/schema/pack/manifest";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import { explain } from "../compile/issues.ts";
import { asNumber, isFields, normalise } from "../compile/normalise.ts";
import { shapeOf } from "../compile/shape.ts";
import { addToSource, type Source, type WrittenEntry } from "../compile/source.ts";
import { didYouMean, nearest, quote, respell } from "../compile/spelling.ts";
import { inMebibytes, LIMITS, nestsTooDeep } from "./limits.ts";
import type { PackFile } from "./scan.ts";
import { readText } from "./text.ts";
import { parseYaml, readYaml } from "./yaml.ts";

/** A file of a pack. With `text`, that is read in place of what is on disk. */
export type SourceFile = PackFile & { text?: string };

function textOf(file: SourceFile): string {
  const limit = LIMITS[`${file.type}Bytes`];
  if (file.size <= limit) return file.text ?? readText(file.path);
  const advice = file.type === "yaml" ? "split it, or use JSON Lines" : "split it";
  throw new UserError(`is larger than the limit of ${inMebibytes(limit)}; ${advice}`);
}

function readJsonLines(file: SourceFile, faults: Fault[]): WrittenEntry[] {
  const entries: WrittenEntry[] = [];
  const lines = textOf(file).split("\n");
  for (const [index, line] of lines.entries()) {
    if (line.trim() === "") continue;
    const refuse = (message: string) =>
      faults.push({ severity: "error", message, file: file.path, line: index + 1, column: 1 });
    try {
      const value: unknown = JSON.parse(line);
      // A short line cannot nest deep enough to do harm, and the walk would cost every line.
      if (line.length > 1024 && nestsTooDeep(value)) refuse(`nests more than ${LIMITS.nesting} levels deep`);
      else entries.push({ value, json: line, origin: { file: file.path, at: index + 1 } });
    } catch (error) {
      refuse(
        index === lines.length - 1 ? "the file ends in the middle of an entry" : `not valid JSON: ${messageOf(error)}`,
      );
    }
  }
  return entries;
}

/** `faults()` is complete once the source has been compiled. */
export function readFiles(files: readonly SourceFile[]): { source: Source; faults: () => Fault[] } {
  const source: Source = new Map();
  const faultsByFile = new Map<SourceFile, Fault[]>();
  const guarded = (file: SourceFile, read: (faults: Fault[]) => WrittenEntry[]) => (): WrittenEntry[] => {
    const faults: Fault[] = [];
    faultsByFile.set(file, faults);
    try {
      return read(faults);
    } catch (error) {
      faults.push({ severity: "error", message: messageOf(error), file: file.path });
      return [];
    }
  };
  const scripts: (() => WrittenEntry[])[] = [];
  for (const file of files) {
    if (file.type === "script") {
      const path = file.name.slice(SCRIPTS_FOLDER.length + 1);
      scripts.push(
        guarded(file, () => [{ value: { path, source: textOf(file) }, origin: { file: file.path, at: 1 } }]),
      );
    } else if (file.type === "yaml") {
      guarded(file, (faults) => {
        faults.push(...readYaml(file.path, textOf(file), source));
        return [];
      })();
    } else {
      const [word = ""] = basename(file.name).split(".");
      const kind = respell(word, KIND_NAMES);
      const message = `a JSON Lines file is named after its kind, and ${quote(word)} is none${didYouMean(nearest(word, KIND_NAMES))}`;
      if (kind)
        addToSource(
          source,
          kind,
          guarded(file, (faults) => readJsonLines(file, faults)),
        );
      else faultsByFile.set(file, [{ severity: "error", message, file: file.path }]);
    }
  }
  if (scripts.length > 0) addToSource(source, "scripts", () => scripts.flatMap((read) => read()));
  return { source, faults: () => [...faultsByFile.values()].flat() };
}

/** Throws a `UserError` if the folder is no pack that this version can read. */
export function readManifest(file: PackFile | undefined): Manifest {
  if (!file) throw new UserError(`this is not a pack: it has no ${MANIFEST_FILE} (\`shardwright init\` starts one)`);
  const { documents, faults } = parseYaml(file.path, textOf(file));
  const complaints = faults.map(({ line, message }) => `line ${line}: ${message}`);
  const written = documents[0]?.value;
  const format = isFields(written) ? asNumber(written.format) : undefined;
  if (typeof format === "number" && format > PACK_FORMAT) {
    throw new UserError(
      `it is in pack format ${format}, and this Shardwright reads up to ${PACK_FORMAT}; upgrade Shardwright`,
    );
  }
  const path: string[] = [];
  const complain = (message: string) => void complaints.push(`${path.join(".")}: ${message}`);
  const value = normalise(shapeOf(manifest), written ?? {}, {
    path,
    sawNull: false,
    complain,
    reference: (_, id) => id,
  });
  const { data, error } = manifest.safeParse(value);
  if (error && faults.length === 0)
    complaints.push(...explain(error, value).map((issue) => `${issue.path.join(".")} ${issue.message}`));
  if (!data || complaints.length > 0) throw new UserError(`${file.name}: ${complaints.join("; ")}`);
  return data;
}
