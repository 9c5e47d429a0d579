import { hearChat } from "@shardwright/schema/layouts/chat";
import { deathWindow, hearCastSpell, resurrected, startCastSpell } from "@shardwright/schema/layouts/combat";
import { receiveOffer } from "@shardwright/schema/layouts/groups";
import { examineInfoRequestMsg } from "@shardwright/schema/layouts/inventory";
import { lootItem, stoppedLooting } from "@shardwright/schema/layouts/merchants";
import { examineSpellInfo } from "@shardwright/schema/layouts/spells";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startTestServer, VERSIONS } from "./support/server.ts";

const [GUARDIAN, WIZARD] = [3, 23];
const [CLAW, HEAVY_BLOW, CALL_OF_THE_TIDE] = [200, 200, 222];
const NAMES = { 546: "Annika", 561: "Borin", 60114: "Cydney" };
/** One blow kills, and one kill is a level. */
const QUICK = [
  "Combat.PlayerDamageMultiplier=100",
  "Combat.NpcDamageMultiplier=1000",
  "Combat.HitChance=200",
  "Combat.AvoidChance=0",
  "Combat.UnarmedDelayMs=200",
  "Combat.KillExperience=700",
  "Brain.AggroCheckMs=100",
  "Brain.ThinkMs=50",
  "Brain.RunSpeed=50",
  "Brain.SettleMs=0",
];

let game;
beforeAll(async () => {
  game = await startTestServer({ set: QUICK });
});
afterAll(async () => {
  await game.stop();
  expect(game.errors).toEqual([]);
});

function approach(bot, spawn) {
  bot.moveTo({ ...spawn.at, x: spawn.at.x + 1 });
  bot.target(spawn);
  return spawn;
}

async function adventure(version, turn) {
  const bot = await game.enter({ name: NAMES[version], class: GUARDIAN }, { version });
  const sheet = () => bot.view.sheet;
  const claw = () => bot.view.items.find(({ itemId }) => itemId === CLAW);
  await bot.until(() => bot.view.spells.length > 0, "the spell book");
  expect(bot.view.spells.map(({ spellId }) => spellId)).toEqual([HEAVY_BLOW]);

  const crabs = bot.view.spawns.filter(({ name }) => name === "a rock crab").sort((a, b) => a.id - b.id);
  const crab = approach(bot, crabs[turn]);
  bot.command("/autoattack 1");
  await bot.until(() => sheet().level === 2 && bot.view.spells.length === 2, "a new level and its ability");

  bot.useVerb(crab, "loot");
  expect((await bot.expectRaw("OP_EqUpdateLootCmd")).includes("a crab claw")).toBe(true);
  bot.send(lootItem, { lootId: crab.id, itemList: [{ itemId: CLAW }] });
  await bot.expect(stoppedLooting);
  await bot.until(() => claw() && sheet().coinsCopper > 0, "the loot");

  const purse = sheet().coinsCopper;
  bot.useVerb(approach(bot, bot.view.spawn("Maddy Tallow")), "tomerchant");
  bot.command(`/sell_to_merchant ${(BigInt(claw().uniqueId) << 32n) | BigInt(CLAW)} 1`);
  await bot.until(() => !claw() && sheet().coinsCopper > purse, "the sale");

  approach(bot, bot.view.spawn("a Wrackpicker raider"));
  const { locationList } = await bot.expect(deathWindow);
  expect(locationList).toMatchObject([{ locationName: "The landing" }]);
  await bot.until(() => sheet().currentHp === 0, "an empty health bar");
  bot.command(`/select_junction ${locationList[0].locationId}`);
  await bot.expect(resurrected);
  await bot.until(() => bot.at.z === 200 && sheet().currentHp === sheet().maxHp, "full health at the landing");

  bot.useVerb(approach(bot, bot.view.spawn("the ferry to Antonica")), "use");
  await bot.followZoneChange();
  expect([bot.zone.zone, sheet().level, bot.faults]).toEqual(["antonica", 2, []]);
}

test("on every client, a new character kills, levels, loots, sells, dies, revives and travels", async () => {
  await Promise.all(VERSIONS.map(adventure));
});

async function summonAndGroup(version) {
  const mage = await game.enter({ name: `${NAMES[version]}mage`, class: WIZARD }, { version });
  const friend = await game.enter(`${NAMES[version]}pal`, { version });
  mage.command("/level 3");
  mage.send(examineInfoRequestMsg, { type: 3, id: CALL_OF_THE_TIDE });
  const { spellInfo } = await mage.expect(examineSpellInfo);
  expect(spellInfo).toMatchObject({ name: "Call of the Tide", effectList: [{ effect: "Summons a tide servant." }] });
  mage.command(`/useability ${CALL_OF_THE_TIDE}`);
  expect(await mage.expect(startCastSpell)).toMatchObject({ spellName: "Call of the Tide" });
  await friend.expect(hearCastSpell, ({ spawnId }) => spawnId === mage.spawnId);

  mage.command(`/invite ${friend.name}`);
  expect((await friend.expect(receiveOffer)).name).toBe(mage.name);
  friend.command("/acceptinvite");
  friend.command("/gsay Well met");
  await mage.expect(hearChat, ({ message }) => message === "Well met");
  await friend.until(() => friend.view.sheet.groupMembers[0].name === mage.name, "the group window");

  await mage.until(() => mage.view.sheet.petName === "a tide servant", "the pet window");
  const { spellEffects, maintainedEffects } = mage.view.sheet;
  expect([spellEffects[0].spellId, maintainedEffects[0].name]).toEqual([CALL_OF_THE_TIDE, "Call of the Tide"]);
  expect(mage.view.spells.find(({ spellId }) => spellId === CALL_OF_THE_TIDE).recastAvailable).toBeGreaterThan(0);
  expect([...mage.faults, ...friend.faults]).toEqual([]);
}

test("on every client, a mage examines and casts a spell, keeps a pet and leads a group", async () => {
  await Promise.all(VERSIONS.map(summonAndGroup));
});
