import type { KindName } from "@shardwright/schema/pack/index";
import type { Id } from "@shardwright/schema/pack/kind";
import { isFields, type Path } from "./normalise.ts";
import type { Shape } from "./shape.ts";

/** Calls `visit` for each reference in a value, while `path` leads to it. */
export type ReferenceFinder = (value: unknown, path: Path, visit: (kind: KindName, id: Id) => void) => void;

function inside(
  step: string | number,
  find: ReferenceFinder,
  ...[value, path, visit]: Parameters<ReferenceFinder>
): void {
  if (value === undefined) return;
  path.push(step);
  find(value, path, visit);
  path.pop();
}

/** Goes only where the shape can hold a reference; undefined if it holds none. `seen` lets a shape hold itself. */
export function referenceFinder(
  shape: Shape,
  seen = new Map<Shape, ReferenceFinder | undefined>(),
): ReferenceFinder | undefined {
  if (seen.has(shape)) return seen.get(shape);
  switch (shape.type) {
    case "reference":
      return (value, _, visit) => visit(shape.kind, value as Id);
    case "list": {
      const find = referenceFinder(shape.item, seen);
      if (!find) return undefined;
      return (list, path, visit) => {
        if (Array.isArray(list)) for (let at = 0; at < list.length; at++) inside(at, find, list[at], path, visit);
      };
    }
    case "map": {
      const find = referenceFinder(shape.value, seen);
      if (!find) return undefined;
      return (map, path, visit) => {
        if (isFields(map)) for (const key in map) inside(key, find, map[key], path, visit);
      };
    }
    case "variant": {
      const finders = new Map([...shape.options].map(([tag, option]) => [tag, referenceFinder(option, seen)]));
      return (value, path, visit) => isFields(value) && finders.get(String(value[shape.tag]))?.(value, path, visit);
    }
    case "object": {
      const fields: { key: string; find: ReferenceFinder }[] = [];
      seen.set(shape, (value, path, visit) => {
        if (isFields(value)) for (const { key, find } of fields) inside(key, find, value[key], path, visit);
      });
      for (const [key, field] of shape.fields) {
        const find = referenceFinder(field, seen);
        if (find) fields.push({ key, find });
      }
      if (fields.length === 0) seen.set(shape, undefined);
      return seen.get(shape);
    }
    default:
      return undefined;
  }
}
