import { coinPart, progressPart } from "@shardwright/schema/saves/character";
import { contentChanged } from "@shardwright/schema/services/content";
import { attach, read } from "../core/entities.ts";
import { characterLoaded, playerEntered } from "../core/events.ts";
import { type Feature, on, storedPart } from "../core/feature.ts";
import { send } from "../core/outbox.ts";
import { onlinePlayers } from "../core/players.ts";
import { commit } from "../core/saving.ts";
import { infoOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { countClassUse } from "./class-changes.ts";
import { classCommands } from "./class-commands.ts";
import { COMMONER, profileOf } from "./classes.ts";
import { addCoin, coinOf } from "./coin.ts";
import { characterCommands } from "./commands.ts";
import { classChanged, levelChanged, statsChanged } from "./events.ts";
import { clearButton, giveStartingButtons, sendQuickbar, setButton, storedQuickbar } from "./quickbar.ts";
import { refreshSheet, sendSheet } from "./sheet.ts";
import { catchUpSkills, sendSkillBook, sendSkillNames, storedSkills } from "./skills.ts";
import { startingRows } from "./starting.ts";
import { refreshStats } from "./stats.ts";
import { sendTitles, storedTitles, titleCommands } from "./titles.ts";

/** CL-8. Of several starting details, the one that names both race and class wins. */
function outfit(world: World, player: Entity): void {
  const classId = infoOf(world, player).classId ?? COMMONER;
  const precision = (row: { race?: number | undefined; class?: number | undefined }) =>
    Number(row.race !== undefined) + Number(row.class !== undefined);
  const rows = startingRows(world, player, world.content.startingDetails);
  const [details] = rows.sort((a, b) => precision(b) - precision(a));
  read(world.components.Progress, player).baseStats = { ...profileOf(world.content, classId), ...details?.stats };
  commit(world, player, progressPart);
  addCoin(world, player, details?.coin ?? 0);
  catchUpSkills(world, player);
  giveStartingButtons(world, player);
  countClassUse(world, classId);
}

export const character: Feature = {
  name: "character",
  commands: [...characterCommands, ...classCommands, ...titleCommands],
  parts: [
    storedPart(progressPart, {
      load(world, player, progress = progressPart.shape.parse({})) {
        attach(world, player, world.components.Progress, progress);
      },
      save: (world, player) => structuredClone(read(world.components.Progress, player)),
    }),
    storedPart(coinPart, {
      load: (world, player, copper = 0) => void attach(world, player, world.components.Coin, copper),
      save: coinOf,
    }),
    storedSkills,
    storedTitles,
    storedQuickbar,
  ],
  requests: {
    setButton: (world, player, { button }) => setButton(world, player, button),
    clearButton,
  },
  listeners: [
    on(characterLoaded, (world, { player, isNew }) => {
      if (isNew) outfit(world, player);
      refreshStats(world, player);
    }),
    on(playerEntered, (world, { player }) => {
      refreshSheet(world, player);
      sendSkillBook(world, player);
    }),
    on(statsChanged, (world, { player }) => refreshSheet(world, player)),
    on(levelChanged, (world, { player }) => catchUpSkills(world, player)),
    on(classChanged, (world, { player }) => catchUpSkills(world, player)),
    on(contentChanged, (world, { classes, levels, tunables, ruleSets }) => {
      if (!(classes || levels || tunables || ruleSets)) return;
      for (const player of onlinePlayers(world)) {
        refreshStats(world, player);
        refreshSheet(world, player);
      }
    }),
  ],
  loading: {
    skillMaps: sendSkillNames,
    quickbar: sendQuickbar,
    sheet: sendSheet,
    skillBook: sendSkillBook,
    titles: sendTitles,
    recipeBook: (world, player) => send(world, player, { type: "recipeBook" }),
  },
};
