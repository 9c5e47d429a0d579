const shown = (value, unit) =>
  Number.isFinite(value)
    ? `${value.toLocaleString("en", { maximumSignificantDigits: value < 100 ? 3 : 6, maximumFractionDigits: value < 100 ? 3 : 0, roundingPriority: "lessPrecision" })}${unit}`
    : "none";

/** A figure without a target. */
export const figure = (name, value, unit = "") => ({
  name,
  measured: typeof value === "string" ? value : shown(value, unit),
});

export const atMost = (name, value, limit, unit = "") => ({
  ...figure(name, value, unit),
  target: `≤ ${shown(limit, unit)}`,
  isMet: value <= limit,
});

export const atLeast = (name, value, limit, unit = "") => ({
  ...figure(name, value, unit),
  target: `≥ ${shown(limit, unit)}`,
  isMet: value >= limit,
});

/** The figures in what a benchmark printed: each line of text, and each row of a `console.table`. */
export function figuresIn(output) {
  let heads;
  return output.split("\n").flatMap((line) => {
    if (line.startsWith("┌")) heads = undefined;
    if (!line.startsWith("│")) return /^[^┌├└]/.test(line) ? [{ name: line }] : [];
    const cells = line
      .split("│")
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("'", ""));
    if (heads)
      return [
        {
          name: cells
            .map((cell, at) => (at > 0 ? `${heads[at]} ${cell}` : cell.replace(/^\d+$/, "")))
            .filter(Boolean)
            .join("; "),
        },
      ];
    heads = cells;
    return [];
  });
}

const COLUMNS = [34, 34, 14];

/** One work's part of the table. */
export function printRows(work, figures) {
  console.log(`\n${work}`);
  for (const { name, measured = "", target = "", isMet } of figures) {
    const cells = [name, measured, target].map((cell, at) => cell.padEnd(COLUMNS[at]));
    console.log(`  ${cells.join(" ")} ${{ true: "met", false: "MISSED" }[isMet] ?? ""}`.trimEnd());
  }
}
