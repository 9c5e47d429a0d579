import { z } from "zod";

export const EVENT_RECORD = "event";

export const eventState = z.object({
  /** 0 while it is not running. */
  endsAtMs: z.number().default(0),
  /** The last scheduled start that was run or skipped. */
  handledMs: z.number().default(0),
  /** When staff last changed it. In a cluster, the later of two changes wins. */
  changedAtMs: z.number().default(0),
});
export type EventState = z.infer<typeof eventState>;
