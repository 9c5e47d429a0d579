import { DAMAGE_TYPES, type Stats } from "@shardwright/schema/pack/fields";
import type { Written } from "@shardwright/schema/pack/index";
import { items as itemKind } from "@shardwright/schema/pack/items";
import { BONUS_STATS, LAST_ADVENTURE_CLASS, optional } from "../columns.ts";
import { gearLookOf } from "../looks.ts";
import type { Row } from "../sql/row.ts";
import { defineMapping, scriptOf } from "./mapping.ts";

type Item = Written<"items">;

const TYPES = new Map(itemKind.schema.shape.type.unwrap().options.map((type) => [type.toLowerCase(), type]));

const FLAG_COLUMNS: [NonNullable<Item["flags"]>[number], string][] = [
  ["attuneable", "attuneable"],
  ["artifact", "artifact"],
  ["lore", "lore"],
  ["temporary", "temporary"],
  ["noTrade", "notrade"],
  ["noValue", "novalue"],
  ["noZone", "nozone"],
  ["noDestroy", "nodestroy"],
  ["crafted", "crafted"],
  ["goodOnly", "good_only"],
  ["evilOnly", "evil_only"],
  ["stackLore", "stacklore"],
  ["loreEquip", "lore_equip"],
  ["noTransmute", "no_transmute"],
  ["cursed", "cursed_flags_32768"],
  ["ornate", "ornate"],
  ["heirloom", "heirloom"],
  ["appearanceOnly", "appearance_only"],
  ["noBuyBack", "no_buy_back"],
];

const WIELD_STYLES: Record<number, "dual" | "twoHanded"> = { 1: "dual", 4: "twoHanded" };
const NO_SKILL = 0xffffffff;
const DETAILS = ["weapon", "range", "armor", "shield", "bag", "skill"].map((detail) => `item_details_${detail}`);

const weaponOf = (row: Row): Item["weapon"] => ({
  minDamage: row.number("dmg_base_low") || row.number("dmg_low"),
  maxDamage: row.number("dmg_base_high") || row.number("dmg_high"),
  delaySeconds: row.number("delay") / 10 || undefined,
  damageType: DAMAGE_TYPES[row.number("damage_type")],
  wield: WIELD_STYLES[row.number("wield_style")],
  minRange: row.number("range_low"),
  maxRange: row.number("range_high"),
});

function itemStatsOf(bonuses: readonly Row[], armor: Row | undefined): Stats {
  const stats: Stats = armor?.flag("mitigation_high") ? { mitigation: armor.number("mitigation_high") } : {};
  for (const row of bonuses) {
    const stat = BONUS_STATS[row.number("type") * 100 + row.number("subtype")];
    const amount = row.number("value") || row.number("ivalue") || row.number("fvalue");
    if (stat && amount !== 0) stats[stat] = (stats[stat] ?? 0) + amount;
  }
  return stats;
}

const TABLES = ["items", "item_appearances", "item_stats", "item_mod_stats", ...DETAILS];

export const items = defineMapping("items", TABLES, function* (source) {
  const { dump, has } = source;
  const looks = dump.index("item_appearances", "item_id");
  // Later releases moved the bonuses to `item_mod_stats`, and left the old table in place.
  const bonuses = dump.groups(dump.count("item_mod_stats") > 0 ? "item_mod_stats" : "item_stats", "item_id");
  const [weapons, ranged, armor, shields, bags, scrolls] = DETAILS.map((table) => dump.index(table, "item_id"));
  for (const row of dump.rows("items")) {
    const id = row.number("id");
    const look = looks.get(id);
    const weapon = weapons?.get(id) ?? ranged?.get(id);
    const spell = scrolls?.get(id)?.number("spell_id") ?? 0;
    yield {
      id,
      name: row.text("name"),
      type: TYPES.get(row.text("item_type").toLowerCase().replaceAll(" ", "")),
      description: row.text("description"),
      icon: row.number("icon"),
      classicIcon: row.number("classic_icon") === row.number("icon") ? undefined : optional(row, "classic_icon"),
      tier: row.number("tier", 1),
      weight: row.number("weight"),
      price: row.number("sell_price"),
      stackSize: Math.max(1, row.number("stack_count")),
      charges: row.number("max_charges"),
      level: row.number("adventure_default_level"),
      recommendedLevel: row.number("recommended_level"),
      classes: row.bits("adventure_classes").filter((classId) => classId <= LAST_ADVENTURE_CLASS),
      slots: row.bits("slots").filter((slot) => slot < 32),
      skills: [row.number("skill_id_req"), row.number("skill_id_req2")].filter((skill) => skill && skill !== NO_SKILL),
      flags: FLAG_COLUMNS.filter(([, column]) => row.flag(column)).map(([flag]) => flag),
      usable: row.flag("usable"),
      collectable: row.flag("collectable"),
      look: look && gearLookOf(look),
      stats: itemStatsOf(bonuses.get(id) ?? [], armor?.get(id) ?? shields?.get(id)),
      weapon: weapon && weaponOf(weapon),
      bagSlots: bags?.get(id)?.number("num_slots"),
      teaches: has("abilities", spell) ? spell : undefined,
      offersQuest: optional(row, "offers_quest_id"),
      script: scriptOf(row, source),
    };
  }
});

function wareOf(row: Row) {
  const priceItems = ["price_item", "price_item2"]
    .filter((price) => row.flag(`${price}_id`))
    .map((price) => ({ item: row.number(`${price}_id`), count: Math.max(1, row.number(`${price}_qty`)) }));
  const namesPrice = row.flag("price_coins") || row.flag("price_status") || priceItems.length > 0;
  return {
    item: row.number("item_id"),
    stock: Math.min(255, row.number("quantity", 255)),
    price: namesPrice ? row.number("price_coins") : undefined,
    priceItems,
    priceStatus: row.number("price_status"),
  };
}

export const merchants = defineMapping("merchants", ["merchants", "merchant_inventory"], ({ dump }) => {
  const inventories = dump.groups("merchant_inventory", "inventory_id");
  return [...dump.groups("merchants", "merchant_id")].map(([id, rows]) => ({
    id,
    name: rows[0]?.text("description") || undefined,
    items: rows.flatMap((row) => inventories.get(row.number("inventory_id")) ?? []).map(wareOf),
  }));
});
