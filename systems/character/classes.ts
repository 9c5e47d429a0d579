import type { Content } from "@shardwright/schema/content";
import type { CharacterClass } from "@shardwright/schema/pack/classes";
import { ATTRIBUTES } from "@shardwright/schema/pack/fields";

export type Attribute = (typeof ATTRIBUTES)[number];

export const COMMONER = 0;
const PROFILE_BASE = 50;
const STRONG_ABOVE = 52;
const FALLBACK_CLASSES = [2, 12, 23, 32];

const squeezed = (text: string) => text.replace(/[\s_-]/g, "").toLowerCase();

/** By id, name or alias (CL-2). */
export function findClass(content: Content, text: string): CharacterClass | undefined {
  if (/^\d+$/.test(text)) return content.classes.get(Number(text));
  const wanted = squeezed(text);
  return content.classes.find(({ name, aliases }) => [name, ...aliases].some((known) => squeezed(known) === wanted));
}

export function searchClasses(content: Content, text: string): CharacterClass[] {
  const wanted = squeezed(text);
  if (wanted === "") return [];
  return content.classes.filter(({ name, aliases, description }) =>
    [name, ...aliases, description].some((known) => squeezed(known).includes(wanted)),
  );
}

export function className(content: Content, classId: number, form: "display" | "upper" | "lower" = "display"): string {
  const name = content.classes.get(classId)?.name ?? "Unknown";
  return { display: name, upper: name.toUpperCase(), lower: name.toLowerCase() }[form];
}

/** From the root to the class (CL-4); empty for an unknown one. */
export function pathOf(content: Content, classId: number): number[] {
  const path: number[] = [];
  let entry = content.classes.get(classId);
  while (entry && !path.includes(entry.id)) {
    path.unshift(entry.id);
    entry = entry.under === undefined ? undefined : content.classes.get(entry.under);
  }
  return path;
}

export const archetypeOf = (content: Content, classId: number): number => pathOf(content, classId)[1] ?? COMMONER;

export const descendantsOf = (content: Content, classId: number): CharacterClass[] =>
  content.classes.filter(({ id }) => id !== classId && pathOf(content, id).includes(classId));

/** Why a class cannot become another (CL-5), or undefined if it can. */
export function obstacleToAdvancing(content: Content, from: number, to: number): string | undefined {
  const path = pathOf(content, to);
  const [current, wanted] = [className(content, from), className(content, to)];
  if (path.length === 0) return `There is no class ${to}.`;
  if (from === to) return `The class is ${current} already.`;
  if (path.length <= pathOf(content, from).length) return `${wanted} is no deeper a tier than ${current}.`;
  return path.includes(from) ? undefined : `${wanted} is on another branch than ${current}.`;
}

/** CL-7. */
export function profileOf(content: Content, classId: number): Record<Attribute, number> {
  const modifiers = pathOf(content, classId).map((id) => content.classes.get(id)?.modifiers);
  const sum = (stat: Attribute) => modifiers.reduce((total, step) => total + (step?.[stat] ?? 0), PROFILE_BASE);
  return { str: sum("str"), sta: sum("sta"), agi: sum("agi"), wis: sum("wis"), int: sum("int") };
}

/** The attribute that gives a class its power: the first of those that its archetype is best in. */
export function mainAttributeOf(content: Content, classId: number): Attribute {
  const profile = profileOf(content, archetypeOf(content, classId));
  return ATTRIBUTES.reduce((best, stat) => (profile[stat] > profile[best] ? stat : best));
}

export interface ClassWishes {
  type?: CharacterClass["type"] | undefined;
  archetype?: number | undefined;
  stat?: Attribute | undefined;
}

/** CL-14. */
export function recommendClasses(content: Content, wishes: ClassWishes, inUse: Iterable<number>): number[] {
  const suited = content.classes.filter(
    ({ id, type }) =>
      type === wishes.type ||
      archetypeOf(content, id) === wishes.archetype ||
      (wishes.stat !== undefined && profileOf(content, id)[wishes.stat] > STRONG_ABOVE),
  );
  const lists = [suited.map(({ id }) => id), [...inUse].sort((a, b) => a - b)];
  return lists.find((ids) => ids.length > 0) ?? [...FALLBACK_CLASSES];
}
