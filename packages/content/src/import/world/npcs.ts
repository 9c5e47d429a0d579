import { optional, statsOf } from "../columns.ts";
import { bodyOf, gearLookOf } from "../looks.ts";
import type { Row } from "../sql/row.ts";
import type { Source } from "./mapping.ts";
import type { SpawnFields } from "./spawns.ts";

export const NPC_TABLES = [
  "spawn_npcs",
  "npc_appearance",
  "npc_appearance_equip",
  "spawn_npc_skills",
  "spawn_npc_equipment",
  "spawn_loot",
];

const STRATEGIES = ["offensive", "defensive"] as const;
const GEAR_SLOTS = 32;
/** EQ2Emu knows these models to swim or fly, whatever their rows say. */
const SWIMMING_MODELS = [194, 204, 210, 241, 242, 254, 10668, 20828];
const FLYING_MODELS = [260, 295];

const listIds = (npc: Row, column: string) =>
  [...new Set([npc.number(column), npc.number(`secondary_${column}`)])].filter(Boolean);

/** Gives the NPC's side of a row of `spawn`, if it is an NPC. */
export function npcReader({ dump, has }: Source): (spawn: Row) => SpawnFields | undefined {
  const npcs = dump.index("spawn_npcs", "spawn_id");
  const features = dump.groups("npc_appearance", "spawn_id");
  const gear = dump.groups("npc_appearance_equip", "spawn_id");
  const skills = dump.groups("spawn_npc_skills", "skill_list_id");
  const equipment = dump.groups("spawn_npc_equipment", "equipment_list_id");
  const loot = dump.groups("spawn_loot", "spawn_id");
  return (spawn) => {
    const id = spawn.number("id");
    const npc = npcs.get(id);
    if (!npc) return undefined;
    const level = npc.number("min_level", 1);
    const alignment = npc.number("alignment");
    return {
      look: {
        ...bodyOf([spawn, npc], features.get(id)),
        gender: optional(npc, "gender"),
        hideHood: npc.flag("hide_hood") || undefined,
        gear: gear
          .get(id)
          ?.map((row) => ({ slot: row.number("slot_id"), ...gearLookOf(row) }))
          .filter(({ slot }) => slot < GEAR_SLOTS),
      },
      actionState: npc.number("action_state"),
      moodState: npc.number("mood_state"),
      emoteState: npc.number("emote_state"),
      positionState: npc.number("initial_state"),
      activityStatus: npc.number("activity_status"),
      level,
      maxLevel: npc.number("max_level") > level ? npc.number("max_level") : undefined,
      difficulty: npc.number("enc_level", 6),
      heroic: npc.number("heroic_flag"),
      class: npc.number("class_"),
      health: spawn.number("hp"),
      power: spawn.number("power"),
      stats: statsOf(npc),
      attackType: npc.number("attack_type"),
      aggroRadius: npc.number("aggro_radius", 10),
      strategy: STRATEGIES.find((strategy) => strategy === npc.text("ai_strategy").toLowerCase()),
      castChance: npc.number("cast_percentage", 10),
      abilityLists: listIds(npc, "spell_list_id").filter((list) => has("abilityLists", list)),
      skills: listIds(npc, "skill_list_id")
        .flatMap((list) => skills.get(list) ?? [])
        .map((row) => ({ skill: row.number("skill_id"), value: row.number("starting_value", 25) })),
      equipment: equipment.get(npc.number("equipment_list_id"))?.map((row) => row.number("item_id")),
      lootTables: loot.get(id)?.map((row) => row.number("loottable_id")),
      lootTier: spawn.number("loot_tier"),
      randomize: npc.number("randomize"),
      alignment: alignment > 0 ? "good" : alignment < 0 ? "evil" : "none",
      swimsOnly: npc.flag("water_type") || SWIMMING_MODELS.includes(spawn.number("model_type")),
      flies: npc.flag("flying_type") || FLYING_MODELS.includes(spawn.number("model_type")),
    };
  };
}
