const EXAMPLES = 3;

const number = (count: number) => count.toLocaleString("en-US").padStart(9);

/** What an import took, skipped and found faulty. */
export class Report {
  readonly taken = new Map<string, number>();
  /** Left out by design, by what and why. */
  readonly skipped = new Map<string, number>();
  /** The cases of each kind of fault. */
  readonly faults = new Map<string, string[]>();
  /** What the operator must not overlook. */
  readonly warnings: string[] = [];

  take(what: string, count = 1): void {
    this.taken.set(what, (this.taken.get(what) ?? 0) + count);
  }

  skip(what: string, count = 1): void {
    if (count > 0) this.skipped.set(what, (this.skipped.get(what) ?? 0) + count);
  }

  fault(what: string, which: string | number): void {
    const cases = this.faults.get(what) ?? [];
    this.faults.set(what, cases);
    cases.push(String(which));
  }

  /** Names the first few cases of each fault, or all of them. */
  format(detail: "brief" | "full"): string {
    const counts = (entries: Map<string, number>) => [...entries].map(([what, count]) => `${number(count)}  ${what}`);
    const faults = [...this.faults].map(([what, cases]) => {
      const shown = detail === "full" ? cases : cases.slice(0, EXAMPLES);
      return `${number(cases.length)}  ${what}: ${shown.join(", ")}${shown.length < cases.length ? ", ..." : ""}`;
    });
    const sections = Object.entries({ Taken: counts(this.taken), Skipped: counts(this.skipped), Faulty: faults })
      .filter(([, lines]) => lines.length > 0)
      .flatMap(([title, lines]) => [title, ...lines]);
    return `${[...sections, ...this.warnings.map((warning) => `WARNING: ${warning}`)].join("\n")}\n`;
  }
}
