import type { Content } from "@shardwright/schema/content";
import { KIND_NAMES, type KindName } from "@shardwright/schema/pack/index";
import type { Id } from "@shardwright/schema/pack/kind";
import { UNRESOLVED } from "../compile/names.ts";
import type { Path } from "../compile/normalise.ts";
import { type ReferenceFinder, referenceFinder } from "../compile/references.ts";
import { shapeOf } from "../compile/shape.ts";
import { aboutEntry, type Finding, kindOf } from "../compile/source.ts";
import { didYouMean, nearest, quote } from "../compile/spelling.ts";
import { type Fields, NAME_INDEX, SUSPECT_INDEX } from "../layers/format.ts";
import { contentOver } from "../layers/registry.ts";
import { Stack } from "../layers/stack.ts";
import type { Table, Tables } from "../layers/table.ts";
import { piecesWithoutSource } from "./item-sources.ts";
import { type Breach, ENTRY_RULES, type Survey, WORLD_RULES } from "./rules.ts";

export interface AuditScope {
  /** The layers whose entries are looked at. In a `lenient` one every fault is a warning. */
  layers: readonly { tables: Tables; lenient: boolean }[];
  kind?: KindName;
  /** Looks for collection pieces that nothing yields, which reads every script. */
  thorough?: boolean;
  commandNames?: Survey["commandNames"];
  /** Entries that were left out for faults of their own. */
  refused?: readonly [KindName, Id][];
}

interface World {
  content: Content;
  stacks: Record<KindName, Stack>;
  refused: Set<string>;
  survey: Survey;
}

function danglingReferences(
  find: ReferenceFinder | undefined,
  entry: Fields,
  lenient: boolean,
  { stacks, refused }: World,
): Breach[] {
  const breaches: Breach[] = [];
  const path: Path = [];
  find?.(entry, path, (kind, id) => {
    const stack = stacks[kind];
    if (stack.holder(id) || id === UNRESOLVED || path[0] === "parent" || refused.has(`${kind} ${id}`)) return;
    const target = `${kindOf(kind).noun} ${quote(id)}`;
    if (stack.tables.some((table) => table.rowOf(id) >= 0))
      breaches.push([[...path], `${target} has been removed`, true]);
    else {
      const meant = typeof id === "string" && !lenient ? nearest(id, stack.ids().map(String)) : undefined;
      breaches.push([[...path], `there is no ${target}${didYouMean(meant)}`]);
    }
  });
  return breaches;
}

/** The rows that broke a rule when they were compiled, or refer to something that is not there. No entry is read. */
function suspectRows(table: Table, { stacks }: World): number[] {
  const suspects = new Set(table.idsBy(SUSPECT_INDEX, 1).map((id) => table.rowOf(id)));
  for (const [kind, { digests, rows }] of table.references) {
    digests.forEach((digest, index) => {
      if (!stacks[kind].holder(digest)) suspects.add(rows[index] ?? 0);
    });
  }
  return [...suspects].sort((a, b) => a - b);
}

function* auditTable(kind: KindName, table: Table, lenient: boolean, world: World): Iterable<Finding> {
  const { schema, uniqueNames, maxEntries = Infinity, noun } = kindOf(kind);
  const [find, stack] = [referenceFinder(shapeOf(schema)), world.stacks[kind]];
  const rules = [ENTRY_RULES[kind], WORLD_RULES[kind]].filter((rule) => rule !== undefined);
  const readsAll = WORLD_RULES[kind] || uniqueNames || stack.size > maxEntries;
  for (const row of readsAll ? Array.from(table.ids).keys() : suspectRows(table, world)) {
    const id = table.ids[row] ?? 0;
    if (stack.holder(id) !== table) continue;
    const { entry, own = entry, wrote } = table.stored(row);
    const breaches = danglingReferences(find, own, lenient, world);
    for (const rule of rules) breaches.push(...rule(table.definition(row, true) as never, world.content, world.survey));
    const namesakes = uniqueNames ? stack.idsBy(NAME_INDEX, String(entry.name)).filter((other) => other !== id) : [];
    if (namesakes.length > 0) breaches.push([["name"], `${noun} ${namesakes[0]} has that name too`]);
    if (stack.size > maxEntries && row === table.ids.length - 1)
      breaches.push([[], `is beyond the limit of ${maxEntries}`]);
    for (const [path, message, harmless] of breaches) {
      // Overriding one field of an entry does not make a pack answer for the others.
      const tolerated = lenient || harmless || (wrote && !wrote.includes(String(path[0])));
      const severity = tolerated ? "warning" : "error";
      yield { severity, message: aboutEntry(kind, id, path, message), origin: table.origin(row), path };
    }
  }
}

/** The faults that show only in the whole world: dangling references, shared names and broken rules (RE-3). */
export function audit(allLayers: readonly Tables[], scope: AuditScope): Finding[] {
  const { layers, kind: only, refused = [], thorough, commandNames } = scope;
  const world: World = {
    content: contentOver(allLayers),
    stacks: Object.fromEntries(KIND_NAMES.map((kind) => [kind, new Stack(kind, allLayers)])) as World["stacks"],
    refused: new Set(refused.map((entry) => entry.join(" "))),
    survey: { commandNames },
  };
  if (thorough && (only ?? "collections") === "collections")
    world.survey.piecesWithoutSource = piecesWithoutSource(world.content, world.stacks);
  const findings: Finding[] = [];
  if (!world.content.languages.has(0)) {
    const message = aboutEntry("languages", 0, [], "Common cannot be removed"); // LA-3
    findings.push({ severity: "error", message, origin: { file: "", at: 0 }, path: [] });
  }
  for (const { tables, lenient } of layers) {
    for (const kind of only ? [only] : KIND_NAMES) {
      const table = tables[kind];
      if (table) for (const found of auditTable(kind, table, lenient, world)) findings.push(found);
    }
  }
  return findings;
}
