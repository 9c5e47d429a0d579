import { z } from "zod";
import { count, id, itemStack, listOf, name, ref } from "./fields.ts";
import { defineKind } from "./kind.ts";

const ware = z.strictObject({
  item: ref("items").describe("The item."),
  stock: count("How many there are; 255 or more is endless.", 255),
  price: z.int().min(0).optional().describe("In copper; if left out, the item's own."),
  priceItems: listOf(itemStack, "Items that it costs as well."),
  priceStatus: count("Status points that it costs as well."),
});

export const merchants = defineKind({
  noun: "merchant",
  description: "What a merchant sells.",
  schema: z.strictObject({ id, name: name.optional(), items: listOf(ware, "Its wares.") }),
});
export type Merchant = z.output<typeof merchants.schema>;
