import { z } from "zod";
import { gearLook } from "../look.ts";
import { count, DAMAGE_TYPES, flag, id, listOf, measure, name, oneOf, ref, scriptRef, stats, words } from "./fields.ts";
import { defineKind } from "./kind.ts";

const ITEM_TYPES = [
  "normal",
  "weapon",
  "ranged",
  "armor",
  "shield",
  "bag",
  "scroll",
  "recipe",
  "food",
  "bauble",
  "house",
  "thrown",
  "houseContainer",
  "adornment",
  "book",
  "pattern",
  "armorSet",
] as const;

const ITEM_FLAGS = [
  "attuneable",
  "artifact",
  "lore",
  "temporary",
  "noTrade",
  "noValue",
  "noZone",
  "noDestroy",
  "crafted",
  "goodOnly",
  "evilOnly",
  "stackLore",
  "loreEquip",
  "noTransmute",
  "cursed",
  "ornate",
  "heirloom",
  "appearanceOnly",
  "noBuyBack",
] as const;

const weapon = z.strictObject({
  minDamage: count("The least that a hit does.", 1),
  maxDamage: count("The most that a hit does.", 1),
  delaySeconds: measure("The time between swings.", 2),
  damageType: oneOf(DAMAGE_TYPES, "The kind of damage."),
  wield: oneOf(["oneHanded", "dual", "twoHanded"], "How it is held."),
  minRange: measure("For a ranged weapon, in metres."),
  maxRange: measure("For a ranged weapon, in metres."),
});

export const items = defineKind({
  noun: "item",
  description: "Something that a character can hold.",
  schema: z.strictObject({
    id,
    name,
    type: oneOf(ITEM_TYPES, "What it is."),
    description: words("Shown when it is examined."),
    icon: count("The client's icon."),
    classicIcon: z.int().min(0).optional().describe("The icon for clients up to 561, if it differs."),
    tier: count("Its rarity.", 1),
    weight: count("In tenths of a pound."),
    price: count("In copper, where a merchant names no other."),
    stackSize: count("How many fit in one slot.", 1),
    charges: count("How often it can be used; 0 is no limit."),
    level: count("The adventure level needed to equip it."),
    recommendedLevel: count("The level that it is made for."),
    classes: listOf(ref("classes"), "Who may equip it; empty admits all."),
    slots: listOf(
      z.int().min(0).max(31),
      "The client's equipment slots that it fits: 0 primary, 1 secondary, 2 head, 3 chest.",
    ),
    skills: listOf(ref("skills"), "The skills that it uses."),
    flags: listOf(z.enum(ITEM_FLAGS), "Its restrictions."),
    usable: flag("Can be used from a bag."),
    collectable: flag("Is shown as a collection piece."),
    look: gearLook.omit({ slot: true }).optional().describe("How it is drawn when worn."),
    stats: stats.default({}).describe("What it adds when worn; armour has `mitigation`."),
    weapon: weapon.optional().describe("For a weapon."),
    bagSlots: count("For a bag: how many slots it has."),
    teaches: ref("abilities").optional().describe("For a scroll: the ability."),
    offersQuest: ref("quests").optional().describe("The quest that examining it offers."),
    script: scriptRef,
  }),
});
export type Item = z.output<typeof items.schema>;
