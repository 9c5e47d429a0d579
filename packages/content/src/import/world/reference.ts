import { defineMapping, mapRows } from "./mapping.ts";

export const channels = mapRows("channels", "channels", (row) => ({
  id: row.number("id"),
  name: row.text("name"),
  password: row.text("password") || undefined,
  minLevel: row.number("level_restriction"),
  races: row.bits("races"),
  classes: row.bits("classes"),
}));

/** Common is 0 everywhere, whatever its row says (LA-1). */
export const languages = mapRows("languages", "languages", (row) => ({
  id: row.text("language").toLowerCase() === "common" ? 0 : row.number("id"),
  name: row.text("language"),
}));

export const levels = mapRows("levels", "exp_per_level", (row) => ({
  level: row.number("level"),
  xp: row.number("exp_needed"),
}));

export const skills = mapRows("skills", "skills", (row) => ({
  id: row.number("id"),
  name: row.text("name"),
  shortName: row.text("short_name"),
  description: row.text("description"),
  type: row.number("skill_type"),
  display: row.number("display"),
}));

export const titles = mapRows("titles", "titles", (row) => ({
  id: row.number("id"),
  name: row.text("title"),
  position: row.flag("prefix") ? "prefix" : "suffix",
}));

export const models = mapRows("models", "appearances", (row) => ({
  id: row.number("appearance_id"),
  name: row.text("name"),
  minClient: row.number("min_client_version"),
}));

export const animations = mapRows("animations", "visual_states", (row) => ({
  id: row.number("visual_state_id"),
  name: row.text("name"),
}));

export const raceTypes = mapRows("raceTypes", "race_types", (row) => ({
  model: row.number("model_type"),
  raceType: row.number("race_id"),
  category: row.text("category"),
  subcategory: row.text("subcategory"),
  name: row.text("model_name"),
}));

export const factions = defineMapping("factions", ["factions", "faction_alliances"], ({ dump }) => {
  const alliances = dump.groups("faction_alliances", "faction_id");
  return dump.rows("factions").map((row) => {
    const related = (column: string) =>
      (alliances.get(row.number("id")) ?? []).map((alliance) => alliance.number(column)).filter(Boolean);
    return {
      id: row.number("id"),
      name: row.text("name"),
      type: row.text("type"),
      description: row.text("description"),
      standing: row.number("default_level"),
      loss: row.number("negative_change", 100),
      gain: row.number("positive_change", 75),
      friends: related("friend_faction"),
      enemies: related("hostile_faction"),
    };
  });
});
