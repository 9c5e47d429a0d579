import { type QuickbarButton, quickbarPart } from "@shardwright/schema/saves/character";
import { attach, read } from "../core/entities.ts";
import { storedPart } from "../core/feature.ts";
import { send } from "../core/outbox.ts";
import { isPlaying } from "../core/players.ts";
import { saveLater } from "../core/saving.ts";
import type { Entity, World } from "../core/world.ts";
import { startingRows } from "./starting.ts";

const ABILITY_BUTTON = 1;
const BARS = 20;
const SLOTS_PER_BAR = 12;
const MAX_TEXT = 255;

type Spot = Pick<QuickbarButton, "bar" | "slot">;

export const storedQuickbar = storedPart(quickbarPart, {
  load: (world, player, buttons = []) => void attach(world, player, world.components.Quickbar, buttons),
  save: (world, player) => [...read(world.components.Quickbar, player)],
});

export function sendQuickbar(world: World, player: Entity): void {
  const buttons = read(world.components.Quickbar, player).map((button) => {
    const ability = button.kind === ABILITY_BUTTON ? world.content.abilities.get(button.id) : undefined;
    return ability ? { ...button, icon: ability.icon, backdrop: ability.backdrop } : button;
  });
  send(world, player, { type: "quickbar", buttons });
}

export function clearButton(world: World, player: Entity, { bar, slot }: Spot): void {
  const { Quickbar } = world.components;
  Quickbar[player] = read(Quickbar, player).filter((button) => button.bar !== bar || button.slot !== slot);
  saveLater(world, player, quickbarPart);
}

export function setButton(world: World, player: Entity, button: QuickbarButton): void {
  if (button.bar >= BARS || button.slot >= BARS * SLOTS_PER_BAR) return;
  const { Quickbar } = world.components;
  clearButton(world, player, button);
  const buttons = read(Quickbar, player);
  if (buttons.length >= BARS * SLOTS_PER_BAR) return;
  Quickbar[player] = [...buttons, { ...button, text: button.text.slice(0, MAX_TEXT) }];
}

const BLANK = { id: 0, tier: 0, icon: 0, backdrop: 0, text: "" };

const hasButtonFor = (world: World, player: Entity, abilityId: number) =>
  read(world.components.Quickbar, player).some(({ kind, id }) => kind === ABILITY_BUTTON && id === abilityId);

/** Puts an ability in the first bar's first free slot, unless some bar has it. */
export function placeOnQuickbar(world: World, player: Entity, abilityId: number): void {
  const buttons = read(world.components.Quickbar, player);
  if (hasButtonFor(world, player, abilityId)) return;
  for (let slot = 0; slot < SLOTS_PER_BAR; slot++) {
    if (buttons.some((button) => button.bar === 0 && button.slot === slot)) continue;
    setButton(world, player, { ...BLANK, bar: 0, slot, kind: ABILITY_BUTTON, id: abilityId, tier: 1 });
    if (isPlaying(world, player)) sendQuickbar(world, player);
    return;
  }
}

export function giveStartingButtons(world: World, player: Entity): void {
  for (const { bar, slot, type, ability, text } of startingRows(world, player, world.content.startingQuickbar)) {
    if (ability && hasButtonFor(world, player, ability)) continue;
    setButton(world, player, { ...BLANK, bar, slot, kind: type, id: ability ?? 0, tier: ability ? 1 : 0, text });
  }
}
