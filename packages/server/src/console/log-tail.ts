import type { LogEntry } from "@shardwright/console";
import { Tail } from "@shardwright/engine";
import type { LogFields, Logger, Logs, LogText, LogType } from "@shardwright/schema/log";

const KEPT_LOG_ENTRIES = 2000;
const LONGEST_TEXT = 4000;
const ALWAYS_KEPT: readonly LogType[] = ["info", "warning", "error", "critical"];
const KEPT_IF_ENABLED: readonly LogType[] = ["packet", "detail", "debug"];

/** Logs that write as `inner` does, and keep their last entries for the console. Fields are not kept. */
export function tailLogs(inner: Logs): { logs: Logs; logTail: Tail<LogEntry> } {
  const logTail = new Tail<LogEntry>(KEPT_LOG_ENTRIES);
  const loggers = new Map<string, Logger>();

  function wrap(category: string): Logger {
    const logger = inner(category);
    const writers = [...ALWAYS_KEPT, ...KEPT_IF_ENABLED].map((type) => {
      const isAlwaysKept = ALWAYS_KEPT.includes(type);
      const write = (given: LogText, fields?: LogFields) => {
        if (!isAlwaysKept && !logger.enabled(type)) return logger[type](given, fields);
        const text = typeof given === "string" ? given : given();
        const stack = fields?.err instanceof Error ? fields.err.stack?.slice(0, LONGEST_TEXT) : undefined;
        logTail.add({ category, type, text: text.slice(0, LONGEST_TEXT), stack });
        logger[type](text, fields);
      };
      return [type, write];
    });
    const wrapped: Logger = { ...Object.fromEntries(writers), enabled: (type: LogType) => logger.enabled(type) };
    loggers.set(category, wrapped);
    return wrapped;
  }

  return { logTail, logs: (category) => loggers.get(category) ?? wrap(category) };
}
