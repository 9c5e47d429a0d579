import { type Arguments, integer, optional, type ValuesOf, word } from "../core/arguments.ts";
import { playerCommand, STAFF } from "../core/command.ts";
import { emit } from "../core/emit.ts";
import { refuse } from "../core/faults.ts";
import { send, tell } from "../core/outbox.ts";
import { infoOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { addGoods, type Draft, draftOf, removeFrom } from "./draft.ts";
import { equip, needsAttuning, type Outfit, requireWearable } from "./equipment.ts";
import { itemDestroyed } from "./events.ts";
import { listIndex, wornAt, wornSlot } from "./examining.ts";
import { definitionOf, listedItem } from "./holdings.ts";
import { applyDraft } from "./inventory.ts";
import { moveItem, spotNamed } from "./moving.ts";

const ANY_SLOT = 255;
const bag = integer(-999, 0xffffffff);
const bagSlot = integer(-1, ANY_SLOT);
/** The client sends numbers here whose meaning is not known. */
const unused = optional(integer(-0x80000000, 0xffffffff));
const appearance = optional(integer(0, 255));
const outfitOf = (flag: number | undefined): Outfit => (flag ? "appearance" : "worn");

function livingDraftOf(world: World, player: Entity): Draft {
  if (infoOf(world, player).dead) refuse("You cannot do that while you are dead.");
  return draftOf(world, player);
}

/** A command that rearranges the character's items, wholly or not at all. */
const rearranging = <Shape extends Arguments>(command: {
  name: string;
  summary: string;
  args: Shape;
  change(draft: Draft, values: ValuesOf<Shape>): void;
}) =>
  playerCommand({
    name: command.name,
    summary: command.summary,
    args: command.args,
    commits: true,
    run(world, player, values) {
      const draft = livingDraftOf(world, player);
      command.change(draft, values);
      applyDraft(draft);
    },
  });

export const itemCommands = [
  rearranging({
    name: "inventory move",
    summary: "Moves an item, or part of a stack. Bag 0 is your six carried slots, and slot -1 any free one.",
    args: { index: listIndex, slot: bagSlot, bag, count: optional(integer(0, 0xffff)), unused },
    change(draft, { index, slot, bag, count = 0 }) {
      const held = listedItem(draft.world, draft.player, index);
      moveItem(draft, held, spotNamed(draft, held, bag, slot), count);
    },
  }),
  rearranging({
    name: "inventory pop",
    summary: "Takes the next item out of overflow.",
    args: { slot: bagSlot, bag },
    change(draft, { slot, bag }) {
      const held = draft.items.find(({ container }) => container === "overflow") ?? refuse("Your overflow is empty.");
      moveItem(draft, held, spotNamed(draft, held, bag, slot), 0);
    },
  }),
  playerCommand({
    name: "inventory equip",
    summary: "Equips an item. One that must be attuned asks first.",
    args: { index: listIndex, slot: optional(bagSlot), unused, appearance },
    commits: true,
    run(world, player, { index, slot = ANY_SLOT, appearance }) {
      const draft = livingDraftOf(world, player);
      const held = listedItem(world, player, index);
      const item = definitionOf(world, held);
      requireWearable(draft, item, outfitOf(appearance));
      if (needsAttuning(item, held)) {
        const text = `Attune ${item.name}? After that it can only ever be yours.`;
        const accept = { label: "Attune", command: `attune_inv ${index}` };
        return send(world, player, { type: "prompt", text, accept, cancel: { label: "Cancel", command: "" } });
      }
      equip(draft, held, outfitOf(appearance), slot < 0 || slot === ANY_SLOT ? undefined : slot);
      applyDraft(draft);
    },
  }),
  rearranging({
    name: "attune_inv",
    summary: "Attunes an item to you, and equips it.",
    args: { index: listIndex, unused, appearance },
    change(draft, { index }) {
      const held = listedItem(draft.world, draft.player, index);
      const { flags } = definitionOf(draft.world, held);
      equip(draft, held, flags.includes("appearanceOnly") ? "appearance" : "worn");
    },
  }),
  rearranging({
    name: "inventory unequip",
    summary: "Takes off an item, and puts it in a bag.",
    args: { worn: wornSlot, bag: optional(bag), slot: optional(bagSlot), unused, appearance },
    change(draft, { worn, bag = 0, slot = -1, appearance }) {
      const held = wornAt(draft.world, draft.player, outfitOf(appearance), worn);
      const isAnywhere = bag === -999 || slot === ANY_SLOT;
      moveItem(draft, held, spotNamed(draft, held, isAnywhere ? 0 : bag, isAnywhere ? -1 : slot), 0);
    },
  }),
  rearranging({
    name: "inventory swap_equip",
    summary: "Moves a worn item to another slot.",
    args: { from: wornSlot, to: wornSlot, appearance },
    change(draft, { from, to, appearance }) {
      equip(draft, wornAt(draft.world, draft.player, outfitOf(appearance), from), outfitOf(appearance), to);
    },
  }),
  playerCommand({
    name: "inventory destroy",
    summary: "Destroys an item, or a whole stack.",
    args: { index: listIndex, unused },
    commits: true,
    run(world, player, { index }) {
      const draft = livingDraftOf(world, player);
      const held = listedItem(world, player, index);
      const { name, flags } = definitionOf(world, held);
      if (flags.includes("noDestroy")) refuse(`${name} cannot be destroyed.`);
      removeFrom(draft, held, held.count);
      applyDraft(draft);
      emit(world, itemDestroyed, { player, itemId: held.itemId, uniqueId: held.uniqueId });
    },
  }),
  playerCommand({
    name: "summonitem",
    summary: "Gives you an item, by id or by name.",
    status: STAFF,
    args: { item: word(512), count: optional(integer(1, 0xffff)) },
    commits: true,
    run(world, player, { item: wanted, count = 1 }) {
      const item = world.content.items.lookup(wanted) ?? refuse(`There is no item "${wanted}".`);
      const draft = draftOf(world, player);
      addGoods(draft, { itemId: item.id, count });
      applyDraft(draft);
      tell(world, player, `You receive ${count} ${item.name}.`, "loot");
    },
  }),
];
