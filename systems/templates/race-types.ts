import type { RaceType } from "@shardwright/schema/pack/models";
import { integer, optional, phrase, word } from "../core/arguments.ts";
import { catalogCommands, editAs, fromRegistry, replyLines } from "../core/catalog.ts";
import { staffCommand } from "../core/command.ts";
import { refuse } from "../core/faults.ts";
import { infoOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";

/** Each base type is the first id of its range (RT-2). */
const BASE_RACE_TYPES = {
  Dragonkind: 101,
  Fay: 111,
  Magical: 123,
  Mechanimagical: 155,
  Natural: 158,
  Planar: 240,
  Plant: 268,
  Sentient: 275,
  Undead: 333,
  Were: 344,
};

export const baseRaceType = (raceType: number): number =>
  Object.values(BASE_RACE_TYPES).findLast((first) => first <= raceType) ?? 0;

/** Follows the spawn's current model; 0 if that is unmapped (RT-1, RT-3). */
export const raceTypeOf = (world: World, eid: Entity): number =>
  world.content.raceTypes.get(infoOf(world, eid).look.model ?? 0)?.raceType ?? 0;

const line = ({ model, name, raceType, category, subcategory }: RaceType) =>
  `Model ${model} ${name}: race type ${raceType} (base ${baseRaceType(raceType)}), ${category}/${subcategory}`;

function countByCategory(world: World): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const { category } of world.content.raceTypes.list()) counts[category] = (counts[category] ?? 0) + 1;
  return counts;
}

const { search, lookup } = fromRegistry<RaceType>((world) => world.content.raceTypes);

const edits = (["add", "update"] as const).map((action) =>
  staffCommand({
    name: `racetype ${action}`,
    summary: action === "add" ? "Maps a model that has no race type." : "Overrides a model's race type.",
    args: {
      model: integer(1),
      raceType: integer(1, 65535),
      category: word(),
      subcategory: optional(word()),
      name: optional(phrase()),
    },
    run(world, caller, entry) {
      const isMapped = world.content.raceTypes.has(entry.model);
      if (isMapped && action === "add") refuse(`Model ${entry.model} has a race type already. Use update.`);
      if (!isMapped && action === "update") refuse(`Model ${entry.model} has no race type. Use add.`);
      editAs(
        world,
        caller,
        [{ action, kind: "raceTypes", entry }],
        `Model ${entry.model} is race type ${entry.raceType}.`,
      );
    },
  }),
);

export const raceTypeCommands = [
  ...catalogCommands<RaceType>({
    command: "racetype",
    noun: "race type",
    kind: "raceTypes",
    line: (_world, entry) => line(entry),
    search,
    lookup,
    stats: (world) => ({ Models: world.content.raceTypes.size, ...countByCategory(world) }),
  }),
  staffCommand({
    name: "racetype list",
    summary: "Lists the models of a category or a subcategory.",
    args: { category: phrase() },
    run({ content: { raceTypes } }, caller, { category }) {
      const found = new Set([...raceTypes.by("category", category), ...raceTypes.by("subcategory", category)]);
      replyLines(caller, [...found].map(line), `No model is in "${category}".`);
    },
  }),
  staffCommand({
    name: "racetype category",
    summary: "Lists the categories.",
    run: (world, caller) => replyLines(caller, Object.keys(countByCategory(world)).sort()),
  }),
  ...edits,
  staffCommand({
    name: "racetype remove",
    summary: "Leaves a model without a race type.",
    args: { model: integer(1) },
    run(world, caller, { model }) {
      if (!world.content.raceTypes.has(model)) refuse(`Model ${model} has no race type.`);
      editAs(
        world,
        caller,
        [{ action: "remove", kind: "raceTypes", id: model }],
        `Model ${model} has no race type now.`,
      );
    },
  }),
];
