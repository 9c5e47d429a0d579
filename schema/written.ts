// Values as people write them, in packs, settings and log rules alike.

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$|^0x[\da-f]+$/i;
const YES = /^(true|yes|on|1)$/i;
const NO = /^(false|no|off|0)$/i;

/** What is no number is left as it is. */
export const asNumber = (value: unknown): unknown =>
  typeof value === "string" && NUMBER.test(value.trim()) ? Number(value) : value;

/** What is no switch is left as it is. */
export function asBoolean(value: unknown): unknown {
  if (typeof value === "boolean" || typeof value === "object") return value;
  const text = String(value).trim();
  return YES.test(text) || (NO.test(text) ? false : value);
}
