import { defineTopic } from "@shardwright/engine";
import { languagesPart } from "@shardwright/schema/saves/languages";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { send, tell } from "../core/outbox.ts";
import { commit, saveLater } from "../core/saving.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { templateOf } from "../spawning/template.ts";
import { keyOf, scramble } from "./scramble.ts";

export const COMMON = 0;
/** The wire has one byte for a language (LA-2). */
const HIGHEST_SPOKEN = 255;

export const languageLearned = defineTopic<{ player: Entity; language: number }>("languageLearned");
export const languageForgotten = defineTopic<{ player: Entity; language: number }>("languageForgotten");
export const languageUsed = defineTopic<{ speaker: Entity; language: number }>("languageUsed");

export const languageName = (world: World, id: number): string => world.content.languages.get(id)?.name ?? `#${id}`;
const canBeSpoken = (world: World, id: number) => id <= HIGHEST_SPOKEN && world.content.languages.has(id);

/** LA-3, LA-9. */
export function knows(world: World, eid: Entity, language: number): boolean {
  if (language === COMMON) return true;
  const tongues = world.components.Tongues[eid];
  return tongues ? tongues.known.has(language) : (templateOf(world, eid)?.languages.includes(language) ?? false);
}

/** Common while the chosen language is missing from the packs. */
export function spokenBy(world: World, eid: Entity): number {
  const chosen = world.components.Tongues[eid]?.spoken ?? templateOf(world, eid)?.languages[0] ?? COMMON;
  return canBeSpoken(world, chosen) ? chosen : COMMON;
}

/** From 0 to 1, in tenths, so that a crowd's listeners share a few versions of each line. */
export function comprehensionOf(world: World, eid: Entity, language: number): number {
  if (knows(world, eid, language)) return 1;
  return Math.floor((world.components.Tongues[eid]?.comprehension.get(language) ?? 0) * 10) / 10;
}

export const garble = (world: World, text: string, language: number, comprehension: number): string =>
  comprehension >= 1 ? text : scramble(text, keyOf(world.resources.languages.salt, language), comprehension);

/** The text as it reaches one listener (LA-7), for speech that is not a chat line. */
export const asHeardBy = (world: World, listener: Entity, text: string, language = COMMON): string =>
  garble(world, text, language, comprehensionOf(world, listener, language));

export function sendLanguages(world: World, player: Entity): void {
  const known = [...read(world.components.Tongues, player).known].filter((id) => canBeSpoken(world, id));
  send(world, player, { type: "languages", known, speaking: spokenBy(world, player) });
}

const isAtLimit = (world: World, player: Entity) =>
  read(world.components.Tongues, player).known.size + 1 >= tunables(world)["Language.MaxKnown"];

/** LA-5. */
export function learnLanguage(world: World, player: Entity, language: number): void {
  const { name } = world.content.languages.get(language) ?? refuse(`There is no language ${language}.`);
  if (knows(world, player, language)) refuse(`${name} is known already.`);
  if (isAtLimit(world, player)) refuse("No more languages can be learned.");
  const { known, comprehension } = read(world.components.Tongues, player);
  known.add(language);
  comprehension.delete(language);
  changed(world, player, `You have learned ${name}.`);
  emit(world, languageLearned, { player, language });
}

export function forgetLanguage(world: World, player: Entity, language: number): void {
  const tongues = read(world.components.Tongues, player);
  if (language === COMMON) refuse("Common cannot be forgotten.");
  if (!tongues.known.delete(language)) refuse(`${languageName(world, language)} is not known.`);
  if (tongues.spoken === language) tongues.spoken = COMMON;
  changed(world, player, `You have forgotten ${languageName(world, language)}.`);
  emit(world, languageForgotten, { player, language });
}

export function chooseLanguage(world: World, player: Entity, language: number): void {
  const name = languageName(world, language);
  if (!knows(world, player, language)) refuse(`You do not know ${name}.`);
  if (!canBeSpoken(world, language)) refuse(`${name} cannot be spoken.`);
  read(world.components.Tongues, player).spoken = language;
  changed(world, player, `You now speak ${name}.`);
}

function changed(world: World, player: Entity, news: string): void {
  commit(world, player, languagesPart);
  sendLanguages(world, player);
  tell(world, player, news);
}

/** Hearing a line of an unknown language teaches a little of it, and in the end all of it. */
export function pickUp(world: World, player: Entity, language: number, growth: number): void {
  const { comprehension } = read(world.components.Tongues, player);
  const grown = (comprehension.get(language) ?? 0) + growth;
  if (grown < 1) {
    comprehension.set(language, grown);
    saveLater(world, player, languagesPart);
  } else if (!isAtLimit(world, player) && world.content.languages.has(language)) learnLanguage(world, player, language);
}
