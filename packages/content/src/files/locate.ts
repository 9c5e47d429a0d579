import type { Fault } from "@shardwright/schema/content";
import { isMap, isScalar, isSeq } from "yaml";
import type { Path } from "../compile/normalise.ts";
import type { Finding } from "../compile/source.ts";
import { respell } from "../compile/spelling.ts";
import type { Origin } from "../layers/format.ts";
import { readText } from "./text.ts";
import { parseYaml, startOf, type YamlFile } from "./yaml.ts";

type Place = Pick<Fault, "file" | "line" | "column">;
type Indexed = YamlFile & { entries: Map<number, unknown> };

function indexEntries(yaml: YamlFile): Indexed {
  const lists = yaml.documents.flatMap(({ root }) => (isMap(root) ? root.items.map(({ value }) => value) : []));
  const nodes = lists.flatMap((list) => (isSeq(list) ? list.items : []));
  return { ...yaml, entries: new Map(nodes.map((node) => [startOf(node), node])) };
}

/** The offset of the key or list item that `path` leads to, or of as much of the path as is written there. */
function offsetOf(node: unknown, path: Path, reached: number): number {
  const [step, ...rest] = path;
  if (typeof step === "number") {
    const item = isSeq(node) ? node.items[step] : node;
    return offsetOf(item, rest, item === node || !item ? reached : startOf(item));
  }
  if (step === undefined || !isMap(node)) return reached;
  const pair = node.items.find(({ key }) => isScalar(key) && respell(String(key.value), [step]));
  return pair ? offsetOf(pair.value, rest, startOf(pair.key)) : reached;
}

/** Gives findings their line and column. Only files with faults are parsed again for it; `texts` stand in for files. */
export function locate(findings: readonly Finding[], texts: ReadonlyMap<string, string> = new Map()): Fault[] {
  const parsed = new Map<string, Indexed>();
  const placeOf = ({ file, at }: Origin, path: Path): Place => {
    if (file === "") return {};
    if (!/\.ya?ml$/i.test(file)) return { file, line: at, column: 1 };
    try {
      const yaml = parsed.get(file) ?? indexEntries(parseYaml(file, texts.get(file) ?? readText(file)));
      parsed.set(file, yaml);
      return yaml.placeOf(offsetOf(yaml.entries.get(at), path, at));
    } catch {
      return { file }; // It has gone since it was compiled.
    }
  };
  return findings.map(({ severity, message, origin, path, seeAlso }) => {
    const other = seeAlso && placeOf(seeAlso, []);
    return {
      severity,
      message: other?.file ? `${message}; see ${other.file}:${other.line}` : message,
      ...placeOf(origin, path),
    };
  });
}
