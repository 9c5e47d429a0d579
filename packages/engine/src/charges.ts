import type { CostKind } from "./meter.ts";

/** Once this many are listed, they are added up to make room. */
const MAX_LISTED = 8192;
const NAMED_PER_KIND = 3;

export interface Cost {
  name: string;
  ms: number;
  calls: number;
}

/** The dearest first. */
export type Costliest = Partial<Record<CostKind, Cost[]>>;

/** One tick's charges. They are only listed, since most ticks are too quick for anyone to want their sums. */
export class Charges {
  readonly #kinds: CostKind[] = [];
  readonly #names: string[] = [];
  readonly #ms = new Float64Array(MAX_LISTED);
  readonly #sums = new Map<CostKind, Map<string, Cost>>();
  #listed = 0;

  add(kind: CostKind, name: string, ms: number): void {
    const at = this.#listed++;
    this.#kinds[at] = kind;
    this.#names[at] = name;
    this.#ms[at] = ms;
    if (this.#listed === MAX_LISTED) this.#addUp();
  }

  clear(): void {
    this.#listed = 0;
    if (this.#sums.size > 0) this.#sums.clear();
  }

  costliest(): Costliest {
    this.#addUp();
    const costliest: Costliest = {};
    for (const [kind, costs] of this.#sums) {
      costliest[kind] = [...costs.values()].sort((a, b) => b.ms - a.ms).slice(0, NAMED_PER_KIND);
    }
    return costliest;
  }

  #addUp(): void {
    for (const [at, kind] of this.#kinds.slice(0, this.#listed).entries()) {
      const name = this.#names[at] ?? "";
      const costs = this.#sums.get(kind) ?? new Map<string, Cost>();
      const cost = costs.get(name) ?? { name, ms: 0, calls: 0 };
      cost.ms += this.#ms[at] ?? 0;
      cost.calls++;
      this.#sums.set(kind, costs.set(name, cost));
    }
    this.#listed = 0;
  }
}
