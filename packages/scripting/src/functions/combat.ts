import type { Vitals } from "@shardwright/components/combat";
import { DAMAGE_TYPES } from "@shardwright/schema/pack/fields";
import { beginCast, spellOf } from "@shardwright/systems/abilities/casting";
import { hasEffect } from "@shardwright/systems/abilities/effects";
import { land } from "@shardwright/systems/abilities/landing";
import { strike, wound } from "@shardwright/systems/combat/damage";
import { kill } from "@shardwright/systems/combat/death";
import { aimAt, isAlive } from "@shardwright/systems/combat/state";
import { setVitals } from "@shardwright/systems/combat/vitals";
import { attach, detach, read } from "@shardwright/systems/core/entities";
import { targetOf } from "@shardwright/systems/core/spawns";
import { costly, define, type Library } from "../define.ts";
import * as t from "../types.ts";
import { othersNear } from "./appearance.ts";
import { about } from "./facts.ts";

const amount = { creature: t.creature, amount: t.integer };

const getting = (summary: string, key: keyof Vitals) =>
  about(summary, t.integer, (world, spawn) => world.components.Vitals[spawn]?.[key]);

/** As in EQ2Emu, a value above the maximum raises that. */
const setting = (summary: string, now: "health" | "power", most: "maxHealth" | "maxPower") =>
  define(summary, amount, t.nothing, ({ world }, { creature, amount }) =>
    setVitals(world, creature, {
      [now]: amount,
      [most]: Math.max(amount, read(world.components.Vitals, creature)[most]),
    }),
  );

const settingMost = (summary: string, key: keyof Vitals) =>
  define(summary, amount, t.nothing, ({ world }, { creature, amount }) =>
    setVitals(world, creature, { [key]: amount }),
  );

const adding = (summary: string, key: keyof Vitals) =>
  define(summary, amount, t.nothing, ({ world }, { creature, amount }) =>
    setVitals(world, creature, { [key]: read(world.components.Vitals, creature)[key] + amount }),
  );

export const combat: Library = {
  title: "Health and combat",
  functions: {
    IsAlive: about("Whether it is not dead.", t.boolean, (world, spawn) => !world.components.Dead[spawn]),
    IsInCombat: about("Whether it is fighting.", t.boolean, (world, spawn) => world.components.InCombat[spawn]),
    IsInvulnerable: about(
      "Whether nothing can hurt it.",
      t.boolean,
      (world, spawn) => world.components.Invulnerable[spawn],
    ),
    SetInvulnerable: define(
      "Keeps it from all harm, or no longer.",
      { creature: t.creature, isOn: t.flag },
      t.nothing,
      ({ world }, { creature, isOn }) =>
        isOn
          ? attach(world, creature, world.components.Invulnerable, true)
          : detach(world, creature, world.components.Invulnerable),
    ),
    GetHP: getting("Its health.", "health"),
    GetCurrentHP: getting("Its health.", "health"),
    GetMaxHP: getting("Its full health.", "maxHealth"),
    GetPower: getting("Its power.", "power"),
    GetCurrentPower: getting("Its power.", "power"),
    GetMaxPower: getting("Its full power.", "maxPower"),
    SetHP: setting("Sets its health, to 1 at the least.", "health", "maxHealth"),
    SetPower: setting("Sets its power.", "power", "maxPower"),
    SetMaxHP: settingMost("Sets its full health.", "maxHealth"),
    SetMaxPower: settingMost("Sets its full power.", "maxPower"),
    ModifyHP: adding("Adds to its health, which stays 1 at the least.", "health"),
    ModifyPower: adding("Adds to its power.", "power"),
    ModifyMaxHP: adding("Adds to its full health.", "maxHealth"),
    ModifyMaxPower: adding("Adds to its full power.", "maxPower"),
    GetTarget: about("Its target.", t.spawn, targetOf),
    SetTarget: define(
      "Sets its target; nil clears it.",
      { spawn: t.spawn, target: t.optional(t.spawn) },
      t.nothing,
      ({ world }, { spawn, target = 0 }) => aimAt(world, spawn, target),
    ),
    KillSpawn: costly(
      define(
        "Kills it.",
        { victim: t.creature, killer: t.optional(t.creature) },
        t.nothing,
        ({ world }, { victim, killer }) => kill(world, victim, killer),
      ),
    ),
    KillSpawnByDistance: costly(
      define(
        "Kills the other NPCs within a distance, and players too if asked.",
        { spawn: t.spawn, metres: t.measure, withPlayers: t.flag },
        t.nothing,
        ({ world }, { spawn, metres, withPlayers }) => {
          for (const other of othersNear(world, spawn, metres))
            if (withPlayers || !world.components.Player[other]) kill(world, other);
        },
      ),
    ),
    DamageSpawn: define(
      "Deals damage between two amounts; with `isExact`, whatever the stats of either.",
      {
        attacker: t.spawn,
        victim: t.creature,
        unused1: t.anything,
        damageType: t.integer,
        min: t.integer,
        max: t.integer,
        ability: t.text,
        unused2: t.anything,
        unused3: t.anything,
        isExact: t.flag,
      },
      t.boolean,
      ({ world }, { attacker, victim, damageType, min, max, ability, isExact }) => {
        const blow = {
          ...{ victim, attacker: world.components.Vitals[attacker] ? attacker : 0, ability: ability || undefined },
          ...{
            damageType: DAMAGE_TYPES[damageType] ?? "crushing",
            amount: world.random.integer(min, Math.max(min, max)),
          },
        };
        if (isExact) strike(world, { ...blow, outcome: "hit" });
        else wound(world, blow);
        return true;
      },
    ),
    CastSpell: costly(
      define(
        "Has the caster, or else the target itself, cast an ability, whatever its range and recast time.",
        { target: t.creature, abilityId: t.integer, tier: t.integer, caster: t.optional(t.creature) },
        t.nothing,
        ({ world }, { target, abilityId, tier, caster = target }) => {
          const ability = world.content.abilities.get(abilityId);
          if (!ability || !isAlive(world, caster)) return;
          const takesTime =
            ability.castSeconds > 0 && world.components.Brain[caster] && !world.components.Casting[caster];
          if (takesTime) beginCast(world, caster, ability, tier || 1, target);
          else land(world, caster, spellOf(world, caster, ability, tier || 1), ability, target);
        },
      ),
    ),
    HasSpellEffect: define(
      "Whether the ability's effect is on it.",
      { spawn: t.spawn, abilityId: t.integer },
      t.boolean,
      ({ world }, { spawn, abilityId }) => hasEffect(world, spawn, abilityId),
    ),
  },
};
