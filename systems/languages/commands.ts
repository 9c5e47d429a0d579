import type { Language } from "@shardwright/schema/pack/chat";
import { integer, optional, phrase, word } from "../core/arguments.ts";
import { catalogCommands, editAs, fromRegistry } from "../core/catalog.ts";
import { playerCommand, staffCommand } from "../core/command.ts";
import { each, read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { tell } from "../core/outbox.ts";
import { playerNamed } from "../core/players.ts";
import type { World } from "../core/world.ts";
import { COMMON, chooseLanguage, forgetLanguage, languageName, learnLanguage, spokenBy } from "./knowledge.ts";

function find(world: World, typed: string): Language {
  world.resources.languages.lookups++;
  return world.content.languages.lookup(typed) ?? refuse(`There is no language "${typed}".`);
}

const usesOf = (world: World, id: number) =>
  world.components.Language[world.resources.languages.byId.get(id) ?? 0]?.uses ?? 0;

const forPlayers = [
  playerCommand({
    name: "languages",
    summary: "Lists the languages that you know, and those that you are picking up.",
    run(world, player) {
      const { known, comprehension } = read(world.components.Tongues, player);
      const isDefined = (id: number) => world.content.languages.has(id);
      const names = [COMMON, ...known].filter(isDefined).map((id) => languageName(world, id));
      tell(world, player, `You know ${names.join(", ")}.`);
      for (const [id, share] of comprehension) {
        if (isDefined(id)) tell(world, player, `You follow ${Math.floor(share * 100)}% of ${languageName(world, id)}.`);
      }
    },
  }),
  playerCommand({
    name: "set_language",
    summary: "Chooses the language that you speak, by id or name; alone, names it.",
    args: { language: optional(phrase(50)) },
    run(world, player, { language }) {
      if (language === undefined) tell(world, player, `You speak ${languageName(world, spokenBy(world, player))}.`);
      else chooseLanguage(world, player, find(world, language).id);
    },
  }),
];

const teaching = (["teach", "forget"] as const).map((action) =>
  staffCommand({
    name: `language ${action}`,
    summary: action === "teach" ? "Teaches a character a language." : "Makes a character forget a language.",
    args: { character: word(), language: phrase(50) },
    commits: true,
    run(world, caller, { character, language }) {
      const player = playerNamed(world, character) ?? refuse(`${character} is not online.`);
      (action === "teach" ? learnLanguage : forgetLanguage)(world, player, find(world, language).id);
      if (player !== caller.player) caller.reply(`${character} will be told once it is stored.`);
    },
  }),
);

const forStaff = [
  ...catalogCommands<Language>({
    command: "language",
    noun: "language",
    kind: "languages",
    ...fromRegistry<Language>((world) => world.content.languages),
    lookup: find,
    line: (world, { id, name }) => `${id} ${name}, used ${usesOf(world, id)} times`,
    stats: (world) => ({
      Languages: world.content.languages.size,
      "Characters online with more than Common": each(world, world.components.Tongues).filter(
        (player) => read(world.components.Tongues, player).known.size > 0,
      ).length,
      Lookups: world.resources.languages.lookups,
      ...Object.fromEntries(
        [...world.resources.languages.byId.keys()]
          .filter((id) => usesOf(world, id) > 0)
          .map((id) => [`Lines in ${languageName(world, id)}`, usesOf(world, id)]),
      ),
    }),
  }),
  staffCommand({
    name: "language add",
    summary: "Adds a language to the local pack.",
    args: { id: integer(0, 2 ** 31 - 1), name: phrase(50) },
    run(world, caller, entry) {
      const { languages } = world.content;
      const taken = languages.get(entry.id) ?? languages.named(entry.name);
      if (taken) refuse(`Language ${taken.id} is ${taken.name} already.`);
      editAs(world, caller, [{ action: "add", kind: "languages", entry }], `Added ${entry.name}.`);
    },
  }),
  staffCommand({
    name: "language remove",
    summary: "Removes a language. Characters who know it get it back if it returns.",
    args: { id: integer() },
    run(world, caller, { id }) {
      if (id === COMMON) refuse("Common cannot be removed.");
      const { name } = find(world, String(id));
      editAs(world, caller, [{ action: "remove", kind: "languages", id }], `Removed ${name}.`);
    },
  }),
];

export const languageCommands = [...forPlayers, ...teaching, ...forStaff];
