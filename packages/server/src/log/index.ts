import { appendFileSync, unwatchFile, watchFile, writeSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { styleText } from "node:util";
import type { Config } from "@shardwright/schema/config";
import type { LogFields, Logger, Logs, LogText, LogType } from "@shardwright/schema/log";
import { LOG_TYPES, TEXT_FORMAT } from "@shardwright/schema/log-rules";
import { logLines, switchLog } from "@shardwright/schema/services/logging";
import { messageOf } from "@shardwright/schema/user-error";
import type { Mailroom } from "../serve/mailroom.ts";
import { formatEntry, jsonFormatter } from "./format.ts";
import { Output } from "./output.ts";
import { rotatingFile } from "./rotating-file.ts";
import { withRules } from "./rules-file.ts";
import { STDOUT, writeStdout } from "./stdout.ts";
import { type OutputName, Switchboard } from "./switchboard.ts";

const WATCH_MS = 1000;
const FLUSH_LIMIT_MS = 2000;

export interface Logging {
  logs: Logs;
  /** Lets admins in the game hear the log, and switch it. */
  connect(mailroom: Mailroom): void;
  close(): Promise<void>;
}

export function startLogging(config: Config, terminal = { write: writeStdout, isTTY: process.stdout.isTTY }): Logging {
  const rulesFile = config.log.rules ?? join(config.data, "log.yaml");
  const file = join(config.log.folder ?? join(config.data, "logs"), "shardwright.log");
  const board = withRules(rulesFile, (rules) => new Switchboard(config.log.level, rules));
  const toJson = jsonFormatter();
  let mailroom: Mailroom | undefined;

  const output = (name: string, send: (lines: string[]) => Promise<void>) =>
    new Output(send, (lost) => logs("LOG").warning(`${lost} entries were lost, since the ${name} could not take them`));
  const outputs: Record<OutputName, Output> = {
    console: output("terminal", terminal.write),
    file: output(
      "log file",
      rotatingFile(file, () => board.rules.file),
    ),
    clients: output("game", async (lines) => mailroom?.notify(logLines, lines)),
  };

  function log(category: string, level: LogType, given: LogText, fields: LogFields = {}): void {
    // An entry may name a type that the rules declare, and has its usual one where they do not.
    const type = typeof fields.type === "string" && Object.hasOwn(board.rules.types, fields.type) ? fields.type : level;
    const { outputs: names, tag, color } = board.routeOf(category, type);
    if (names.length === 0) return;
    const text = typeof given === "string" ? given : given();
    const entry = { atMs: Date.now(), category, level, type, tag, text, fields };
    for (const name of names) {
      const isTerminal = name === "console" && terminal.isTTY;
      const format = board.rules[name].format ?? (name === "console" && !isTerminal ? "json" : TEXT_FORMAT);
      const line = format === "json" ? toJson(entry) : formatEntry(format, entry);
      outputs[name].add(isTerminal && color !== "reset" ? styleText(color, line) : line);
    }
  }

  const logs: Logs = (category) => {
    const types = Object.keys(LOG_TYPES) as LogType[];
    const writers = types.map((type) => [
      type,
      (text: LogText, fields?: LogFields) => log(category, type, text, fields),
    ]);
    const enabled = (type: LogType) => board.routeOf(category, type).outputs.length > 0;
    return { ...Object.fromEntries(writers), enabled } as Logger;
  };

  function reload(): void {
    try {
      withRules(rulesFile, (rules) => Object.assign(board, { rules }));
      logs("LOG").info(`Now logging by ${rulesFile}`);
    } catch (error) {
      logs("LOG").error(`The earlier log rules stay. ${messageOf(error)}`);
    }
  }

  function flushAtExit(): void {
    const text = (name: OutputName) =>
      outputs[name]
        .takeWaiting()
        .map((line) => `${line}\n`)
        .join("");
    try {
      const [forFile, forTerminal] = [text("file"), text("console")];
      if (forTerminal) writeSync(STDOUT, forTerminal);
      if (forFile) appendFileSync(file, forFile);
    } catch {
      // There is nowhere left to report it.
    }
  }

  watchFile(
    rulesFile,
    { interval: WATCH_MS, persistent: false },
    (now, before) => now.mtimeMs !== before.mtimeMs && reload(),
  );
  process.on("exit", flushAtExit);
  return {
    logs,
    connect(connected) {
      mailroom = connected;
      connected.provide(switchLog, async ({ category, type, enabled }) => {
        board.throwSwitch(category, type, enabled);
        return null;
      });
    },
    async close() {
      unwatchFile(rulesFile);
      const flushed = Promise.all(Object.values(outputs).map((each) => each.flush()));
      const patience = new AbortController();
      await Promise.race([flushed, sleep(FLUSH_LIMIT_MS, undefined, { signal: patience.signal }).catch(() => {})]);
      patience.abort();
      process.off("exit", flushAtExit);
    },
  };
}
