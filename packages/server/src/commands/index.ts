import type { Command } from "commander";
import { accountCommand } from "./account.ts";
import { backupCommand, restoreCommand } from "./backup.ts";
import { botsCommand } from "./bots.ts";
import { checkCommand } from "./check.ts";
import { importCommand } from "./import.ts";
import { initCommand } from "./init.ts";
import { playCommand } from "./play.ts";
import { replayCommand } from "./replay.ts";
import { serveCommand } from "./serve.ts";

/** In the order of `--help`. A command's file imports what is heavy inside its action, so that the others start fast. */
export const commands: readonly (() => Command)[] = [
  serveCommand,
  importCommand,
  playCommand,
  botsCommand,
  checkCommand,
  initCommand,
  accountCommand,
  replayCommand,
  backupCommand,
  restoreCommand,
];
