import type { Id, IndexKey } from "@shardwright/schema/pack/kind";

const UNUSUAL = /[^ -[\]-~]/;

/** Text keys match in any letter case, however their accents and spaces are encoded, and paths with either slash. */
export const foldText = (text: string): string =>
  (UNUSUAL.test(text) ? text.normalize("NFKC").replaceAll("\\", "/") : text).toLowerCase();
export const foldId = (id: Id): Id => (typeof id === "string" ? foldText(id) : id);

export function compareIds(a: Id, b: Id): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  const [first, second] = [foldText(String(a)), foldText(String(b))];
  return first < second ? -1 : Number(first > second);
}

/** A number stands for itself. Text becomes 53 bits: two of 100,000 names collide once in two million worlds. */
export function digestOf(key: IndexKey): number {
  if (typeof key === "number") return key;
  const text = foldText(key);
  let low = 0x811c9dc5;
  let high = text.length;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ code, 0x85ebca6b);
  }
  return -((high >>> 11) * 2 ** 32 + (low >>> 0));
}
