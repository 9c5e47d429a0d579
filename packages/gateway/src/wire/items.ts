import type { Codec, Packet } from "@shardwright/codec";
import { examineInfoItemLinkRequest, examineInfoItemRequest } from "@shardwright/schema/layouts/inventory";
import { questComplete, questRewardPack } from "@shardwright/schema/layouts/quests";
import type { ItemDescription, RewardWindow } from "@shardwright/schema/messages/items";
import { isClassic } from "./blocks.ts";
import { type Client, defineWire } from "./define.ts";
import { bagPackets, equipmentPackets, examinedIndex } from "./inventory.ts";
import { embedItem, examineBody } from "./item-description.ts";
import { wornSlotsOf } from "./worn-slots.ts";

const EXAMINE = { byEitherId: 0, byBothIds: 1, link: 2 };

/** The two lists of items that rewards and quest offers share. */
export function rewardLists(codec: Codec, items: readonly ItemDescription[], choices: readonly ItemDescription[]) {
  return {
    rewardsList: items.map((entry) => ({ rewardId: entry.item.id, item: embedItem(codec, entry) })),
    selectRewardsList: choices.map((entry) => ({ selectRewardId: entry.item.id, selectItem: embedItem(codec, entry) })),
  };
}

function rewardPacket(window: RewardWindow, codec: Codec): Packet {
  const { title, name, description, text = "", level, coin, experience } = window;
  const given = { ...rewardLists(codec, window.items, window.choices), maxCoin: coin };
  return isClassic(codec)
    ? codec.encode(questRewardPack, {
        rewardData: { ...given, text, unknown1: 255, reward: title, expBonus: experience },
      })
    : codec.encode(questComplete, { ...given, title, name, description, level, minCoin: coin });
}

/** Rewrites the numbers at those places among a command's words. Anything else is left for the tick to refuse. */
const renumber = (rest: string, places: readonly number[], convert: (number: number) => number) =>
  rest
    .trim()
    .split(/\s+/)
    .map((word, place) => (places.includes(place) && /^\d{1,5}$/.test(word) ? convert(Number(word)) : word))
    .join(" ");

const withWornSlots = (rest: string, places: readonly number[], { codec }: Client) =>
  renumber(rest, places, (slot) => wornSlotsOf(codec)[slot] ?? slot);

const firstWord = (rest: string) => rest.trim().split(/\s/, 1)[0]?.toLowerCase() ?? "";

/** Where each subcommand has the number of a worn slot. */
const WORN_SLOT_PLACES = new Map([
  ["equip", [2]],
  ["unequip", [1]],
  ["swap_equip", [1, 2]],
  ["equipment", [1]],
  ["appearance", [1]],
]);

function withSubcommandSlots(rest: string, client: Client): string {
  const places = WORN_SLOT_PLACES.get(firstWord(rest));
  return places ? withWornSlots(rest, places, client) : rest;
}

export const itemsWire = defineWire({
  encode: {
    itemDescription: ({ description, opensWindow }, codec) =>
      codec.command("OP_EqExamineInfoCmd", examineBody(codec, description, opensWindow)),
    rewardOffer: rewardPacket,
  },
  encodeEach: { inventory: bagPackets, equipment: equipmentPackets },
  decode: {
    OP_ExamineInfoRequestMsg(body, { codec }) {
      if (body[0] === EXAMINE.link) {
        const { itemId, showPopup } = codec.read(examineInfoItemLinkRequest, body);
        return { type: "describeItem", uniqueId: 0, itemId, opensWindow: showPopup !== 0 };
      }
      if (body[0] !== EXAMINE.byEitherId && body[0] !== EXAMINE.byBothIds) return undefined;
      const { id, uniqueId } = codec.read(examineInfoItemRequest, body);
      const heldId = body[0] === EXAMINE.byEitherId ? id : uniqueId;
      return { type: "describeItem", uniqueId: heldId, itemId: id, opensWindow: false };
    },
  },
  commands: {
    inventory: withSubcommandSlots,
    info: (rest, client) =>
      firstWord(rest) === "inventory"
        ? renumber(rest, [1], (index) => examinedIndex(client, index))
        : withSubcommandSlots(rest, client),
    use_equipped_item: (rest, client) => withWornSlots(rest, [0], client),
  },
});
