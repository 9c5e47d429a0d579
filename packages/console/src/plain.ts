const MAX_DEPTH = 7;
const MAX_ITEMS = 100;
const MAX_VALUES = 5000;
const MAX_BYTES = 128;
const SECRET_KEY = /password|hash|secret|token|accesscode/i;

/** Any value as bounded JSON, without functions, and without whatever its key marks as a secret. */
export function plain(root: unknown): unknown {
  let budget = MAX_VALUES;
  function convert(value: unknown, depth: number): unknown {
    if (typeof value === "function") return undefined;
    if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))) return String(value);
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Uint8Array) {
      return Buffer.from(value.subarray(0, MAX_BYTES)).toString("hex") + (value.length > MAX_BYTES ? "…" : "");
    }
    if (depth === MAX_DEPTH || budget <= 0) return "…";
    const isList = Symbol.iterator in value && !(value instanceof Map);
    const entries: [unknown, unknown][] =
      value instanceof Map ? [...value] : Object.entries(isList ? [...(value as Iterable<unknown>)] : value);
    const shown = entries.slice(0, MAX_ITEMS).map(([key, item]) => {
      budget--;
      return [String(key), item && SECRET_KEY.test(String(key)) ? "(hidden)" : convert(item, depth + 1)];
    });
    if (entries.length > MAX_ITEMS) shown.push(["…", `${entries.length - MAX_ITEMS} more`]);
    return isList ? shown.map(([, item]) => item) : Object.fromEntries(shown);
  }
  return convert(root, 0);
}
