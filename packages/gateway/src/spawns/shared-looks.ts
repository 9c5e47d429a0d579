import type { Look } from "@shardwright/schema/look";
import { LRUCache } from "lru-cache";

const MOST_PARTS = 8192;
const PARTS = ["gear", "colors", "shapes", "soga"] as const;

/** Gives a function that swaps the large parts of a look for equal ones seen before. Copies of a template have the same. */
export function createLookSharing(): (look: Look) => void {
  const known = new LRUCache<string, object>({ max: MOST_PARTS });
  function share<Part extends (typeof PARTS)[number]>(look: Look, name: Part): void {
    const part = look[name];
    if (!part) return;
    const text = JSON.stringify(part);
    const same = known.get(text);
    if (same) look[name] = same as Look[Part];
    else known.set(text, part);
  }
  return (look) => {
    for (const name of PARTS) share(look, name);
  };
}
