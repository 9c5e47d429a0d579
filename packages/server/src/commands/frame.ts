import type { Config } from "@shardwright/schema/config";
import { Command, InvalidArgumentError } from "commander";
import type { SettingFlags } from "../config/load.ts";

const LAST_PORT = 65_535;

/** A command whose `--help` ends with examples, each given without the leading `shardwright`. */
export function newCommand(name: string, description: string, ...examples: [string, ...string[]]): Command {
  const lines = examples.map((example) => `  shardwright ${example}`).join("\n");
  return new Command(name).description(description).addHelpText("after", `\nExample:\n${lines}`);
}

/** Parses an option that may be given several times. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Parses an option that is a whole number. */
export function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(value);
}

/** Parses the port of a server to visit. */
export function serverPort(value: string): number {
  const port = wholeNumber(value);
  if (port < 1 || port > LAST_PORT) throw new InvalidArgumentError(`It must be from 1 to ${LAST_PORT}.`);
  return port;
}

/** Adds the options that say where the settings and the database are. */
export const withSettings = (command: Command): Command =>
  command
    .option("--config <file>", "YAML file of settings (default: shardwright.yaml, if it is there)")
    .option("--data <dir>", "folder for the embedded database, backups and logs (default: data)")
    .option("--database <url>", "PostgreSQL to use instead of the embedded database")
    .option("--set <key=value>", "a setting or tunable; may be repeated", repeated);

/** The settings, from defaults, the file, the environment and these flags. */
export async function configFrom(flags: SettingFlags): Promise<Config> {
  const { loadConfig } = await import("../config/load.ts");
  return loadConfig(flags, process.env);
}
