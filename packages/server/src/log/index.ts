import type { Config } from "@shardwright/schema/config";
import type { LogFields, Logger, Logs, LogText, LogType } from "@shardwright/schema/log";
import { pino } from "pino";

const LEVELS = { packet: 5, detail: 10, debug: 20, info: 30, warning: 40, error: 50, critical: 60 };

export function createLogs(config: Config): Logs {
  const root = pino({ customLevels: LEVELS, useOnlyCustomLevels: true, level: config.log.level, base: null });
  return (category) => {
    const entries = (Object.keys(LEVELS) as LogType[]).map((type) => [
      type,
      (text: LogText, fields?: LogFields) => {
        if (root.isLevelEnabled(type)) root[type]({ category, ...fields }, typeof text === "string" ? text : text());
      },
    ]);
    return { ...Object.fromEntries(entries), enabled: (type) => root.isLevelEnabled(type) } as Logger;
  };
}
