import type { Item } from "@shardwright/schema/pack/items";
import type { HeldItem } from "@shardwright/schema/saves/items";
import { COMMONER, pathOf } from "../character/classes.ts";
import { refuse } from "../core/faults.ts";
import { infoOf } from "../core/spawns.ts";
import { type Draft, freeSpotFor, inDraft, NO_ROOM, type Spot } from "./draft.ts";
import { definitionOf, type Held, itemAt, WEAPON_SLOTS } from "./holdings.ts";
import { put } from "./moving.ts";

export type Outfit = "worn" | "appearance";

const isTwoHanded = (item: Item) => item.weapon?.wield === "twoHanded";

export const needsAttuning = (item: Item, held: Held): boolean => item.flags.includes("attuneable") && !held.attuned;

/** Refuses an item that this character may not wear there. */
export function requireWearable({ world, player }: Draft, item: Item, outfit: Outfit): void {
  const { level = 1, classId = COMMONER, look } = infoOf(world, player);
  const tradeskillClassId = world.components.Progress[player]?.tradeskillClassId ?? COMMONER;
  const classes = [classId, tradeskillClassId].flatMap((id) => pathOf(world.content, id).slice(1)).concat(classId);
  const alignment = world.content.races.get(look.race ?? 0)?.alignment;
  if (item.slots.length === 0) refuse(`${item.name} cannot be worn.`);
  if (level < item.level) refuse(`You must be level ${item.level} to equip ${item.name}.`);
  if (item.classes.length > 0 && !item.classes.some((id) => classes.includes(id))) {
    refuse(`Your class cannot equip ${item.name}.`);
  }
  if (alignment !== "neutral" && item.flags.includes(alignment === "good" ? "evilOnly" : "goodOnly")) {
    refuse(`${item.name} is not for your kind.`);
  }
  if (outfit === "worn" && item.flags.includes("appearanceOnly")) refuse(`${item.name} is for appearance only.`);
}

/** What must come off before the item goes in that slot. */
function displacedBy({ world, items }: Draft, item: Item, outfit: Outfit, slot: number): HeldItem[] {
  const { primary, secondary } = WEAPON_SLOTS;
  const mainHand = itemAt(items, outfit, primary);
  const slots = [slot];
  if (slot === primary && isTwoHanded(item)) slots.push(secondary);
  if (slot === secondary && mainHand && isTwoHanded(definitionOf(world, mainHand))) slots.push(primary);
  return slots.flatMap((taken) => itemAt(items, outfit, taken) ?? []);
}

const slotsOf = (item: Item) => item.slots.filter((slot) => !(isTwoHanded(item) && slot === WEAPON_SLOTS.secondary));

/** The first of its slots for which nothing must come off. */
export const vacantSlotFor = (draft: Draft, item: Item, outfit: Outfit): number | undefined =>
  slotsOf(item).find((slot) => displacedBy(draft, item, outfit, slot).length === 0);

/** Wearing an item attunes it, if it can be. */
export function equip(draft: Draft, stack: Held, outfit: Outfit, wantedSlot?: number): void {
  const held = inDraft(draft, stack);
  const item = definitionOf(draft.world, held);
  requireWearable(draft, item, outfit);
  const slot = wantedSlot ?? vacantSlotFor(draft, item, outfit) ?? slotsOf(item)[0];
  if (slot === undefined || !slotsOf(item).includes(slot)) refuse(`${item.name} does not go there.`);
  const displaced = displacedBy(draft, item, outfit, slot).filter((other) => other !== held);
  const isTwin = (other: HeldItem) => other !== held && other.container === outfit && other.itemId === item.id;
  if (item.flags.includes("loreEquip") && draft.items.some((other) => isTwin(other) && !displaced.includes(other))) {
    refuse(`You can wear only one ${item.name}.`);
  }
  const vacated: Spot = { container: held.container, slot: held.slot };
  put(draft, held, { container: outfit, slot });
  if (needsAttuning(item, held)) held.attuned = true;
  for (const [index, other] of displaced.entries()) {
    const fitsThere = vacated.container !== outfit || slotsOf(definitionOf(draft.world, other)).includes(vacated.slot);
    put(draft, other, index === 0 && fitsThere ? vacated : (freeSpotFor(draft, other) ?? refuse(NO_ROOM)));
  }
}
