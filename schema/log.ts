export type LogType = "packet" | "detail" | "debug" | "info" | "warning" | "error" | "critical";

/** Pass a function where building the text costs something: it is called only if the entry is switched on. */
export type LogText = string | (() => string);
export type LogFields = Record<string, unknown>;

export type Logger = Record<LogType, (text: LogText, fields?: LogFields) => void> & {
  enabled(type: LogType): boolean;
};

/** Gives the logger of a category, such as CHAT. */
export type Logs = (category: string) => Logger;

const ignore = (): void => {};
const silent: Logger = {
  packet: ignore,
  detail: ignore,
  debug: ignore,
  info: ignore,
  warning: ignore,
  error: ignore,
  critical: ignore,
  enabled: () => false,
};
export const silentLogs: Logs = () => silent;
