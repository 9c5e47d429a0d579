import type { BookEntry } from "@shardwright/schema/messages/abilities";
import type { Ability } from "@shardwright/schema/pack/abilities";
import { abilitiesPart } from "@shardwright/schema/saves/combat";
import { pathOf } from "../character/classes.ts";
import { placeOnQuickbar } from "../character/quickbar.ts";
import { startingRows } from "../character/starting.ts";
import { attach, read } from "../core/entities.ts";
import { storedPart } from "../core/feature.ts";
import { send } from "../core/outbox.ts";
import { isPlaying } from "../core/players.ts";
import { commit, saveLater } from "../core/saving.ts";
import { infoOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { lockUntil } from "./casting.ts";
import { badgeOf } from "./traits.ts";

export const storedBook = storedPart(abilitiesPart, {
  load(world, player, known = []) {
    attach(world, player, world.components.Book, new Map(known.map(({ id, tier, slot }) => [id, { tier, slot }])));
    for (const { id, readyAtMs } of known) lockUntil(world, player, id, readyAtMs);
  },
  save(world, player) {
    const readyAtMs = world.components.Cooldowns[player]?.readyAtMs;
    return [...read(world.components.Book, player)].map(([id, entry]) => ({
      id,
      ...entry,
      readyAtMs: readyAtMs?.get(id) ?? 0,
    }));
  },
});

/** An ability that the packs no longer define is kept, but not shown. */
export function sendBook(world: World, player: Entity): void {
  const readyAtMs = world.components.Cooldowns[player]?.readyAtMs;
  const entries = [...read(world.components.Book, player)].flatMap(([id, entry]): BookEntry[] => {
    const ability = world.content.abilities.get(id);
    const readyInMs = Math.max(0, (readyAtMs?.get(id) ?? 0) - world.clock.nowMs);
    return ability ? [{ ...badgeOf(ability), ...entry, recastSeconds: ability.recastSeconds, readyInMs }] : [];
  });
  send(world, player, { type: "abilityBook", entries });
}

/** Adds the ability to the book, or raises its tier. Says whether anything changed. */
export function learn(world: World, player: Entity, ability: Ability, tier = 1): boolean {
  const book = read(world.components.Book, player);
  const known = book.get(ability.id);
  if (known && known.tier >= tier) return false;
  const onPage = [...book].filter(([id]) => world.content.abilities.get(id)?.kind === ability.kind);
  const taken = new Set(onPage.map(([, { slot }]) => slot));
  let slot = 0;
  while (taken.has(slot)) slot++;
  book.set(ability.id, { tier, slot: known?.slot ?? slot });
  commit(world, player, abilitiesPart);
  attach(world, player, world.components.BookUntold, true);
  if (isPlaying(world, player)) send(world, player, { type: "abilityLearned", ability: badgeOf(ability), tier });
  if (!known && ability.effects.length > 0) placeOnQuickbar(world, player, ability.id);
  return true;
}

/** Teaches what the character's race, class and level have earned it, and it lacks. */
export function catchUp(world: World, player: Entity): void {
  const { abilities, startingAbilities } = world.content;
  const { classId = 0 } = infoOf(world, player);
  for (const row of startingRows(world, player, startingAbilities)) {
    const ability = abilities.get(row.ability);
    if (ability) learn(world, player, ability, row.tier);
  }
  for (const ability of pathOf(world.content, classId).flatMap((id) => abilities.by("class", id))) {
    if (hasEarned(world, player, ability)) learn(world, player, ability);
  }
}

export function hasEarned(world: World, player: Entity, ability: Ability): boolean {
  const { classId = 0, level = 1 } = infoOf(world, player);
  const path = pathOf(world.content, classId);
  return ability.classes.some((learner) => learner.level <= level && path.includes(learner.class));
}

export function arrangeBook(world: World, player: Entity, slots: readonly { id: number; slot: number }[]): void {
  const book = read(world.components.Book, player);
  for (const { id, slot } of slots) {
    const entry = book.get(id);
    if (entry) entry.slot = slot;
  }
  saveLater(world, player, abilitiesPart);
}
