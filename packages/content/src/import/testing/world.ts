import type { Tables } from "./dumps.ts";

/** A tiny world in EQ2Emu's tables. */
export const WORLD: Tables = {
  zones: [
    { id: 7, name: "Mill", file: "mill", safe_x: 1.5, lua_script: "zonescripts\\MILL.lua", ruleset_id: 2 },
    { id: 8, name: "Cellar", file: "cellar", instance_type: "GROUP_LOCKOUT_INSTANCE" },
  ],
  revive_points: [{ id: 1, zone_id: 8, respawn_zone_id: 7, location_name: "The wheel", safe_z: 4, heading: 90 }],
  rulesets: [{ id: 1, ruleset_id: 2, ruleset_name: "mill" }],
  ruleset_details: [
    { id: 1, ruleset_id: 2, rule_category: "R_Player", rule_type: "MaxLevel", rule_value: "60" },
    { id: 2, ruleset_id: 2, rule_category: "R_Discord", rule_type: "DiscordBotToken", rule_value: "hush" },
  ],
  spawn: [
    { id: 10, name: "Miller", sub_title: "<Collector>", model_type: 134, race: 9, command_primary: 3, merchant_id: 5 },
    { id: 11, name: "a door", targetable: 1, show_command_icon: 1 },
    { id: 12, name: "nothing" },
  ],
  spawn_npcs: [{ id: 1, spawn_id: 10, min_level: 3, max_level: 5, hair_type_id: 40, intel: 12, spell_list_id: 1 }],
  npc_appearance: [
    { id: 1, spawn_id: 10, type: "soga_skin_color", red: -1, green: 2, blue: 3 },
    { id: 2, spawn_id: 10, type: "nose_type", red: 200, green: -5, blue: 0 },
  ],
  npc_appearance_equip: [{ id: 1, spawn_id: 10, slot_id: 3, equip_type: 900, red: 9 }],
  spawn_widgets: [{ id: 1, spawn_id: 11, type: "Door", widget_id: 77, open_heading: 90, closed_heading: -1 }],
  entity_commands: [{ id: 1, command_list_id: 3, command_text: "Hail", command: "hail", distance: 5, cast_time: 150 }],
  spawn_location_placement: [
    { id: 100, zone_id: 7, spawn_location_id: 50, x: 2, x_offset: 3, respawn: 60, lvl_override: 9 },
    { id: 101, zone_id: 7, spawn_location_id: 51 },
    { id: 102, zone_id: 99, spawn_location_id: 50 },
  ],
  spawn_location_entry: [
    { id: 1, spawn_location_id: 50, spawn_id: 10, spawnpercentage: 75 },
    { id: 2, spawn_location_id: 50, spawn_id: 11, spawnpercentage: 25, condition: 2 },
  ],
  spawn_location_group: [{ id: 1, group_id: 30, placement_id: 100 }],
  spawn_location_group_associations: [{ id: 1, group_id1: 30, group_id2: 31 }],
  spawn_location_group_chances: [{ id: 1, group_id: 30, percentage: 20 }],
  spawn_scripts: [
    { id: 1, spawn_id: 10, lua_script: "SpawnScripts/Mill/miller.lua" },
    { id: 2, spawn_id: 10, spawn_location_id: 50, lua_script: "SpawnScripts/Mill/Spot" },
    { id: 3, spawn_location_id: 50, spawnentry_id: 2, lua_script: "SpawnScripts/Mill/Night.lua" },
    { id: 4, spawn_id: 11, lua_script: "SpawnScripts/Gone.lua" },
  ],
  items: [
    { id: 20, name: "flail", item_type: "Weapon", sell_price: 40, slots: 3, adventure_classes: 24, notrade: 1 },
    { id: 21, name: "husk" },
    { id: 22, name: "" },
  ],
  item_details_weapon: [{ id: 1, item_id: 20, dmg_base_low: 2, dmg_base_high: 6, delay: 16, damage_type: 1 }],
  item_stats: [{ id: 1, item_id: 20, type: 5, subtype: 0, value: 15 }],
  merchants: [{ id: 1, merchant_id: 5, inventory_id: 6 }],
  merchant_inventory: [{ id: 1, inventory_id: 6, item_id: 20, quantity: 65535, price_coins: 0 }],
  collections: [{ id: 1, collection_name: "Harvest", collection_category: "Mill", level: 2 }],
  collection_details: [
    { id: 1, collection_id: 1, item_id: 20, item_index: 1 },
    { id: 2, collection_id: 1, item_id: 21, item_index: 0 },
  ],
  collection_rewards: [
    { id: 1, collection_id: 1, reward_type: "Coin", reward_value: "250" },
    { id: 2, collection_id: 1, reward_type: "Selectable", reward_value: "20", reward_quantity: 0 },
    { id: 3, collection_id: 1, reward_type: "XP", reward_value: "lots" },
  ],
  loottable: [{ id: 4, name: "Chaff", mincoin: 1, maxcoin: 9 }],
  lootdrop: [{ id: 1, loot_table_id: 4, item_id: 21, probability: 30 }],
  loot_global: [{ id: 1, type: "Level", loot_table: 4, value1: 10, value2: 19, value4: 2 }],
  transporters: [{ id: 1, transport_id: 9, display_name: "Down", destination_zone_id: 8, cost: 12, min_level: 2 }],
  quests: [{ quest_id: 3, name: "Grind", level: 2, spawn_id: 10 }],
  quest_details: [
    { id: 1, quest_id: 3, type: "Prereq", subtype: "AdvLevel", value: 2 },
    { id: 2, quest_id: 3, type: "Reward", subtype: "Item", value: 20, quantity: 2 },
  ],
  channels: [{ id: 1, name: "Channelers", classes: 2 ** 44, races: 512 }],
  languages: [{ id: 45, language: "Common" }],
  spells: [
    { id: 60, name: "Scorch", spell_type: "DD", target_type: 1, lua_script: "Spells/Scorch.lua" },
    { id: 61, name: "Mystery", target_type: 1 },
  ],
  spell_tiers: [
    { id: 1, spell_id: 60, tier: 2, cast_time: 999 },
    { id: 2, spell_id: 60, tier: 1, cast_time: 150, recovery: 5, duration1: 120, call_frequency: 40 },
    { id: 3, spell_id: 61, tier: 1 },
  ],
  spell_data: [3, 10, 14].map((value, index) => ({ id: index + 1, spell_id: 60, tier: 1, index_field: index, value })),
  spawn_npc_spells: [60, 61].map((id) => ({ id, spell_list_id: 1, spell_id: id })),
  houses: [{ id: 1 }],
};

export const SCRIPTS = {
  "ZoneScripts/Mill.lua": "",
  "SpawnScripts/Mill/Miller.LUA": 'require "lib.Greet"\n-- require "Spells/Scorch"',
  "SpawnScripts/Mill/Spot": "",
  "SpawnScripts/Mill/Night.lua": "",
  "SpawnScripts/Mill/Night.lua.old": "",
  "Lib/greet.lua": 'dofile("./lib/Words.lua") dofile("../../outside.lua")',
  "Lib/words.lua": 'require("Lib/greet")',
  "Spells/Scorch.lua": "function tick(Caster, Target, Kind, Low, High)\n SpellDamage(Target, Kind, Low, High)\nend",
};
