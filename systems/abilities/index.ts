import type { Effect } from "@shardwright/components/abilities";
import { effectsPart } from "@shardwright/schema/saves/combat";
import { contentChanged } from "@shardwright/schema/services/content";
import { classChanged, levelChanged } from "../character/events.ts";
import { died, healthChanged } from "../combat/events.ts";
import { tunablesAt } from "../combat/state.ts";
import { attach, detach, read } from "../core/entities.ts";
import { characterLoaded, leavingZone, playerEntered } from "../core/events.ts";
import { type Feature, on, storedPart } from "../core/feature.ts";
import { onlinePlayers } from "../core/players.ts";
import { spawnIdOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { arrangeBook, catchUp, sendBook, storedBook } from "./book.ts";
import { interrupt, runCasts } from "./casting.ts";
import { abilityCommands } from "./commands.ts";
import { effectsOn, endEffects, endMaintained, isHarmful, partsOf, runEffects, setEffects } from "./effects.ts";
import { summonFor } from "./landing.ts";
import { examine, tellAbilities } from "./showing.ts";
import { keepsPet } from "./traits.ts";

const isEndless = (effect: Effect) => !Number.isFinite(effect.endsAtMs);

/** Helpful effects run down while the character is away. Another's toggle ends, since nobody could cancel it. */
const storedEffects = storedPart(effectsPart, {
  load(world, player, stored = []) {
    const { nowMs } = world.clock;
    const own = spawnIdOf(world, player);
    const effects = stored.map(({ endsAtMs = Number.POSITIVE_INFINITY, ...spell }) => {
      return { ...spell, caster: Number.isFinite(endsAtMs) ? 0 : own, beganAtMs: nowMs, endsAtMs, pulsedMs: 0 };
    });
    const lasting = effects.filter(({ endsAtMs }) => endsAtMs > nowMs);
    if (lasting.length === 0) return;
    attach(world, player, world.components.Effects, lasting);
    attach(world, player, world.components.Bearers, new Set([own]));
  },
  save: (world, player) =>
    effectsOn(world, player)
      .filter(
        (effect) => !isHarmful(world, effect) && (!isEndless(effect) || effect.caster === spawnIdOf(world, player)),
      )
      .map((effect) => {
        const { abilityId, tier, casterLevel, endsAtMs } = effect;
        return { abilityId, tier, casterLevel, ...(isEndless(effect) ? {} : { endsAtMs }) };
      }),
});

/** What a caster keeps up on others needs it alive and in the zone. Timed help stays. */
function release(world: World, caster: Entity): void {
  interrupt(world, caster);
  if (!world.components.Bearers[caster]) return;
  endMaintained(
    world,
    caster,
    (effect, bearer) => bearer !== caster && (isEndless(effect) || isHarmful(world, effect)),
  );
}

function disturb(world: World, victim: Entity): void {
  const { Casting, Restraints } = world.components;
  if (Restraints[victim]?.has("mesmerise")) {
    endEffects(world, victim, (effect) => partsOf(world, effect).some(({ type }) => type === "mesmerise"));
  }
  const casting = Casting[victim];
  if (!casting || !world.content.abilities.get(casting.spell.abilityId)?.interruptible) return;
  if (world.random.chance(tunablesAt(world, victim)["Combat.InterruptChance"])) interrupt(world, victim);
}

export const abilities: Feature = {
  name: "abilities",
  systems: [runCasts, runEffects, tellAbilities],
  commands: abilityCommands,
  parts: [storedBook, storedEffects],
  requests: { examineAbility: examine, arrangeBook: (world, player, { slots }) => arrangeBook(world, player, slots) },
  loading: {
    spellBook(world, player) {
      detach(world, player, world.components.BookUntold);
      sendBook(world, player);
    },
  },
  listeners: [
    on(characterLoaded, (world, { player }) => {
      if (world.components.Effects[player]) setEffects(world, player, effectsOn(world, player));
      catchUp(world, player);
    }),
    on(levelChanged, (world, { player }) => catchUp(world, player)),
    on(classChanged, (world, { player }) => catchUp(world, player)),
    on(contentChanged, (world, { abilities, startingAbilities, classes }) => {
      if (!(abilities || startingAbilities || classes)) return;
      for (const player of onlinePlayers(world)) {
        catchUp(world, player);
        const book = read(world.components.Book, player);
        if (abilities?.some((id) => book.has(id))) attach(world, player, world.components.BookUntold, true);
      }
    }),
    on(playerEntered, (world, { player }) => {
      for (const { abilityId } of effectsOn(world, player)) {
        attach(world, player, world.components.EffectsUntold, true);
        const ability = world.content.abilities.get(abilityId);
        if (ability?.effects.some(keepsPet)) summonFor(world, player, ability, 0);
      }
    }),
    on(healthChanged, (world, { spawn, change }) => change < 0 && disturb(world, spawn)),
    on(died, (world, { victim }) => {
      release(world, victim);
      endEffects(world, victim, () => true);
    }),
    on(leavingZone, (world, { spawn }) => {
      release(world, spawn);
      if (world.components.Effects[spawn]) endEffects(world, spawn, (effect) => isHarmful(world, effect));
    }),
  ],
};
