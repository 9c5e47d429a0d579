import type { Sheet } from "@shardwright/schema/messages/character";
import { attach, read } from "../core/entities.ts";
import { send } from "../core/outbox.ts";
import { isPlaying } from "../core/players.ts";
import { infoOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { carriedWeight, WEAPON_SLOTS, wornItem } from "../items/holdings.ts";
import { COMMONER, pathOf } from "./classes.ts";
import { adventureLevelCost, tradeskillLevelCost } from "./level-costs.ts";
import { perAttributePoint } from "./stats.ts";

function sheetOf(world: World, player: Entity): Sheet {
  const rules = tunables(world);
  const { name, lastName = "", look, level = 1, classId = COMMONER } = infoOf(world, player);
  const progress = read(world.components.Progress, player);
  const { base, total } = read(world.components.Stats, player);
  const weapons: Sheet["weapons"] = {};
  for (const hand of ["primary", "secondary", "ranged"] as const) {
    const weapon = wornItem(world, player, WEAPON_SLOTS[hand])?.weapon;
    if (weapon) weapons[hand] = { min: weapon.minDamage, max: weapon.maxDamage, delaySeconds: weapon.delaySeconds };
  }
  return {
    name,
    lastName,
    race: look.race ?? 0,
    gender: look.gender ?? 0,
    adventure: {
      classPath: pathOf(world.content, classId).slice(1),
      level,
      experience: progress.experience,
      needed: adventureLevelCost(world, level),
    },
    tradeskill: {
      classPath: pathOf(world.content, progress.tradeskillClassId).slice(1),
      level: progress.tradeskillLevel,
      experience: progress.tradeskillExperience,
      needed: tradeskillLevelCost(world, progress.tradeskillLevel),
    },
    coin: read(world.components.Coin, player),
    statusPoints: progress.statusPoints,
    baseStats: base,
    stats: total,
    perAttributePoint: perAttributePoint(world, level),
    regenerationPercent: rules["Combat.RestingRegen"],
    avoidancePercent: rules["Combat.AvoidChance"],
    concentration: rules["Player.Concentration"],
    weight: carriedWeight(world, player),
    maxWeight: Math.floor(rules["Player.BaseWeight"] + total.str * rules["Player.MaxWeightStrengthMultiplier"]),
    weapons,
  };
}

export function sendSheet(world: World, player: Entity, sheet = sheetOf(world, player)): void {
  attach(world, player, world.components.SheetSent, JSON.stringify(sheet));
  send(world, player, { type: "sheet", sheet });
}

/** Sends the sheet if it differs from the last one. A client that is loading gets it when it has finished. */
export function refreshSheet(world: World, player: Entity): void {
  if (!isPlaying(world, player)) return;
  const sheet = sheetOf(world, player);
  if (JSON.stringify(sheet) !== world.components.SheetSent[player]) sendSheet(world, player, sheet);
}
