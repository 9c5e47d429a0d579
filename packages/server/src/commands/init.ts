import type { Command } from "commander";
import { newCommand } from "./frame.ts";

async function init(folder: string): Promise<void> {
  const { initPack } = await import("@shardwright/content");
  if (!initPack(folder).isNew) {
    console.log(`${folder} is a pack already. Its JSON Schemas are now up to date.`);
    return;
  }
  console.log(`Started a pack in ${folder}. Next:
  shardwright check starter ${folder}
  shardwright serve --pack starter --pack ${folder}
Files that you save there change the running world.`);
}

export const initCommand = (): Command =>
  newCommand("init", "Start a pack, with JSON Schemas that give editors completion", "init my-pack")
    .argument("<dir>", "a new or empty folder; or a pack, to renew its JSON Schemas")
    .action(init);
