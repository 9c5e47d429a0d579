import { z } from "zod";
import { definePart } from "./part.ts";

const id = z.int().min(1);

/** `carried` is the six slots that hold bags; a number is the unique id of the bag that the item is in. */
const container = z.union([z.enum(["carried", "worn", "appearance", "overflow", "bank"]), id]);

const heldItem = z.object({
  /** From `reserveItemIds`: no other item has it, or ever will. */
  uniqueId: id,
  itemId: id,
  count: id,
  container,
  /** From 0. Worn slots are numbered as in the packs: 0 is the main hand. */
  slot: z.int().min(0),
  attuned: z.boolean().optional(),
  creator: z.string().optional(),
});
export const itemsPart = definePart("items", z.array(heldItem));

/** What the character last sold, oldest first, with the price of one. */
export const salesPart = definePart(
  "sales",
  z.array(heldItem.omit({ container: true, slot: true }).extend({ price: z.int().min(0) })),
);

export type Container = z.infer<typeof container>;
export type HeldItem = z.infer<typeof heldItem>;
export type Sale = z.infer<typeof salesPart.shape>[number];
