import { type HeldTitle, titlesPart } from "@shardwright/schema/saves/character";
import { integer } from "../core/arguments.ts";
import { playerCommand } from "../core/command.ts";
import { attach, read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { storedPart } from "../core/feature.ts";
import { send, tell } from "../core/outbox.ts";
import { isPlaying } from "../core/players.ts";
import { commit } from "../core/saving.ts";
import { restyle } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";

const MAX_TITLES = 1000;

function holdTitles(world: World, player: Entity, titles: readonly HeldTitle[]): void {
  attach(world, player, world.components.Titles, titles);
  const shown = (isPrefix: boolean) => titles.find((title) => title.shown && title.isPrefix === isPrefix)?.text ?? "";
  restyle(world, player, { prefix: shown(true), suffix: shown(false) });
}

export const storedTitles = storedPart(titlesPart, {
  load: (world, player, titles = []) => holdTitles(world, player, titles),
  save: (world, player) => [...read(world.components.Titles, player)],
});

export function sendTitles(world: World, player: Entity): void {
  send(world, player, { type: "titles", titles: read(world.components.Titles, player) });
}

function changeTitles(world: World, player: Entity, titles: readonly HeldTitle[]): void {
  holdTitles(world, player, titles);
  commit(world, player, titlesPart);
  if (isPlaying(world, player)) sendTitles(world, player);
}

/** Answers with the title's place in the character's list, or -1 if that is full. */
export function grantTitle(world: World, player: Entity, text: string, isPrefix: boolean): number {
  const titles = read(world.components.Titles, player);
  const held = titles.findIndex((title) => title.text === text && title.isPrefix === isPrefix);
  if (held >= 0 || titles.length >= MAX_TITLES) return held;
  changeTitles(world, player, [...titles, { text, isPrefix, shown: false }]);
  return titles.length;
}

/** `index` -1 shows none. */
export function showTitle(world: World, player: Entity, index: number, isPrefix: boolean): void {
  const titles = read(world.components.Titles, player);
  if (index >= 0 && titles[index]?.isPrefix !== isPrefix) {
    refuse(`You have no ${isPrefix ? "prefix" : "suffix"} numbered ${index}. See /title list.`);
  }
  const changed = titles.map((title, at) => (title.isPrefix === isPrefix ? { ...title, shown: at === index } : title));
  changeTitles(world, player, changed);
}

export const titleCommands = [
  playerCommand({
    name: "title list",
    summary: "Lists your titles.",
    run(world, player) {
      const lines = read(world.components.Titles, player).map(
        ({ text, isPrefix }, index) => `${index}: ${text} (${isPrefix ? "prefix" : "suffix"})`,
      );
      tell(world, player, lines.join("\n") || "You have no titles.");
    },
  }),
  ...(["prefix", "suffix"] as const).map((position) =>
    playerCommand({
      name: `title set${position}`,
      summary: `Shows one of your titles as a ${position}; -1 shows none.`,
      args: { number: integer(-1, MAX_TITLES) },
      commits: true,
      run: (world, player, { number }) => showTitle(world, player, number, position === "prefix"),
    }),
  ),
];
