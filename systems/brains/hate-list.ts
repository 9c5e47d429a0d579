/** Hate by enemy. Its order is the order of arrival, which settles ties. */
type HateList = Map<number, number>;

/** NP-8: hate adds up and, once held, never falls below 1. */
export function adjustHate(hate: HateList, enemy: number, amount: number): void {
  hate.set(enemy, Math.max(1, (hate.get(enemy) ?? 0) + Math.round(amount)));
}

/** 0 if the list is empty. */
export function mostHatedIn(hate: HateList): number {
  let worst = 0;
  let most = 0;
  for (const [enemy, amount] of hate) {
    if (amount <= most) continue;
    worst = enemy;
    most = amount;
  }
  return worst;
}

/** NP-11: the most hated comes first. */
export function rankHate(hate: HateList): { enemy: number; amount: number; percent: number }[] {
  let total = 0;
  for (const amount of hate.values()) total += amount;
  return [...hate]
    .map(([enemy, amount]) => ({ enemy, amount, percent: (100 * amount) / total }))
    .sort((a, b) => b.amount - a.amount);
}

/** NP-11: moves an enemy just past its neighbour in the ranking. */
export function shiftRank(hate: HateList, enemy: number, direction: "up" | "down"): void {
  const ranking = rankHate(hate);
  const place = ranking.findIndex((entry) => entry.enemy === enemy);
  const step = direction === "up" ? 1 : -1;
  const neighbour = place < 0 ? undefined : ranking[place - step];
  if (neighbour) hate.set(enemy, Math.max(1, neighbour.amount + step));
}
