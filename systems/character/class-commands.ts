import type { CharacterClass } from "@shardwright/schema/pack/classes";
import { ATTRIBUTES } from "@shardwright/schema/pack/fields";
import { oneOf, optional, phrase } from "../core/arguments.ts";
import { staffCommand } from "../core/command.ts";
import { refuse } from "../core/faults.ts";
import type { World } from "../core/world.ts";
import {
  archetypeOf,
  className,
  descendantsOf,
  findClass,
  pathOf,
  profileOf,
  recommendClasses,
  searchClasses,
} from "./classes.ts";

const TYPES = ["adventure", "tradeskill"] as const;
const classType = optional(oneOf(...TYPES));

export const requireClass = (world: World, text: string): CharacterClass =>
  findClass(world.content, text) ?? refuse(`There is no class "${text}". See /classes list.`);

const listed = (classes: readonly CharacterClass[]) => classes.map(({ id, name }) => `${name} (${id})`).join(", ");
const names = (world: World, ids: number[], joint: string) => ids.map((id) => className(world.content, id)).join(joint);
const usesOf = (world: World, classId: number) => world.resources.classUses.get(classId) ?? 0;

function describeClass(world: World, { id, name, type, description }: CharacterClass): string {
  const profile = profileOf(world.content, id);
  return [
    `${name} (${id}), ${type}: ${description}`,
    `Path: ${names(world, pathOf(world.content, id), " > ")}`,
    `Profile: ${ATTRIBUTES.map((stat) => `${stat.toUpperCase()} ${profile[stat]}`).join(", ")}`,
    `Uses: ${usesOf(world, id)}`,
  ].join("\n");
}

function classStatistics(world: World): string {
  const { content } = world;
  const classes = content.classes.list();
  const counts = (labelOf: (entry: CharacterClass) => string) => {
    const labels = classes.map(labelOf);
    return [...new Set(labels)]
      .map((label) => `${label} ${labels.filter((other) => other === label).length}`)
      .join(", ");
  };
  const used = [...world.resources.classUses].sort(([a, usesA], [b, usesB]) => usesB - usesA || a - b);
  const use = (entry?: [number, number]) => (entry ? `${className(content, entry[0])} (${entry[1]})` : "none");
  return [
    `${classes.length} classes: ${counts(({ type }) => type)}`,
    `By archetype: ${counts(({ id }) => className(content, archetypeOf(content, id)))}`,
    `Most used: ${use(used[0])}. Least used: ${use(used.at(-1))}.`,
  ].join("\n");
}

export const classCommands = [
  staffCommand({
    name: "classes list",
    summary: "Lists the classes, or those of one type.",
    args: { type: classType },
    run: (world, caller, { type }) =>
      caller.reply(listed(world.content.classes.filter((entry) => !type || entry.type === type))),
  }),
  staffCommand({
    name: "classes info",
    summary: "Shows a class's type, path, stat profile and uses.",
    args: { class: phrase() },
    run: (world, caller, values) => caller.reply(describeClass(world, requireClass(world, values.class))),
  }),
  staffCommand({
    name: "classes progression",
    summary: "Shows the path to a class, and what it can become.",
    args: { class: phrase() },
    run(world, caller, values) {
      const { id } = requireClass(world, values.class);
      const next = listed(descendantsOf(world.content, id)) || "nothing further";
      caller.reply(`${names(world, pathOf(world.content, id), " > ")}\nCan become: ${next}`);
    },
  }),
  staffCommand({
    name: "classes search",
    summary: "Finds classes by name, alias or description.",
    args: { text: phrase() },
    run: (world, caller, { text }) => caller.reply(listed(searchClasses(world.content, text)) || "No class matches."),
  }),
  staffCommand({
    name: "classes random",
    summary: "Picks a class, by default an adventure one.",
    args: { type: classType },
    run(world, caller, { type = "adventure" }) {
      const picked = world.random.pick(world.content.classes.filter((entry) => entry.type === type));
      caller.reply(listed([picked ?? refuse(`There is no ${type} class.`)]));
    },
  }),
  staffCommand({
    name: "classes recommend",
    summary: "Suggests classes of a type or an archetype, or strong in a stat.",
    args: { wish: optional(phrase()) },
    run(world, caller, { wish }) {
      const type = TYPES.find((known) => known === wish?.toLowerCase());
      const stat = ATTRIBUTES.find((known) => known === wish?.toLowerCase());
      const archetype = wish && !type && !stat ? archetypeOf(world.content, requireClass(world, wish).id) : undefined;
      const ids = recommendClasses(world.content, { type, stat, archetype }, world.resources.classUses.keys());
      caller.reply(names(world, ids, ", "));
    },
  }),
  staffCommand({
    name: "classes stats",
    summary: "Counts the classes and their uses since the server started; `reset` forgets the uses.",
    args: { action: optional(oneOf("reset")) },
    run(world, caller, { action }) {
      if (action) world.resources.classUses.clear();
      caller.reply(classStatistics(world));
    },
  }),
];
