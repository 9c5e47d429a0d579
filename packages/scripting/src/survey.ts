import type { Fault } from "@shardwright/schema/content";
import { SCRIPTS_FOLDER } from "@shardwright/schema/pack/manifest";
import type { Script } from "@shardwright/schema/pack/scripts";
import { Machine } from "./lua/machine.ts";
import { loadWasm } from "./lua/wasm.ts";
import { missingFunctions } from "./missing.ts";
import { keyOf, modulePaths } from "./shelf.ts";

const COMMENT_OR_TEXT =
  /--\[(=*)\[[\s\S]*?\]\1\]|--.*|\[(=*)\[[\s\S]*?\]\2\]|"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'/g;
const MODULE = /\b(?:require|dofile)\s*\(?\s*["']([^"'\n]+)["']/g;
const CALL = /(?<![\w.:]|function\s+)([A-Za-z]\w*(?:\.\w+)?)\s*[("]/g;
const SANDBOXED =
  /^(?:(?:io|debug|package|coroutine)\.\w+|os\.(?!time$|date$|clock$)\w+|load(?:file|string)|string\.dump)$/;

export interface Finding {
  readonly path: string;
  readonly syntaxError: string | undefined;
  /** The functions that the server lacks, and that it or a module of its own calls anywhere. */
  readonly needs: readonly string[];
}

function scan(source: string, missing: ReadonlySet<string>) {
  const isComment = (found: string) => found.startsWith("--");
  const uncommented = source.replace(COMMENT_OR_TEXT, (found) => (isComment(found) ? " " : found));
  const called = new Set([...uncommented.replace(COMMENT_OR_TEXT, '""').matchAll(CALL)].map(([, name = ""]) => name));
  return {
    needs: [...called].filter((name) => missing.has(name) || SANDBOXED.test(name)),
    modules: [...uncommented.matchAll(MODULE)].map(([, name = ""]) => name.replaceAll("\\\\", "\\")),
  };
}

/** Reads scripts without running them. */
export async function surveyScripts(scripts: readonly Script[]): Promise<Finding[]> {
  if (scripts.length === 0) return [];
  const machine = new Machine(await loadWasm(), new Map(), () => 0);
  const missing = new Set(missingFunctions());
  const scans = new Map(scripts.map(({ path, source }) => [keyOf(path), scan(source, missing)]));
  return scripts.map(({ path, source }) => {
    const compiled = machine.compile(path, source);
    if (compiled.error === undefined) machine.release(compiled.value);
    const used = new Set([keyOf(path)]);
    for (const key of used) {
      for (const name of scans.get(key)?.modules ?? []) {
        used.add(
          modulePaths(name)
            .map(keyOf)
            .find((candidate) => scans.has(candidate)) ?? key,
        );
      }
    }
    const needs = new Set([...used].flatMap((key) => scans.get(key)?.needs ?? []));
    return { path, syntaxError: compiled.error, needs: [...needs].sort() };
  });
}

/** Warnings, since a faulty script costs only its own calls. */
export async function checkScripts(scripts: readonly Script[]): Promise<Fault[]> {
  return (await surveyScripts(scripts)).flatMap(({ path, syntaxError, needs }): Fault[] => {
    const faults: Fault[] = [];
    if (syntaxError !== undefined) {
      const [, line, message = syntaxError] = /:(\d+): (.*)/s.exec(syntaxError) ?? [];
      faults.push({ severity: "warning", file: `${SCRIPTS_FOLDER}/${path}`, line: Number(line ?? 1), message });
    }
    // Filed under the folder, so that a large world's thousands are cut short like those of any one file.
    const message = `${path} needs ${needs.join(", ")}, which this server lacks`;
    if (needs.length > 0) faults.push({ severity: "warning", file: SCRIPTS_FOLDER, message });
    return faults;
  });
}
