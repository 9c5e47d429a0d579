import type { Codec, Values } from "@shardwright/codec";
import * as layouts from "@shardwright/schema/layouts/items";
import type { ItemDescription, ItemFace } from "@shardwright/schema/messages/items";
import { ATTRIBUTES, DAMAGE_TYPES, type Stat } from "@shardwright/schema/pack/fields";
import type { Item } from "@shardwright/schema/pack/items";
import { isClassic } from "./blocks.ts";
import { TRADESKILL_OFFSET } from "./sheet.ts";
import { wornSlotsOf } from "./worn-slots.ts";

type Common = Values<typeof layouts.itemGeneric>;

const NONE = 0xffffffff;
const NO_CLASS = 255;
const LAST_CLASSIC_CLASS = 40;
const EVERY_CLASS = 0x07ffb5b66d9b66d8n;
const WHITE_TEXT = 3;
const DRINK_SLOT = 23;
const WIELD = { dual: 1, oneHanded: 2, twoHanded: 4 };

/** Places in the header that clients after 561 get. */
const HEADER = { popup: 4, packetType: 6, subtype: 8 };
const SENT_TWICE = 0x80;

/** By bit, across the two flag fields. */
const FLAG_BITS = [
  ...["attuned", "attuneable", "artifact", "lore", "temporary", "noTrade", "noValue", "noZone", "noDestroy"],
  ...["crafted", "goodOnly", "evilOnly", "stackLore", "loreEquip", "noTransmute", "cursed", "ornate", "heirloom"],
  "appearanceOnly",
];

const TYPE_NUMBERS: Record<Item["type"], number> = {
  ...{ normal: 0, weapon: 1, ranged: 2, armor: 3, shield: 4, bag: 5, scroll: 6, recipe: 7, food: 8, bauble: 9 },
  ...{ house: 10, thrown: 11, houseContainer: 12, adornment: 13, book: 19, pattern: 0, armorSet: 0 },
};

const CLASSIC_RESISTS = { heat: 3, cold: 4, magic: 5, mental: 6, divine: 7, disease: 8, poison: 9 };
const RESISTS = { elemental: 1, heat: 1, noxious: 2, poison: 2, arcane: 3, magic: 3 };
const STAT_TYPES = { attribute: 0, resist: 2, pool: 5 };

export const iconOf = (codec: Codec, { icon, classicIcon }: ItemFace): number =>
  isClassic(codec) ? (classicIcon ?? icon) : icon;

export const bagSlotsOf = (codec: Codec, bagSlots: number): number => Math.min(bagSlots, isClassic(codec) ? 20 : 255);

function statList(codec: Codec, { stats }: Item) {
  const rows = (statType: number, subtypes: Partial<Record<Stat, number>>) =>
    Object.entries(subtypes).flatMap(([stat, statSubtype]) => {
      const value = stats[stat as Stat];
      return value ? { statType, statSubtype, value } : [];
    });
  // A classic client takes a pool's amount where the others take its kind.
  const pools = rows(STAT_TYPES.pool, { health: 0, power: 1 }).map((row) =>
    isClassic(codec)
      ? { ...row, statSubtype: row.value, value: 9, statName: row.statSubtype ? "mana" : "health" }
      : row,
  );
  return [
    ...rows(STAT_TYPES.attribute, Object.fromEntries(ATTRIBUTES.map((stat, index) => [stat, index]))),
    ...rows(STAT_TYPES.resist, isClassic(codec) ? CLASSIC_RESISTS : RESISTS),
    ...pools,
  ];
}

function classList(codec: Codec, { classes, level }: Item) {
  return classes
    .filter((id) => !isClassic(codec) || id <= LAST_CLASSIC_CLASS || id > TRADESKILL_OFFSET)
    .map((id) => ({
      adventureClass: id > TRADESKILL_OFFSET ? NO_CLASS : id,
      tradeskillClass: id > TRADESKILL_OFFSET ? id - TRADESKILL_OFFSET : NO_CLASS,
      level: level * 10,
    }));
}

/** The type that this client is told. One that it cannot draw, or whose details are missing, is a plain item. */
function typeFor(codec: Codec, { item, teaches }: ItemDescription): Item["type"] {
  const isUnknown = isClassic(codec) && (item.type === "bauble" || TYPE_NUMBERS[item.type] > TYPE_NUMBERS.house);
  return isUnknown || (item.type === "scroll" && !teaches) ? "normal" : item.type;
}

