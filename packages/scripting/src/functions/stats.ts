import type { Adjusted, StoredValue } from "@shardwright/components/scripts";
import { progressPart } from "@shardwright/schema/saves/character";
import type { Attribute } from "@shardwright/systems/character/classes";
import { refreshSheet } from "@shardwright/systems/character/sheet";
import { refreshStats } from "@shardwright/systems/character/stats";
import { prowessOf } from "@shardwright/systems/combat/prowess";
import { attach, detach } from "@shardwright/systems/core/entities";
import { commit } from "@shardwright/systems/core/saving";
import { restyle } from "@shardwright/systems/core/spawns";
import type { Entity, World } from "@shardwright/systems/core/world";
import { setVariable, variableOf } from "@shardwright/systems/variables/variables";
import { define, type Library } from "../define.ts";
import * as t from "../types.ts";

interface Field {
  get(world: World, creature: Entity): StoredValue | undefined;
  set(world: World, creature: Entity, value: StoredValue): void;
}

const amountIn = (value: StoredValue) => Math.max(0, Math.trunc(Number(value)) || 0);

function adjust(world: World, npc: Entity, changes: Adjusted): void {
  const { Adjusted, Prowess } = world.components;
  attach(world, npc, Adjusted, { ...Adjusted[npc], ...changes });
  detach(world, npc, Prowess);
}

const attribute = (name: Attribute): Field => ({
  get: (world, creature) => prowessOf(world, creature).stats[name],
  set(world, creature, value) {
    const progress = world.components.Progress[creature];
    if (!progress)
      return adjust(world, creature, {
        stats: { ...world.components.Adjusted[creature]?.stats, [name]: amountIn(value) },
      });
    progress.baseStats = { ...progress.baseStats, [name]: amountIn(value) };
    commit(world, creature, progressPart);
    refreshStats(world, creature);
  },
});

const adjusted = (
  part: "weapon" | "healthRegen" | "powerRegen",
  key: "isOn" | "minDamage" | "maxDamage" | "delayMs" | "points",
): Field => ({
  get(world, npc) {
    const figures: Partial<Record<typeof key, number | boolean>> = world.components.Adjusted[npc]?.[part] ?? {};
    return Number(figures[key] ?? 0);
  },
  set: (world, npc, value) =>
    adjust(world, npc, {
      [part]: {
        ...world.components.Adjusted[npc]?.[part],
        [key]: key === "isOn" ? amountIn(value) > 0 : amountIn(value),
      },
    }),
});

const earned = (key: "experience" | "statusPoints"): Field => ({
  get: (world, player) => world.components.Progress[player]?.[key],
  set(world, player, value) {
    const progress = world.components.Progress[player];
    if (!progress) return;
    progress[key] = amountIn(value);
    commit(world, player, progressPart);
    refreshSheet(world, player);
  },
});

/** Only scripts read these. */
const note = (name: string): Field => ({
  get(world, creature) {
    const value = variableOf(world, "spawn", creature, name);
    return typeof value === "object" ? undefined : value;
  },
  set: (world, creature, value) => setVariable(world, "spawn", creature, name, value),
});

const FIELDS = new Map(
  Object.entries<Field>({
    str: attribute("str"),
    sta: attribute("sta"),
    agi: attribute("agi"),
    wis: attribute("wis"),
    intel: attribute("int"),
    override_primary_weapon: adjusted("weapon", "isOn"),
    primary_weapon_damage_low: adjusted("weapon", "minDamage"),
    primary_weapon_damage_high: adjusted("weapon", "maxDamage"),
    primary_weapon_delay: adjusted("weapon", "delayMs"),
    hp_regen_override: adjusted("healthRegen", "isOn"),
    hp_regen: adjusted("healthRegen", "points"),
    pw_regen_override: adjusted("powerRegen", "isOn"),
    pw_regen: adjusted("powerRegen", "points"),
    power_regen: adjusted("powerRegen", "points"),
    xp: earned("experience"),
    status_points: earned("statusPoints"),
    adventure_class_selection: note("adventure_class_selection"),
    refresh_advspells: note("refresh_advspells"),
    action_state: {
      get: (world, creature) =>
        world.content.animations.get(world.components.Spawn[creature]?.info.actionState ?? 0)?.name,
      set: (world, creature, name) =>
        restyle(world, creature, { actionState: world.content.animations.named(`${name}`)?.id ?? 0 }),
    },
  }),
);

const named = { creature: t.creature, field: t.text };

const getter = <Is>(type: t.Type<Is>) =>
  define("Reads a field that SetInfoStructUInt lists.", named, type, ({ world, scripts }, { creature, field }) => {
    if (!FIELDS.has(field)) scripts.lacks(`the field ${field}`);
    return type.from(world, FIELDS.get(field)?.get(world, creature));
  });

const setter = <Is extends StoredValue>(type: t.Type<Is>, summary = "As SetInfoStructUInt.") =>
  define(summary, { ...named, value: type }, t.boolean, ({ world, scripts }, { creature, field, value }) => {
    if (!FIELDS.has(field)) scripts.lacks(`the field ${field}`);
    FIELDS.get(field)?.set(world, creature, value);
    return FIELDS.has(field);
  });

const attributeFunctions = (title: string, name: Attribute) => ({
  [`Get${title}`]: define(
    `Its ${name}, with gear and effects.`,
    { creature: t.creature },
    t.integer,
    ({ world }, { creature }) => prowessOf(world, creature).stats[name],
  ),
  [`Set${title}Base`]: define(
    `Sets its ${name} before gear and effects.`,
    { creature: t.creature, value: t.integer },
    t.nothing,
    ({ world }, { creature, value }) => attribute(name).set(world, creature, value),
  ),
});

export const stats: Library = {
  title: "Stats",
  functions: {
    ...attributeFunctions("Str", "str"),
    ...attributeFunctions("Sta", "sta"),
    ...attributeFunctions("Agi", "agi"),
    ...attributeFunctions("Wis", "wis"),
    ...attributeFunctions("Int", "int"),
    SetInfoStructUInt: setter(t.integer, `Sets one field: ${[...FIELDS.keys()].join(", ")}.`),
    SetInfoStructSInt: setter(t.integer),
    SetInfoStructFloat: setter(t.number),
    SetInfoStructString: setter(t.text),
    GetInfoStructUInt: getter(t.integer),
    GetInfoStructSInt: getter(t.integer),
    GetInfoStructFloat: getter(t.number),
    GetInfoStructString: getter(t.text),
    SetCharSheetChanged: define(
      "Sends the character sheet, if it has changed.",
      { player: t.player },
      t.nothing,
      ({ world }, { player }) => refreshSheet(world, player),
    ),
  },
};
