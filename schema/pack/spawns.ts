import { z } from "zod";
import { look } from "../look.ts";
import {
  count,
  flag,
  id,
  levelLimits,
  listOf,
  measure,
  oneOf,
  point,
  position,
  ref,
  releaseFlags,
  scriptRef,
  stats,
  whole,
  words,
} from "./fields.ts";
import { defineKind } from "./kind.ts";

const verb = z.strictObject({
  label: z.string().describe("The text in the right-click menu."),
  command: words("The command that it runs."),
  distance: measure("Its reach, in metres.", 10),
  errorText: words("Shown when it cannot be used."),
  castSeconds: measure("How long it takes."),
  visual: count("The client's effect, shown meanwhile."),
});

const fixture = {
  widgetId: count("The id of the piece of terrain."),
  origin: point.prefault({}).describe("Where that piece lies."),
  includeLocation: flag("Sends the placement's position to the client.", true),
  includeHeading: flag("Sends the placement's heading to the client."),
  icon: count("The cursor shown over it."),
};

const widget = z.strictObject({
  type: oneOf(["generic", "door", "lift"], "Doors and lifts open and close."),
  ...fixture,
  openHeading: z.number().optional().describe("Its heading when open."),
  closedHeading: z.number().optional().describe("Its heading when closed."),
  openAt: point.optional().describe("Where it slides to when opened."),
  closedAt: point.optional().describe("Where it slides to when closed."),
  openSeconds: measure("It closes by itself after this long; 0 is never."),
  openSound: words("The client's sound file."),
  closeSound: words("The client's sound file."),
  operates: ref("spawns").optional().describe("The widget that this one, a switch, works."),
  linked: ref("spawns").optional().describe("A widget that moves with this one."),
});

const sign = z.strictObject({
  title: words("Its heading."),
  description: words("Its text."),
  language: ref("languages").default(0).describe("The language that it is written in."),
  distance: measure("How near a player must be to use it; 0 is any distance."),
  zone: ref("zones").optional().describe("Using it leads to this zone."),
  destination: position.optional().describe("Where in that zone; if left out, the safe point."),
  ...fixture,
});

const ground = z.strictObject({
  table: ref("groundTables").optional().describe("What it yields."),
  skill: oneOf(["collecting", "gathering", "mining", "fishing", "trapping", "foresting"], "The skill that it takes."),
  harvests: count("How often it can be harvested before it goes.", 1),
  attempts: count("Draws from the table at each harvest.", 1),
  randomHeading: flag("Faces a random way.", true),
});

const merchant = z.strictObject({
  stock: ref("merchants").optional().describe("What it sells."),
  flags: count("A sum of: 1 buys nothing, 2 no buy-back, 4 spells, 8 crafting, 16 repair, 32 lotto, 64 city."),
  ...levelLimits,
});

const npcFields = {
  level: whole("Its level, or its lowest.", 1),
  maxLevel: z.int().optional().describe("Its level is drawn from `level` up to this."),
  difficulty: count("Its strength for its level: 6 is an even match.", 6),
  heroic: count("The number of heroic arrows."),
  class: ref("classes").default(0).describe("Its adventure class."),
  health: count("0 derives it from the level."),
  power: count("0 derives it from the level."),
  stats: stats.default({}).describe("Attributes and resistances."),
  attackType: count("The client's number for its kind of damage."),
  aggroRadius: measure("It attacks enemies within this many metres.", 10),
  chaseDistance: z.number().min(0).optional().describe("It gives up this far from home."),
  brain: oneOf(["default", "blank", "scripted"], "A blank brain never acts; a scripted one calls `Think`."),
  strategy: oneOf(["balanced", "offensive", "defensive"], "Which abilities it prefers."),
  castChance: measure("The chance, in percent, that it tries an ability when it thinks.", 10),
  abilityLists: listOf(ref("abilityLists"), "It has the abilities of all these."),
  skills: listOf(
    z.strictObject({ skill: ref("skills").describe("The skill."), value: count("Its starting value.", 1) }),
    "Its skills.",
  ),
  equipment: listOf(ref("items"), "What it wields and wears."),
  lootTables: listOf(ref("lootTables"), "What its corpse holds."),
  lootTier: count("Admits it to global loot tables that ask for a tier."),
  languages: listOf(ref("languages"), "It speaks the first, or Common."),
  randomize: count("Bits that pick the parts of its look to draw at random."),
  alignment: oneOf(["none", "good", "evil"], "Limits a random race."),
  swimsOnly: flag("Never leaves the water."),
  flies: flag("Moves through the air."),
};

export const SPAWN_ROLES = ["merchant", "transporter", "collector", "device"] as const;

export const rolesOf = (spawn: Partial<Record<(typeof SPAWN_ROLES)[number], unknown>>): string[] =>
  SPAWN_ROLES.filter((role) => spawn[role]);

export const spawns = defineKind({
  noun: "spawn",
  description: "A template for an NPC, object, widget, sign or ground spawn. Placements put it in the world.",
  schema: z.strictObject({
    id,
    name: words("Shown over it. References may use it in place of the id."),
    parent: ref("spawns").optional().describe("A template whose fields it inherits."),
    kind: oneOf(["npc", "object", "widget", "sign", "ground"], "What it is."),
    subtitle: words("Shown under the name, such as `<Collector>`."),
    prefix: words("A title before the name."),
    suffix: words("A title after the name."),
    lastName: words("Its surname."),
    look: look.default({}).describe("How it is drawn. Whatever is left out is zero."),
    sizeOffset: count("Its size varies by up to this much either way."),
    collisionRadius: whole("In 32nds of a metre.", 32),
    targetable: flag("Can be targeted.", true),
    attackable: flag("Can be attacked."),
    showName: flag("Shows its name.", true),
    showLevel: flag("Shows its level."),
    showCommandIcon: flag("Can be clicked."),
    handIcon: count("The hand cursor shown over it."),
    visualState: count("The client's lasting effect."),
    actionState: count("The client's looping animation."),
    moodState: count("The client's mood animation."),
    emoteState: count("The client's emote animation."),
    positionState: z.int().min(0).optional().describe("The client's posture flags."),
    activityStatus: z.int().min(0).optional().describe("The client's activity flags."),
    disableSounds: flag("Makes no sound when hailed."),
    verbs: listOf(verb, "Its right-click menu; the first is the default."),
    secondaryVerbs: listOf(verb, "Further entries of that menu."),
    faction: ref("factions").optional().describe("Whose side it is on."),
    merchant: merchant.optional().describe("Makes it a merchant."),
    transporter: ref("transporters").optional().describe("Makes it a transporter."),
    collector: flag("Takes finished collections."),
    device: count("The crafting station that it is, from 1 to 7; 0 is none."),
    script: scriptRef,
    ...releaseFlags,
    ...npcFields,
    widget: widget.optional().describe("For a widget."),
    sign: sign.optional().describe("For a sign."),
    ground: ground.optional().describe("For a ground spawn."),
  }),
  indexes: { kind: (spawn) => spawn.kind, model: (spawn) => spawn.look.model, role: (spawn) => rolesOf(spawn) },
});
export type SpawnTemplate = z.output<typeof spawns.schema>;
export type SpawnVerb = z.output<typeof verb>;
