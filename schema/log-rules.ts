import { z } from "zod";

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

const color = z.enum(["reset", "gray", "red", "green", "yellow", "blue", "magenta", "cyan", "white"]);
const output = z.strictObject({ lowest: z.string().default("packet"), format: z.string().optional() });
const limit = (fallback: number) => z.int().min(0).default(fallback);

/** The file that overrides how the server logs. */
export const logRules = z.strictObject({
  types: z
    .record(z.string(), z.strictObject({ rank: z.int(), tag: z.string(), color: color.default("reset") }))
    .default({}),
  /** By category, then by type. `*` stands for any of either. */
  categories: z
    .record(
      z.string(),
      z.record(z.string(), z.strictObject({ enabled: z.boolean(), color, outputs: z.int().min(0).max(7) }).partial()),
    )
    .default({}),
  console: output.prefault({}),
  clients: output.prefault({}),
  file: output
    .extend({ maxBytes: limit(20_000_000), maxLines: limit(0), daily: z.boolean().default(false), keep: limit(10) })
    .prefault({}),
});
export type LogRules = z.infer<typeof logRules>;
