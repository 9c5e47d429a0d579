import { LAST_ADVENTURE_CLASS } from "../columns.ts";
import type { Row } from "../sql/row.ts";
import { defineMapping } from "./mapping.ts";
import { effectsFromScript, effectsFromType } from "./spell-effects.ts";

const BOOK_PAGES = ["spell", "art", "ability", "tradeskill"] as const;
const TARGET = { self: 0, one: 1, area: 2, raid: 8 };
const TOGGLE_CAST = 1;

function targetOf(spell: Row) {
  const type = spell.number("target_type");
  if (!Object.values(TARGET).includes(type)) return undefined;
  if (!spell.flag("friendly_spell")) return "enemy";
  if (type === TARGET.self && !spell.flag("group_spell")) return "self";
  return type === TARGET.one && !spell.flag("group_spell") ? "friend" : "group";
}

function dataOf(rows: readonly Row[], tier: Row): number[] {
  return rows
    .filter((row) => row.number("tier", 1) === tier.number("tier"))
    .sort((a, b) => a.number("index_field") - b.number("index_field"))
    .map((row) => row.number("value", Number.NaN));
}

const TABLES = ["spells", "spell_tiers", "spell_data", "spell_classes", "skills"];

export const abilities = defineMapping("abilities", TABLES, function* ({ dump, report, scripts }) {
  const tiers = dump.groups("spell_tiers", "spell_id");
  const data = dump.groups("spell_data", "spell_id");
  const learners = dump.groups("spell_classes", "spell_id");
  const skills = new Map(
    dump.rows("skills").map((row) => [row.text("name").toLowerCase().replaceAll(" ", ""), row.number("id")]),
  );
  for (const row of dump.rows("spells")) {
    const id = row.number("id");
    const tier = tiers.get(id)?.sort((a, b) => a.number("tier") - b.number("tier"))[0];
    const target = targetOf(row);
    if (!tier || !row.flag("is_active", true)) {
      report.skip("spells that are switched off or have no tier");
      continue;
    }
    const durationSeconds = Math.max(tier.number("duration1"), tier.number("duration2")) / 10;
    const spell = {
      type: row.text("spell_type"),
      friendly: row.flag("friendly_spell"),
      data: dataOf(data.get(id) ?? [], tier),
      everySeconds: (durationSeconds > 0 && tier.number("call_frequency") / 10) || undefined,
      skills,
    };
    const script = scripts?.read(row.text("lua_script"));
    const effects = script === undefined ? effectsFromType(spell) : effectsFromScript(spell, script);
    if (!target || effects.length === 0) {
      report.skip("spells whose data does not say enough to make an ability");
      continue;
    }
    const isAroundCaster = target === "enemy" && row.number("target_type") !== TARGET.one;
    yield {
      id,
      name: row.text("name"),
      description: row.text("description"),
      kind: BOOK_PAGES[row.number("spell_book_type")] ?? "ability",
      icon: row.number("icon"),
      backdrop: row.number("icon_backdrop"),
      visual: row.number("spell_visual"),
      target,
      power: tier.number("power_req"),
      powerPercent: tier.number("power_req_percent"),
      castSeconds: tier.number("cast_time") / 100,
      recoverySeconds: tier.number("recovery") / 10,
      recastSeconds: tier.number("recast"),
      range: tier.number("range") || (isAroundCaster ? tier.number("radius") : 0),
      radius: tier.number("radius"),
      durationSeconds,
      interruptible: row.flag("interruptable", true),
      castWhileMoving: row.flag("cast_while_moving"),
      toggle: row.flag("duration_until_cancel") && (row.number("cast_type") === TOGGLE_CAST || spell.friendly),
      effects,
      classes: learners
        .get(id)
        ?.map((learner) => ({ class: learner.number("adventure_class_id", 255), level: learner.number("level", 1) }))
        .filter((learner) => learner.class <= LAST_ADVENTURE_CLASS && learner.level > 0),
    };
  }
});

export const abilityLists = defineMapping("abilityLists", ["spawn_npc_spells"], ({ dump, has }) =>
  [...dump.groups("spawn_npc_spells", "spell_list_id")]
    .map(([id, rows]) => ({
      id,
      abilities: rows
        .filter((row) => has("abilities", row.number("spell_id")))
        .map((row) => ({
          ability: row.number("spell_id"),
          tier: row.number("spell_tier", 1),
          onSpawn: row.flag("on_spawn_cast"),
          onAggro: row.flag("on_aggro_cast"),
          healthRatio: row.number("required_hp_ratio"),
        })),
    }))
    .filter((list) => list.abilities.length > 0),
);
