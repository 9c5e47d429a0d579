import type { Con } from "@shardwright/schema/spawn";

/** NP-7: how hard an opponent looks. A level counts for more early on. */
export function conOf(ownLevel: number, otherLevel: number): Con {
  const weight = ownLevel < 10 ? 3 : ownLevel <= 20 ? 2 : 1;
  const gap = (otherLevel - ownLevel) * weight;
  if (gap <= -11) return "grey";
  if (gap <= -6) return "green";
  if (gap < 0) return "blue";
  if (gap === 0) return "white";
  if (gap < 5) return "yellow";
  return gap < 9 ? "orange" : "red";
}
