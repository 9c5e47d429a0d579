import type { LogFields, LogType } from "@shardwright/schema/log";
import { LOG_TYPES } from "@shardwright/schema/log-rules";
import { pino } from "pino";

export interface Entry {
  atMs: number;
  category: string;
  /** The built-in type that it was logged as; `type` may be a declared one. */
  level: LogType;
  type: string;
  tag: string;
  text: string;
  fields: LogFields;
}

/** Users' text may hold line breaks and terminal escapes, which must not pass for the log's own. */
const asPlainText = (text: string) =>
  text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);

/** Fills in a format such as `{time} {text}` (LG-4). Times are local. A fault's stack follows on indented lines. */
export function formatEntry(format: string, { atMs, category, type, tag, text, fields }: Entry): string {
  const local = new Date(atMs - new Date(atMs).getTimezoneOffset() * 60_000).toISOString();
  const { source = category, group = "", err } = fields;
  const values = { date: local.slice(0, 10), time: local.slice(11, 23), category, type, tag, text, source, group };
  const line = format.replace(/\{(\w+)\}/g, (placeholder, name: keyof typeof values) =>
    Object.hasOwn(values, name) ? asPlainText(String(values[name])) : placeholder,
  );
  const frames = err instanceof Error ? (err.stack?.split("\n") ?? []).filter((frame) => /^ {4}at /.test(frame)) : [];
  return [line, ...frames.map(asPlainText)].join("\n");
}

/** Gives a function that writes an entry as one line of pino's JSON. */
export function jsonFormatter(): (entry: Entry) => string {
  const ranks = Object.entries(LOG_TYPES).map(([type, { rank }]) => [type, rank]);
  const customLevels = Object.fromEntries(ranks) as Record<LogType, number>;
  const redact = ["password", "code", "token", "*.password", "*.token"];
  let line = "";
  const write = (text: string) => {
    line = text.trimEnd();
  };
  const logger = pino({ customLevels, useOnlyCustomLevels: true, level: "packet", base: null, redact }, { write });
  return ({ category, level, type, text, fields }) => {
    logger[level]({ source: category, ...fields, category, type }, "%s", text);
    return line;
  };
}
