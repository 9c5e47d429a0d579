import { basename } from "node:path";
import type { Fault } from "@shardwright/schema/content";
import { KIND_NAMES, type KindName } from "@shardwright/schema/pack/index";
import { MANIFEST_FILE, type Manifest, manifest, PACK_FORMAT, SCRIPTS_FOLDER } from "@shardwright/schema/pack/manifest";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import { asNumber } from "@shardwright/schema/written";
import { explain } from "../compile/issues.ts";
import { isFields, normalise } from "../compile/normalise.ts";
import { shapeOf } from "../compile/shape.ts";
import { addToSource, type Source, type WrittenEntry } from "../compile/source.ts";
import { didYouMean, nearest, quote, respell } from "../compile/spelling.ts";
import { inMebibytes, LIMITS, nestsTooDeep } from "./limits.ts";
import type { PackFile } from "./scan.ts";
import { readLines, readText } from "./text.ts";
import { parseYaml, readYaml } from "./yaml.ts";

/** A file of a pack. With `text`, that is read in place of what is on disk. */
export type SourceFile = PackFile & { text?: string };

function checkSize({ type, size }: SourceFile): void {
  const limit = LIMITS[`${type}Bytes`];
  const advice = type === "yaml" ? "split it, or use JSON Lines" : "split it";
  if (size > limit) throw new UserError(`is larger than the limit of ${inMebibytes(limit)}; ${advice}`);
}

const warnOfGuess = (file: SourceFile, faults?: Fault[]) => (): void => {
  const message = "is not UTF-8, so it is read as Windows-1252; if its letters come out wrong, save it as UTF-8";
  faults?.push({ severity: "warning", message, file: file.path });
};

function textOf(file: SourceFile, faults?: Fault[]): string {
  checkSize(file);
  return file.text ?? readText(file.path, warnOfGuess(file, faults));
}

function* readJsonLines(file: SourceFile, faults: Fault[]): Iterable<WrittenEntry> {
  checkSize(file);
  let line = 0;
  const refuse = (message: string) => faults.push({ severity: "error", message, file: file.path, line, column: 1 });
  for (const { text: json, isUnended } of readLines(file.path, warnOfGuess(file, faults))) {
    if (++line === 1 && /^\[\s*(\{|$)/.test(json)) {
      throw new UserError("this is a JSON list; JSON Lines has one entry a line, and no brackets around");
    }
    if (json === "") continue;
    let value: unknown;
    try {
      value = JSON.parse(json);
    } catch (error) {
      refuse(`${isUnended ? "the file may be cut off; its last line is " : ""}not valid JSON: ${messageOf(error)}`);
      continue;
    }
    // A short line cannot nest deep enough to do harm, and the walk would cost every line.
    if (json.length > 4096 && nestsTooDeep(value)) refuse(`nests more than ${LIMITS.nesting} levels deep`);
    else yield { value, json, origin: { file: file.path, at: line } };
  }
}

const firstWord = ({ name }: SourceFile): string => basename(name).split(".")[0] ?? "";
export const kindOfBulk = (file: SourceFile): KindName | undefined => respell(firstWord(file), KIND_NAMES);

const unreadable = (file: SourceFile, error: unknown): Fault => ({
  severity: "error",
  message: messageOf(error),
  file: file.path,
});

/** `faults()` is complete once the source has been compiled. */
export function readFiles(files: readonly SourceFile[]): { source: Source; faults: () => Fault[] } {
  const source: Source = new Map();
  const faultsByFile = new Map<SourceFile, Fault[]>();
  function* guarded(file: SourceFile, read: (faults: Fault[]) => Iterable<WrittenEntry>): Iterable<WrittenEntry> {
    const faults: Fault[] = [];
    try {
      yield* read(faults);
    } catch (error) {
      faults.push(unreadable(file, error));
    }
    faultsByFile.set(file, faults);
  }
  for (const file of files) {
    if (file.type === "script") {
      const path = file.name.slice(SCRIPTS_FOLDER.length + 1);
      const read = () => [{ value: { path, source: textOf(file) }, origin: { file: file.path, at: 1 } }];
      addToSource(source, "scripts", () => guarded(file, read));
    } else if (file.type === "yaml") {
      try {
        const faults: Fault[] = [];
        const text = textOf(file, faults);
        faultsByFile.set(file, faults.concat(readYaml(file.path, text, source)));
      } catch (error) {
        faultsByFile.set(file, [unreadable(file, error)]);
      }
    } else {
      const [word, kind] = [firstWord(file), kindOfBulk(file)];
      const message = `a JSON Lines file is named after its kind, and ${quote(word)} is none${didYouMean(nearest(word, KIND_NAMES))}`;
      if (kind) addToSource(source, kind, () => guarded(file, (faults) => readJsonLines(file, faults)));
      else faultsByFile.set(file, [{ severity: "error", message, file: file.path }]);
    }
  }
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
