// A world in which every action has one known outcome, and can be done again and again.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const ZONES = ["east", "west"];
export const ITEMS = { pebbles: 1, jugs: 2, medals: 3, trophies: 4 };
export const COIN = { start: 10_000, jugCosts: 7, jugFetches: 3, quest: 100, collection: 1000 };
const SACK = 5;

const QUEST = `
function Init(quest)
  AddQuestStepChat(quest, 1, "Hail the herald again.", 1, "The herald is waiting.", 0, 4)
  AddQuestStepCompleteAction(quest, 1, "Finish")
end
function Finish(quest, giver, player) GiveQuestReward(quest, player) end`;

const HERALD = `
function hailed(herald, player)
  local id = 1
  while HasCompletedQuest(player, id) do id = id + 1 end
  if HasQuest(player, id) then SetStepComplete(player, id, 1) else OfferQuest(herald, player, id) end
end`;

/** Writes the pack, with `rounds` collections and as many quests. */
export function writeMarket(folder, rounds) {
  const each = (define) => Array.from({ length: rounds }, (_, index) => ({ id: index + 1, ...define(index + 1) }));
  const verbs = ["gather", "frommerchant", "tomerchant", "hail"].map((command) => ({ label: command, command }));
  const spawns = [
    { id: 1, name: "Shingle", kind: "ground", ground: { table: 1, harvests: 30_000 } },
    { id: 2, name: "Potter", merchant: { stock: 1 } },
    { id: 3, name: "Curator", collector: true },
    { id: 4, name: "Herald", script: "herald.lua" },
  ];
  const definitions = {
    zones: ZONES.map((name, index) => ({ id: index + 1, name, file: name })),
    startingZones: [{ id: 1, zone: 1 }],
    startingDetails: [{ id: 1, coin: COIN.start }],
    startingItems: [{ id: 1, item: SACK }],
    items: [
      { id: ITEMS.pebbles, name: "a pebble", stackSize: 200, collectable: true },
      { id: ITEMS.jugs, name: "a jug", price: COIN.jugFetches },
      { id: ITEMS.medals, name: "a medal", stackSize: 200 },
      { id: ITEMS.trophies, name: "a trophy", stackSize: 200 },
      { id: SACK, name: "a sack", type: "bag", bagSlots: 36 },
    ],
    groundTables: [{ id: 1, name: "Shingle", items: [{ item: ITEMS.pebbles }] }],
    merchants: [{ id: 1, name: "Pottery", items: [{ item: ITEMS.jugs, price: COIN.jugCosts }] }],
    collections: each((id) => ({
      name: `Set ${id}`,
      pieces: [ITEMS.pebbles],
      rewards: { coin: COIN.collection, items: [{ item: ITEMS.trophies }] },
    })),
    quests: each((id) => ({
      name: `Errand ${id}`,
      script: "errand.lua",
      rewards: { coin: COIN.quest, items: [{ item: ITEMS.medals }] },
    })),
    spawns: spawns.map((spawn) => ({ ...spawn, verbs, look: { model: 134 } })),
    placements: ZONES.flatMap((zone, index) =>
      spawns.map(({ id }) => ({ id: 10 * index + id, zone, spawns: id, x: 1, y: 0, z: 0 })),
    ),
  };
  mkdirSync(join(folder, "scripts"), { recursive: true });
  writeFileSync(join(folder, "pack.yaml"), "format: 1\nname: Market\n");
  writeFileSync(join(folder, "market.yaml"), JSON.stringify(definitions));
  writeFileSync(join(folder, "scripts/errand.lua"), QUEST);
  writeFileSync(join(folder, "scripts/herald.lua"), HERALD);
}
