import { z } from "zod";
import { asBoolean, asNumber } from "./written.ts";

/** In rising order (LG-2). */
export const LOG_TYPES = {
  packet: { rank: 5, tag: "P", color: "gray" },
  detail: { rank: 10, tag: "T", color: "gray" },
  debug: { rank: 20, tag: "D", color: "cyan" },
  info: { rank: 30, tag: "I", color: "reset" },
  warning: { rank: 40, tag: "W", color: "yellow" },
  error: { rank: 50, tag: "E", color: "red" },
  critical: { rank: 60, tag: "C", color: "magenta" },
} as const;

/** The bit of each output in a mask (LG-3). */
export const LOG_OUTPUTS = { file: 1, console: 2, clients: 4 } as const;
export const TEXT_FORMAT = "[{date} {time}] [{tag}] ({source}) {text}";

const word = z.string().toLowerCase();
const flag = z.preprocess(asBoolean, z.boolean());
const whole = (range = z.int()) => z.preprocess(asNumber, range);
const color = word.pipe(z.enum(["reset", "gray", "red", "green", "yellow", "blue", "magenta", "cyan", "white"]));
const output = z.strictObject({ lowest: word.default("packet"), format: z.string().optional() });
const limit = (fallback: number) => whole(z.int().min(0)).default(fallback);

/** The file that overrides how the server logs. */
export const logRules = z.strictObject({
  types: z.record(word, z.strictObject({ rank: whole(), tag: z.string(), color: color.default("reset") })).default({}),
  /** By category, then by type. `*` stands for any of either. */
  categories: z
    .record(
      z.string(),
      z.record(word, z.strictObject({ enabled: flag, color, outputs: whole(z.int().min(0).max(7)) }).partial()),
    )
    .default({}),
  console: output.prefault({}),
  clients: output.prefault({}),
  file: output
    .extend({ maxBytes: limit(20_000_000), maxLines: limit(0), daily: flag.default(false), keep: limit(10) })
    .prefault({}),
});
export type LogRules = z.infer<typeof logRules>;
