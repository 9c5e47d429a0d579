import type { Command } from "commander";
import { newCommand, serverPort, wholeNumber } from "./frame.ts";

interface Flags {
  host: string;
  port: number;
  client: number;
  account?: string;
  password?: string;
  character?: string;
  race: number;
  class: number;
}

async function play({ host, client, race, class: classId, ...flags }: Flags): Promise<void> {
  const { playInTerminal } = await import("@shardwright/bot");
  const options = { ...flags, address: host, version: client, draft: { race, class: classId } };
  await playInTerminal(options, { input: process.stdin, output: process.stdout });
}

export const playCommand = (): Command =>
  newCommand("play", "Play in the terminal, without the game's client", "play", "play --account ann --character Annika")
    .option("--host <address>", "the server's address", "127.0.0.1")
    .option("--port <port>", "its login port", serverPort, 9100)
    .option("--client <version>", "the client version to speak: 546, 561 or 60114", wholeNumber, 546)
    .option("--account <name>", "the account (default: ask)")
    .option("--password <password>", "its password (default: ask, which keeps it out of the shell's history)")
    .option("--character <name>", "the character, which is created if the account lacks it (default: ask)")
    .option("--race <id>", "a new character's race", wholeNumber, 9)
    .option("--class <id>", "a new character's class", wholeNumber, 3)
    .action(play);
