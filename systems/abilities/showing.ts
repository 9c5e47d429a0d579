import type { Effect } from "@shardwright/components/abilities";
import type { EffectIcon } from "@shardwright/schema/messages/abilities";
import type { RequestOf } from "@shardwright/schema/messages/index";
import { detach, each, read } from "../core/entities.ts";
import { defineSystem } from "../core/feature.ts";
import { sendLive } from "../core/outbox.ts";
import { isPlaying } from "../core/players.ts";
import { levelOf, spawnIdOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { sendBook } from "./book.ts";
import { effectsOn, maintainedBy } from "./effects.ts";
import { badgeOf, describeEffect, isHostile, powerCostOf } from "./traits.ts";

function iconOf(world: World, bearer: Entity, { abilityId, beganAtMs, endsAtMs }: Effect): EffectIcon[] {
  const ability = world.content.abilities.get(abilityId);
  if (!ability) return [];
  const isTimed = Number.isFinite(endsAtMs);
  const seconds = isTimed ? (endsAtMs - beganAtMs) / 1000 : 0;
  const endsInMs = isTimed ? endsAtMs - world.clock.nowMs : 0;
  return [{ ...badgeOf(ability), hostile: isHostile(ability), target: spawnIdOf(world, bearer), seconds, endsInMs }];
}

function sendEffectIcons(world: World, player: Entity): void {
  const borne = effectsOn(world, player).flatMap((effect) => iconOf(world, player, effect));
  const maintained = maintainedBy(world, player).flatMap(({ bearer, effect }) => iconOf(world, bearer, effect));
  sendLive(world, player, { type: "effectIcons", borne, maintained });
}

export function examine(world: World, player: Entity, { id, as, show }: RequestOf<"examineAbility">): void {
  const ability = world.content.abilities.get(id);
  if (!ability) return;
  const borne = as === "effect" ? effectsOn(world, player).find((effect) => effect.abilityId === id) : undefined;
  const grade = borne ?? {
    tier: world.components.Book[player]?.get(id)?.tier ?? 1,
    casterLevel: levelOf(world, player),
  };
  const lines = ability.effects.map((effect) => describeEffect(world, effect, grade));
  const powerCost = powerCostOf(ability, read(world.components.Vitals, player).maxPower);
  sendLive(world, player, { type: "abilityDetails", as, show, ability, tier: grade.tier, powerCost, lines });
}

/** However much changed in a tick, a client gets each list once. One that is loading gets it afterwards. */
export const tellAbilities = defineSystem({
  name: "tellAbilities",
  writes: ["BookUntold", "EffectsUntold"],
  run(world, { BookUntold, EffectsUntold }) {
    for (const [untold, tellOf] of [[BookUntold, sendBook] as const, [EffectsUntold, sendEffectIcons] as const]) {
      for (const player of each(world, untold)) {
        if (!isPlaying(world, player)) continue;
        detach(world, player, untold);
        tellOf(world, player);
      }
    }
  },
});
