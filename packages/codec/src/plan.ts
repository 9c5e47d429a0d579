import { colors, type Element, key64, lengthTypes, numbers, paddedText } from "./elements.ts";
import { CodecError, type Condition, type Field, type Fields, type NumberType } from "./layout.ts";

/** The most entries in a list, repeats of a field, or bytes of padding. */
export const MAX_ENTRIES = 0xffff;

export type Shape =
  | { kind: "padding"; size: number }
  | { kind: "number"; type: NumberType; grow?: { limit: number; marker: number } }
  | { kind: "fixed"; element: Element<unknown>; zero: string }
  | { kind: "text"; length: NumberType }
  | { kind: "embedded" | "flag" }
  | { kind: "struct"; steps: Step[] }
  | { kind: "repeat"; times: number; each: Shape }
  | { kind: "list"; count: string; each: Shape };

/** A checked field. Its numbers are integers and its name is only ever quoted, so it is safe to generate code from. */
export interface Step {
  name: string;
  shape: Shape;
  condition: Condition;
  otherwise?: Shape;
}

function whole(value: unknown, name: string): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= MAX_ENTRIES) return value;
  throw new CodecError(`field ${name} needs a whole number up to ${MAX_ENTRIES}, not ${JSON.stringify(value)}`);
}

const isKey = <T extends object>(table: T, key: PropertyKey): key is keyof T => Object.hasOwn(table, key);

function shapeOfType(type: string, name: string, grow?: number, marker = grow): Shape {
  const [, element, times] = /^(\w+)\[(\d+)\]$/.exec(type) ?? [];
  if (element === "char") return { kind: "fixed", element: paddedText(whole(Number(times), name)), zero: '""' };
  if (element) return { kind: "repeat", times: whole(Number(times), name), each: shapeOfType(element, name) };
  if (grow !== undefined && (type === "u16" || type === "i16"))
    return { kind: "number", type, grow: { limit: whole(grow, name), marker: whole(marker, name) } };
  if (isKey(numbers, type)) return { kind: "number", type };
  if (isKey(colors, type)) return { kind: "fixed", element: colors[type], zero: "[0,0,0]" };
  if (isKey(lengthTypes, type)) return { kind: "text", length: lengthTypes[type] };
  if (type === "key64") return { kind: "fixed", element: key64, zero: "0n" };
  if (type === "embedded" || type === "flag") return { kind: type };
  throw new CodecError(`field ${name} has the unknown type ${JSON.stringify(type)}`);
}

function stepOf(name: string, field: Field): Step {
  if (name in Object.prototype) throw new CodecError(`a field cannot be named ${name}`);
  if (typeof field === "number") return { name, shape: { kind: "padding", size: whole(field, name) }, condition: {} };
  if (typeof field === "string") return { name, shape: shapeOfType(field, name), condition: {} };
  if ("list" in field)
    return { name, shape: { kind: "list", count: field.count, each: planOf(field.list) }, condition: field };
  if ("struct" in field) {
    const each = planOf(field.struct);
    const shape: Shape = field.times === undefined ? each : { kind: "repeat", times: whole(field.times, name), each };
    return { name, shape, condition: field };
  }
  const shape = shapeOfType(field.type, name, field.grow, field.marker);
  const otherwise = field.else && shapeOfType(field.else, name, field.grow, field.marker);
  return { name, shape, condition: field, otherwise };
}

export type Plan = Shape & { kind: "struct" };

export const planOf = (fields: Fields): Plan => ({
  kind: "struct",
  steps: Object.entries(fields).map(([name, field]) => stepOf(name, field)),
});

const isConditional = ({ condition }: Step): boolean =>
  Boolean(condition.if || condition.unless || condition.is || condition.isNot || condition.optional);

export const fixedSizeOfStep = (step: Step): number => (isConditional(step) ? Number.NaN : fixedSize(step.shape));

/** NaN when the size depends on the values. */
export function fixedSize(shape: Shape): number {
  switch (shape.kind) {
    case "padding":
      return shape.size;
    case "number":
      return shape.grow ? Number.NaN : numbers[shape.type].size;
    case "fixed":
      return shape.element.size;
    case "flag":
      return 0;
    case "struct":
      return shape.steps.reduce((sum, step) => sum + fixedSizeOfStep(step), 0);
    case "repeat":
      return shape.times * fixedSize(shape.each);
    default:
      return Number.NaN;
  }
}
