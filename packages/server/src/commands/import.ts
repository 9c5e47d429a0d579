import { importPlayers } from "@shardwright/schema/services/accounts";
import { reserveItemIds } from "@shardwright/schema/services/storage";
import type { Command } from "commander";
import type { SettingFlags } from "../config/load.ts";
import { withDatabase } from "./database.ts";
import { configFrom, newCommand, withSettings } from "./frame.ts";
import { withProgress } from "./progress.ts";

const importers = async () => (await import("@shardwright/content")).loadImporters();

async function world(dump: string, flags: { out: string; scripts?: string; structs?: string }): Promise<void> {
  const { importWorld } = await importers();
  const report = await withProgress((onProgress) => importWorld({ dump, ...flags, onProgress }));
  console.log(`${report.format("brief")}Wrote the pack. Serve it with: shardwright serve --pack ${flags.out}`);
}

async function players(dumps: string[], { dryRun = false, ...flags }: SettingFlags & { dryRun?: boolean }) {
  const config = await configFrom(flags);
  const { readPlayers } = await importers();
  const { createPasswords } = await import("../lobby/passwords.ts");
  const report = await withProgress(async (onProgress) => {
    const dump = await readPlayers(dumps, (share) => onProgress("Reading the dumps", share));
    return withDatabase(config, (call) =>
      dump.writeTo(
        {
          wrapSha512: dryRun ? async () => "" : createPasswords().wrapSha512,
          reserveItemIds: async (count) => (dryRun ? 1 : call(reserveItemIds, { count })),
          store: (accounts) => call(importPlayers, { accounts, dryRun }),
        },
        (share) => onProgress("Preparing accounts", share),
      ),
    );
  });
  console.log(report.format("full") + (dryRun ? "That was a dry run: no player was stored." : "The players are in."));
}

const WORLD_EXAMPLE = "import eq2emu eq2emu.sql.gz --out world --scripts /opt/eq2emu/server";
const PLAYERS_EXAMPLE = "import eq2emu-players eq2ls.sql eq2emu.sql.gz --dry-run";

export const importCommand = (): Command =>
  newCommand("import", "Bring a world or its players over from EQ2Emu", WORLD_EXAMPLE, PLAYERS_EXAMPLE)
    .addCommand(
      newCommand("eq2emu", "Turn a dump of an EQ2Emu world database into a pack", WORLD_EXAMPLE)
        .argument("<dump>", "a .sql, .sql.gz or .zip file, or a folder of them")
        .requiredOption("--out <pack>", "a new folder, or an earlier import to replace")
        .option("--scripts <dir>", "the folder that holds SpawnScripts, Quests and the rest")
        .option("--structs <dir>", "the folder that holds WorldStructs.xml and the rest, for further client versions")
        .action(world),
    )
    .addCommand(
      withSettings(
        newCommand("eq2emu-players", "Add EQ2Emu's accounts and characters to the database", PLAYERS_EXAMPLE),
      )
        .argument("<dump...>", "the dumps of the login database and the world database")
        .option("--dry-run", "report what would happen, and store nothing")
        .action(players),
    );
