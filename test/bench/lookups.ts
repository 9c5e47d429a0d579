// Whether a lookup slows down as a registry grows: node test/run.mjs test/bench/lookups.ts
import { contentFrom } from "@shardwright/content";

const LOOKUPS = 200_000;
const ROUNDS = 5;
const HOT_ENTRIES = 1000;
const idOf = (index) => 1 + index * 7;
const nameOf = (index) => `Shell number ${String(index).padStart(6, "0")}`;

function nanosecondsEach(keys, find) {
  for (const key of keys) if (!find(key)) throw new Error(`${key} was not found`);
  const rounds = Array.from({ length: ROUNDS }, () => {
    const before = process.cpuUsage();
    for (let done = 0; done < LOOKUPS; done++) find(keys[done % keys.length]);
    const { user, system } = process.cpuUsage(before);
    return Math.round(((user + system) * 1000) / LOOKUPS);
  });
  return Math.min(...rounds);
}

const rows = [1000, 10_000, 100_000].map((size) => {
  const { items } = contentFrom({
    items: Array.from({ length: size }, (_, index) => ({ id: idOf(index), name: nameOf(index) })),
  });
  // Asking for the same number of entries at each size leaves the processor's caches out of the comparison.
  const all = Array.from({ length: size }, (_, index) => (index * 7919) % size);
  const hot = all.slice(0, HOT_ENTRIES);
  return {
    definitions: size,
    "id, 1,000 in use": nanosecondsEach(hot.map(idOf), items.get),
    "name, 1,000 in use": nanosecondsEach(hot.map(nameOf), items.named),
    "id, all in use": nanosecondsEach(all.map(idOf), items.get),
    "name, all in use": nanosecondsEach(all.map(nameOf), items.named),
  };
});
console.log("Nanoseconds of CPU for each lookup, in the best round:");
console.table(rows);
