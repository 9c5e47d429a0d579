import type { Vitals } from "@shardwright/components/combat";
import type { Adjusted } from "@shardwright/components/scripts";
import { vitalsPart } from "@shardwright/schema/saves/combat";
import { attach, detach, each, read } from "../core/entities.ts";
import { defineSystem } from "../core/feature.ts";
import { sendLive } from "../core/outbox.ts";
import { saveLater } from "../core/saving.ts";
import { restyle } from "../core/spawns.ts";
import { eachInTurn } from "../core/timers.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { tunablesAt } from "./state.ts";

/** Rounds up, so that only the dead show an empty bar. */
const percentOf = (value: number, max: number) => (max > 0 ? Math.ceil((100 * value) / max) : 0);
const within = (value: number, low: number, high: number) => Math.max(low, Math.min(high, Math.round(value)));

/** Sets health and power within their limits. It never kills or revives: see `kill` and `revive`. */
export function setVitals(world: World, eid: Entity, changes: Partial<Vitals>): void {
  const { Vitals, Dead, Weary, Player, VitalsUntold } = world.components;
  const vitals = Object.assign(read(Vitals, eid), changes);
  vitals.maxHealth = Math.max(1, Math.round(vitals.maxHealth));
  vitals.maxPower = Math.max(0, Math.round(vitals.maxPower));
  vitals.health = Dead[eid] ? 0 : within(vitals.health, 1, vitals.maxHealth);
  vitals.power = Dead[eid] ? 0 : within(vitals.power, 0, vitals.maxPower);
  if (!Dead[eid] && (vitals.health < vitals.maxHealth || vitals.power < vitals.maxPower))
    attach(world, eid, Weary, true);
  else detach(world, eid, Weary);
  restyle(world, eid, {
    healthPercent: percentOf(vitals.health, vitals.maxHealth),
    powerPercent: percentOf(vitals.power, vitals.maxPower),
  });
  if (!Player[eid]) return;
  attach(world, eid, VitalsUntold, true);
  saveLater(world, eid, vitalsPart);
}

export function restore(world: World, eid: Entity, percent = 100): void {
  const { maxHealth, maxPower } = read(world.components.Vitals, eid);
  setVitals(world, eid, { health: (maxHealth * percent) / 100, power: (maxPower * percent) / 100 });
}

const regained = (max: number, percent: number, scripted: Adjusted["healthRegen"]) =>
  scripted?.isOn ? (scripted.points ?? 0) : Math.ceil((max * percent) / 100);

export const regenerate = defineSystem({
  name: "regenerate",
  reads: ["Weary", "InCombat", "Adjusted"],
  writes: ["Vitals"],
  run(world, { Weary, InCombat, Adjusted, Vitals }) {
    const periodMs = tunables(world)["Combat.RegenMs"];
    for (const eid of eachInTurn(world, periodMs, Weary)) {
      const tuning = tunablesAt(world, eid);
      const { health, maxHealth, power, maxPower } = read(Vitals, eid);
      const healthShare = InCombat[eid] ? 0 : tuning["Combat.RestingRegen"];
      const powerShare = InCombat[eid] ? tuning["Combat.FightingPowerRegen"] : healthShare;
      setVitals(world, eid, {
        health: health + regained(maxHealth, healthShare, Adjusted[eid]?.healthRegen),
        power: power + regained(maxPower, powerShare, Adjusted[eid]?.powerRegen),
      });
    }
  },
});

/** However many blows a tick held, a client gets one sheet update. */
export const tellVitals = defineSystem({
  name: "tellVitals",
  reads: ["Vitals"],
  writes: ["VitalsUntold"],
  run(world, { Vitals, VitalsUntold }) {
    for (const player of each(world, VitalsUntold)) {
      const { health, power } = read(Vitals, player);
      detach(world, player, VitalsUntold);
      sendLive(world, player, { type: "vitals", health, power });
    }
  },
});
