import { vitalsPart } from "@shardwright/schema/saves/combat";
import { contentChanged } from "@shardwright/schema/services/content";
import { eventEnded, eventStarted } from "../calendar/running.ts";
import { levelChanged, statsChanged, statsGathered } from "../character/events.ts";
import { statsOf } from "../character/stats.ts";
import { attach, detach, read } from "../core/entities.ts";
import { characterLoaded, leavingZone, playerEntered, regarding, verbUsed } from "../core/events.ts";
import { type Feature, on, storedPart } from "../core/feature.ts";
import { send } from "../core/outbox.ts";
import { isPlaying } from "../core/players.ts";
import { changeRegard, refreshRegard } from "../core/sight.ts";
import { restyle } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { inventoryChanged } from "../items/events.ts";
import { pacing, sendRunSpeed } from "../loading/pace.ts";
import { spawnCreated } from "../spawning/events.ts";
import { autoAttack, setAutoAttack } from "./attack.ts";
import { combatCommands, startAttack } from "./commands.ts";
import { conSeenBy } from "./con.ts";
import { strike } from "./damage.ts";
import { offerRevival } from "./death.ts";
import { died } from "./events.ts";
import { shareExperience } from "./experience.ts";
import { addStats, forgetProwess, fullVitalsOfNpc } from "./prowess.ts";
import { aimAt, canAttack, isAlive, tellRestraints, tunablesAt } from "./state.ts";
import { regenerate, restore, setVitals, tellVitals } from "./vitals.ts";

/** Stands for "full" until the character's stats, which other parts decide, are known. */
const BOUNDLESS = Number.MAX_SAFE_INTEGER;

const storedVitals = storedPart(vitalsPart, {
  load(world, player, stored) {
    const { health, power } = stored ?? { health: BOUNDLESS, power: BOUNDLESS };
    attach(world, player, world.components.Vitals, { health, power, maxHealth: BOUNDLESS, maxPower: BOUNDLESS });
    if (health > 0) return;
    attach(world, player, world.components.Dead, true);
    restyle(world, player, { dead: true });
  },
  save(world, player) {
    const { health, power } = read(world.components.Vitals, player);
    return { health, power };
  },
});

function followStats(world: World, player: Entity): void {
  const stats = statsOf(world, player);
  detach(world, player, world.components.Prowess);
  setVitals(world, player, { maxHealth: stats.health, maxPower: stats.power });
}

function fall(world: World, player: Entity, metres: number): void {
  const tuning = tunablesAt(world, player);
  const harmful = metres - tuning["Combat.SafeFallHeight"];
  if (!(harmful > 0)) return;
  const share = Math.min(1, (harmful * tuning["Combat.FallDamagePerMetre"]) / 100);
  const amount = share * read(world.components.Vitals, player).maxHealth;
  strike(world, { attacker: 0, victim: player, damageType: "falling", outcome: "hit", amount });
}

export const combat: Feature = {
  name: "combat",
  systems: [autoAttack, regenerate, tellVitals],
  commands: combatCommands,
  parts: [storedVitals],
  requests: { fell: (world, player, { metres }) => fall(world, player, metres) },
  loading: {
    sheet(world, player) {
      const { health, power } = read(world.components.Vitals, player);
      send(world, player, { type: "vitals", health, power });
    },
  },
  listeners: [
    on(contentChanged, forgetProwess),
    on(eventStarted, forgetProwess),
    on(eventEnded, forgetProwess),
    shareExperience,
    on(spawnCreated, (world, { spawn }) => {
      if (read(world.components.Spawn, spawn).info.kind !== "npc") return;
      attach(world, spawn, world.components.Vitals, fullVitalsOfNpc(world, spawn));
    }),
    on(characterLoaded, (world, { player }) => followStats(world, player)),
    on(statsGathered, (world, { player, bonuses }) => void addStats(bonuses, world.components.Bonuses[player])),
    on(statsChanged, (world, { player }) => {
      followStats(world, player);
      if (isPlaying(world, player)) sendRunSpeed(world, player);
    }),
    on(pacing, (world, pace) => {
      pace.speedPercent += statsOf(world, pace.player).speed;
    }),
    on(inventoryChanged, (world, { player }) => detach(world, player, world.components.Prowess)),
    on(levelChanged, (world, { player }) => {
      followStats(world, player);
      restore(world, player);
      refreshRegard(world, player);
      changeRegard(world, player);
    }),
    on(playerEntered, (world, { player }) => {
      if (!isAlive(world, player)) offerRevival(world, player);
      else if (world.components.Restraints[player]) tellRestraints(world, player);
    }),
    on(leavingZone, (world, { spawn }) => setAutoAttack(world, spawn, "off")),
    on(died, (world, { victim }) => setAutoAttack(world, victim, "off")),
    on(regarding, (world, { viewer, spawn, regard }) => {
      if (!world.components.Vitals[spawn]) return;
      regard.con = conSeenBy(world, viewer, spawn);
      if (regard.attackable) regard.attackable = canAttack(world, viewer, spawn);
    }),
    on(verbUsed, (world, use) => {
      if (use.handled || use.command.toLowerCase() !== "attack" || !canAttack(world, use.player, use.spawn)) return;
      use.handled = true;
      if (!isAlive(world, use.player)) return;
      aimAt(world, use.player, use.spawn);
      startAttack(world, use.player, "melee");
    }),
  ],
};