/** The fields that every type of item has. */
export function commonFields(codec: Codec, description: ItemDescription, showName: boolean): Common {
  const { item, uniqueId = item.id, attuned, creator = "" } = description;
  const names = item.flags.map((flag) => (attuned && flag === "attuneable" ? "attuned" : flag));
  const flags = FLAG_BITS.reduce((sum, flag, bit) => (names.some((name) => name === flag) ? sum | (1 << bit) : sum), 0);
  const classes = item.classes.reduce((sum, id) => sum | (1n << BigInt(id)), 0n) || EVERY_CLASS;
  const slots = item.slots.map((slot) => wornSlotsOf(codec).indexOf(slot)).filter((slot) => slot >= 0);
  return {
    header: {
      infoHeader: { showName, packettype: isClassic(codec) ? 0 : 0x51fe },
      itemType: TYPE_NUMBERS[typeFor(codec, description)],
      info: {
        ...{ creator, uniqueId, creatorFlag: creator !== "", itemId: item.id, brokerItemId: item.id },
        ...{ icon: iconOf(codec, item), tier: item.tier, flags: flags & 0xffff, flags2: flags >> 16 },
        ...{ condition: 100, weight: item.weight, footerType: WHITE_TEXT },
        skillReq1: item.skills[0] ?? NONE,
        skillReq2: item.skills[1] ?? NONE,
        statList: statList(codec, item),
        classList: classList(codec, item),
        slotList: slots.map((slot) => ({ slot })),
      },
    },
    footer: {
      ...{ name: item.name, description: item.description, requiredClasses: classes, requiredClasses2: classes },
      ...{ recommendedLevel: item.recommendedLevel, requiredLevel: item.level, stackSize: item.stackSize },
      ...{ collectable: item.collectable, collectionNeeded: item.collectable },
      adornSlots: new Uint8Array(11).fill(255),
    },
  };
}

function weaponFields({ weapon }: Item) {
  if (!weapon) return {};
  const { minDamage: low, maxDamage: high, delaySeconds } = weapon;
  return {
    ...{ damageLow1: low, damageHigh1: high, damageLow2: low, damageHigh2: high, damageLow3: low, damageHigh3: high },
    wieldType: WIELD[weapon.wield],
    delay: Math.round(delaySeconds * 10),
    damageType: DAMAGE_TYPES.indexOf(weapon.damageType),
    rating: delaySeconds > 0 ? (low + high) / delaySeconds : 0,
    ...{ rangeLow: weapon.minRange, rangeHigh: weapon.maxRange, range: weapon.maxRange },
  };
}

function write(codec: Codec, description: ItemDescription, showName: boolean): Buffer {
  const { item, contents = [], teaches } = description;
  const common = commonFields(codec, description, showName);
  const armor = { ...common, mitigationLow: item.stats.mitigation ?? 0, mitigationHigh: item.stats.mitigation ?? 0 };
  const weapon = { ...common, ...weaponFields(item) };
  const numSlots = bagSlotsOf(codec, item.bagSlots);
  const generic = () => codec.write(layouts.itemGeneric, common);
  const writers: Record<Item["type"], () => Buffer> = {
    ...{ normal: generic, pattern: generic, armorSet: generic },
    weapon: () => codec.write(layouts.itemWeapon, weapon),
    ranged: () => codec.write(layouts.itemRange, weapon),
    thrown: () => codec.write(layouts.itemThrown, weapon),
    armor: () => codec.write(layouts.itemArmor, armor),
    shield: () => codec.write(layouts.itemShield, armor),
    bag: () =>
      codec.write(layouts.itemBag, {
        ...{ ...common, numSlots, numEmpty: Math.max(0, numSlots - contents.length), itemScore: 2 },
        nameList: contents.slice(0, numSlots).map((itemName) => ({ itemName })),
      }),
    food: () =>
      codec.write(layouts.itemFood, { ...common, foodType: !item.slots.includes(DRINK_SLOT), level: item.level }),
    scroll: () =>
      codec.write(layouts.itemSkill, {
        ...common,
        spellInfo: {
          ...{ ...teaches, icon2: 0xffff, icontype: teaches?.backdrop ?? 0 },
          ...(isClassic(codec) ? { version: 0x10, subVersion: 0x0f } : { version: 3, subVersion: 4890 }),
          ...{ classSkill: NONE, masterySkill: NONE, tier: 1, spellTextColor: WHITE_TEXT },
        },
      }),
    bauble: () => codec.write(layouts.itemBauble, common),
    recipe: () => codec.write(layouts.itemRecipeBook, common),
    house: () => codec.write(layouts.itemHouse, common),
    houseContainer: () => codec.write(layouts.itemHouseContainer, { ...common, numSlots }),
    adornment: () => codec.write(layouts.itemAdornment, common),
    book: () => codec.write(layouts.itemBook, { ...common, title: item.name }),
  };
  return writers[typeFor(codec, description)]();
}

/** Clients after 561 take most items twice over: as they are, and without their adornments. */
const isSentTwice = (codec: Codec, { type }: Item) => !isClassic(codec) && !["bag", "bauble", "food"].includes(type);

/** The body of an `OP_EqExamineInfoCmd`. */
export function examineBody(codec: Codec, description: ItemDescription, opensWindow: boolean): Buffer {
  const body = write(codec, description, opensWindow);
  if (!isSentTwice(codec, description.item)) return body;
  body[HEADER.subtype] = SENT_TWICE;
  return Buffer.concat([body, body.subarray(HEADER.packetType)]);
}

/** An item as it lies inside another packet, such as a reward or a quest offer. */
export function embedItem(codec: Codec, description: ItemDescription): Buffer {
  const body = write(codec, description, true);
  if (isClassic(codec)) return body.subarray(1).fill(Math.min(255, description.count), 0, 1);
  body[HEADER.popup] = 1;
  if (!isSentTwice(codec, description.item)) return body.subarray(HEADER.popup);
  const second = Buffer.from(body.subarray(HEADER.subtype));
  body[HEADER.subtype] = SENT_TWICE;
  return Buffer.concat([body.subarray(HEADER.popup, -1), second]);
}
