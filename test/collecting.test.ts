import { collectionFilter, collectionItem, collectionUpdate } from "@shardwright/schema/layouts/collections";
import { dialogOpen, dialogSelect } from "@shardwright/schema/layouts/dialogue";
import { updateMerchant } from "@shardwright/schema/layouts/merchants";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startTestServer, VERSIONS } from "./support/server.ts";

const SHELLS = { id: 1, pieces: [110, 111, 112], coin: 250, pack: 120, ring: 121 };
const [SWORD, VEST, BUCKLER, BUCKLER_PRICE, ICE] = [101, 102, 104, 60, 113];
const NAMES = { 546: "Annadel", 561: "Annamel", 60114: "Annavel" };

let t;
beforeAll(async () => {
  t = await startTestServer();
});
afterAll(() => t?.stop());

const held = (bot, itemId) => bot.view.items.find((item) => item.itemId === itemId);
const copperOf = ({ view: { sheet } }) => sheet.coinsCopper + 100 * sheet.coinsSilver;
const idsOf = (items) => items.map(({ itemId }) => itemId);

async function pickUpShiny(bot, at) {
  bot.moveTo(at);
  const shiny = await bot.until(() => bot.view.spawns.find((spawn) => spawn.name === "?" && spawn.at.z === at.z));
  bot.useVerb(shiny, "gather");
  await bot.until(() => !bot.view.spawn(shiny.id) && [...SHELLS.pieces, ICE].some((itemId) => held(bot, itemId)));
}

async function completeShells(bot, version) {
  for (const piece of SHELLS.pieces) {
    if (!held(bot, piece)) bot.command(`/summonitem ${piece}`);
    const { index } = await bot.until(() => held(bot, piece));
    bot.command(`/info inventory ${index}`);
    await bot.expect(collectionFilter, ({ itemId }) => itemId === piece);
    bot.command(`/collection_additem ${SHELLS.id} ${index}`);
    await bot.expect(collectionItem);
    await bot.until(() => !held(bot, piece));
  }
  bot.moveTo({ x: -10, y: -4.2, z: 200 });
  bot.useVerb(bot.view.spawn("Old Perrin"), "hail");
  const { conversationId } = await bot.expect(dialogOpen);
  bot.send(dialogSelect, { conversationId, response: 0 });
  await bot.expectRaw(version > 561 ? "OP_QuestReward" : "OP_RewardPackMsg");
  bot.command(`/accept_reward 0 ${SHELLS.ring}`);
  await bot.until(() => held(bot, SHELLS.ring) && bot.view.sheet.level === 2 && copperOf(bot) === SHELLS.coin);
}

async function buyAndWearBuckler(bot) {
  bot.useVerb(bot.view.spawn("Maddy Tallow"), "frommerchant");
  await bot.expect(updateMerchant, ({ itemList }) => idsOf(itemList).includes(BUCKLER));
  bot.command(`/buy_from_merchant ${BUCKLER} 1`);
  bot.command(`/inventory equip ${(await bot.until(() => held(bot, BUCKLER))).index}`);
  await bot.until(() => idsOf(bot.view.worn).includes(BUCKLER));
}

test("a shiny becomes a reward and then a purchase, for each client, and all of it outlasts a restart", async () => {
  const shinies = [
    { x: -8, y: -4.2, z: 198 },
    { x: -13, y: -4.2, z: 208 },
    { x: -7, y: -4.2, z: 191 },
  ];
  const before = await Promise.all(
    VERSIONS.map(async (version, at) => {
      const bot = await t.enter(NAMES[version], { version });
      await pickUpShiny(bot, shinies[at]);
      await completeShells(bot, version);
      await buyAndWearBuckler(bot);
      expect(bot.faults).toEqual([]);
      return bot.view.items.map(({ uniqueId }) => uniqueId);
    }),
  );

  await t.restart();
  await Promise.all(
    VERSIONS.map(async (version, at) => {
      const bot = await t.enter(NAMES[version], { version });
      const { collectionList } = await bot.expect(collectionUpdate);
      await bot.until(() => held(bot, SHELLS.pack));
      expect(collectionList).toMatchObject([{ collectionId: SHELLS.id, completed: 1 }]);
      expect(bot.view.items.map(({ uniqueId }) => uniqueId).sort()).toEqual(before[at].sort());
      expect(idsOf(bot.view.worn)).toEqual([SWORD, BUCKLER, VEST]);
      expect([bot.view.sheet.level, copperOf(bot)]).toEqual([2, SHELLS.coin - BUCKLER_PRICE]);
      bot.command(`/summonitem ${SWORD}`);
      expect((await bot.until(() => held(bot, SWORD))).uniqueId).toBeGreaterThan(Math.max(...before.flat()));
    }),
  );
  expect(t.errors).toEqual([]);
});
