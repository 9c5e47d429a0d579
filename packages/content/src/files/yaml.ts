import type { Fault } from "@shardwright/schema/content";
import { KIND_NAMES } from "@shardwright/schema/pack/index";
import { messageOf } from "@shardwright/schema/user-error";
import { type Document, isMap, isNode, isScalar, isSeq, Lexer, LineCounter, parseAllDocuments } from "yaml";
import { isFields } from "../compile/normalise.ts";
import { addToSource, kindOf, type Source, type WrittenEntry } from "../compile/source.ts";
import { didYouMean, nearest, quote, respell } from "../compile/spelling.ts";
import { LIMITS, nestsTooDeep } from "./limits.ts";

export interface YamlFile {
  /** Empty if the file has faults. */
  documents: { root: Document.Parsed["contents"]; value: unknown }[];
  faults: Fault[];
  placeOf(offset: number): Pick<Fault, "file" | "line" | "column">;
}

export const startOf = (node: unknown): number => (isNode(node) ? (node.range?.[0] ?? 0) : 0);

/** Finds runaway brackets before the parser, which recurses, gets to them. */
function bracketsNestTooDeep(text: string): boolean {
  let depth = 0;
  for (const token of new Lexer().lex(text)) {
    if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    if (depth > LIMITS.nesting) return true;
  }
  return false;
}

/** Every scalar but null is read as text, and typed later by the schema, so a name such as `007` or `no` survives. */
export function parseYaml(file: string, text: string): YamlFile {
  const lineCounter = new LineCounter();
  const placeOf = (offset: number) => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line: Math.max(line, 1), column: Math.max(col, 1) };
  };
  const refusal = (...causes: [offset: number, message: string][]): YamlFile => ({
    documents: [],
    faults: causes.map(([offset, message]) => ({ severity: "error", message, ...placeOf(offset) })),
    placeOf,
  });
  const tooDeep = `nests more than ${LIMITS.nesting} levels deep`;
  if (bracketsNestTooDeep(text)) return refusal([0, tooDeep]);
  const options = { schema: "failsafe", customTags: ["null" as const], merge: true, prettyErrors: false, lineCounter };
  const parsed = parseAllDocuments(text, { ...options, logLevel: "silent" });
  // The errors after a file's first are mostly its echoes.
  const [error] = parsed.flatMap((document) => document.errors);
  if (error?.code === "TAB_AS_INDENT")
    return refusal([error.pos[0], "YAML is indented with spaces, and this line has a tab"]);
  if (error)
    return refusal([error.pos[0], error.code === "RESOURCE_EXHAUSTION" ? tooDeep : `not valid YAML: ${error.message}`]);
  try {
    const documents = parsed.map((document) => ({
      root: document.contents,
      value: document.toJS({ maxAliasCount: LIMITS.aliases }),
    }));
    return documents.some(({ value }) => nestsTooDeep(value))
      ? refusal([0, tooDeep])
      : { documents, faults: [], placeOf };
  } catch (cause) {
    const excessive = /excessive alias/i.test(messageOf(cause));
    return refusal([0, excessive ? `its aliases expand more than ${LIMITS.aliases} times` : messageOf(cause)]);
  }
}

/** Adds a file's entries to `source`, and gives its faults. */
export function readYaml(file: string, text: string, source: Source): Fault[] {
  const { documents, faults, placeOf } = parseYaml(file, text);
  const refuse = (node: unknown, message: string) =>
    faults.push({ severity: "error", message, ...placeOf(startOf(node)) });
  for (const { root, value } of documents) {
    if (value === null || value === "") continue;
    if (!isMap(root) || !isFields(value)) {
      refuse(root, "a pack file holds kinds as its top-level keys, such as `items:`");
      continue;
    }
    for (const { key, value: node } of root.items) {
      const written = String(isScalar(key) ? key.value : key);
      const kind = respell(written, KIND_NAMES);
      const body = value[written];
      if (!kind) {
        refuse(key, `unknown kind ${quote(written)}${didYouMean(nearest(written, KIND_NAMES))}`);
        continue;
      }
      const { shorthand, key: idField } = kindOf(kind);
      const entryAt = (entry: unknown, at: unknown): WrittenEntry => ({
        value: entry,
        origin: { file, at: startOf(at) },
      });
      let entries: WrittenEntry[] = [];
      if (Array.isArray(body))
        entries = body.map((entry, index) => entryAt(entry, isSeq(node) ? node.items[index] : node));
      else if (shorthand && isMap(node) && isFields(body)) {
        entries = node.items.map(({ key: idNode }) => {
          const id = String(isScalar(idNode) ? idNode.value : idNode);
          return entryAt({ [idField]: id, ...(isFields(body[id]) ? body[id] : { [shorthand]: body[id] }) }, idNode);
        });
      } else if (body !== null) refuse(node, `\`${kind}\` must be a list: start each entry with a dash`);
      addToSource(source, kind, () => entries);
    }
  }
  return faults;
}
