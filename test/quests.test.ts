import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadImporters } from "@shardwright/content";
import { shared } from "@shardwright/schema/testing/recordings";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { questing } from "./support/questing.ts";
import { startTestServer, VERSIONS } from "./support/server.ts";
import { startPlaying } from "./support/terminal.ts";

const KEEPER = "Keeper Marlin";
const NAMES = { 546: "Tern", 561: "Skua", 60114: "Petrel" };
const coinOf = ({ view: { sheet } }) => sheet.coinsCopper + 100 * sheet.coinsSilver;

describe("the starter world's quests", () => {
  let game;
  beforeAll(async () => {
    game = await startTestServer({ set: ["Combat.HitChance=100", "Combat.AvoidChance=0"] });
  });
  afterAll(() => game.stop());

  // They play as one group, so that the kills of one count for all.
  test("are played through by a group of all three clients, with a restart on the way", async () => {
    const enter = () => Promise.all(VERSIONS.map((version) => game.enter(NAMES[version], { version })));
    let bots = await enter();
    const everyone = (play) => Promise.all(bots.map((bot) => play(questing(bot), bot)));

    await everyone(async ({ talk, accept, awaitTask, completes, takeReward }, bot) => {
      await bot.until(() => bot.view.spawn(KEEPER)?.visual.questFlag === 1);
      await talk(KEEPER, "I will do it");
      await accept("Finding Your Feet");
      bot.moveTo({ x: -10, y: -4.2, z: 181 });
      await awaitTask("Finding Your Feet", "Return to");
      await bot.until(() => bot.view.spawn(KEEPER).visual.questFlag === 2);
      await talk(KEEPER, "I found the gate");
      await completes("Finding Your Feet");
      await takeReward();
      await talk(KEEPER, "I will do it");
      await accept("Crabs in the Kale");
      bot.useVerb(await questing(bot).approach("Maddy Tallow"), "frommerchant");
      bot.command("buy_from_merchant 105 1");
      await bot.until(() => bot.view.items.some(({ name }) => name === "sea kale"));
    });

    await game.restart();
    bots = await enter();
    const [leader, ...others] = bots;
    for (const bot of others) {
      leader.command(`invite ${bot.name}`);
      await bot.expectRaw("OP_EqReceiveOfferCmd");
      bot.command("acceptinvite");
    }
    await leader.until(() => game.world.resources.groups.byMember.size === bots.length);
    leader.command("level 40");
    for (const crab of leader.view.spawns.filter(({ name }) => name === "a rock crab").slice(0, 2)) {
      for (const bot of bots) {
        bot.moveTo(crab.at);
        bot.target(bot.view.spawn(crab.id));
        bot.command("autoattack 1");
      }
      const { Spawn } = game.world.components;
      await leader.until(() => Spawn[game.world.resources.spawns.byId.get(crab.id)].info.dead, "a kill", 40_000);
    }

    await everyone(async ({ talk, approach, accept, awaitTask, completes, takeReward }, bot) => {
      await awaitTask("Crabs in the Kale", "Return to");
      await talk(KEEPER, "Here is your kale");
      const { choices } = await takeReward();
      expect(choices.map(({ name }) => name)).toEqual(["a keeper's oilskin", "a keeper's boathook"]);
      expect(bot.view.spawn("a drowned lantern")).toBeUndefined();
      await talk(KEEPER, "I will do it");
      await accept("The Drowned Lantern");
      bot.useVerb(await approach("a drowned lantern"), "pick up");
      await bot.until(() => !bot.view.spawn("a drowned lantern"));
      await talk(KEEPER, "I have your lantern");
      await completes("The Drowned Lantern");
      await takeReward();
      await bot.until(() => coinOf(bot) === 25 - 4 + 150);
      expect(bot.view.items.map(({ name }) => name)).not.toContain("sea kale");
      expect(bot.view.journal.quests.map(({ isCompleted }) => isCompleted)).toEqual([true, true, true]);
      expect(bot.faults).toEqual([]);
    });
    expect(game.errors).toEqual([]);
  });

  test("are accepted, shown and finished in the terminal client, with a choice of reward", async () => {
    const player = startPlaying({ port: game.server.loginPort, account: "gull", password: "open sesame" });
    await player.type("Gull", KEEPER);
    await player.type("/move -7 -4.2 196\n/hail marlin", "1. I will do it.");
    await player.type("1", "Quest offered: Finding Your Feet");
    await player.type("1\n/quest give Gull 301\n/journal kale", "[ ] Defeat rock crabs. (0/2)");
    await player.type("/quest advance Gull 301\n".repeat(3).trim(), "2. Take a keeper's boathook");
    await player.type("2", "You receive 1 a keeper's boathook.");
    await player.type("/journal", "Finding Your Feet (level 1)\n  Crabs in the Kale (level 1), completed");
    await player.type("/quit", "/quit");
    await player.ended;
  });
});

const scripts = process.env.TEST_EQ2EMU_SCRIPTS;
const dump = fileURLToPath(new URL("eq2emu/world", shared));

describe.skipIf(!scripts || !existsSync(dump))("EQ2Emu's quests (needs ../shared and TEST_EQ2EMU_SCRIPTS)", () => {
  let game, folder;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "colony-"));
    const out = join(folder, "pack");
    await (await loadImporters()).importWorld({ dump, scripts, out });
    // The shared dump's items are stand-ins, and lack these quests' rewards.
    const rewards = join(folder, "rewards");
    const items = [178497, 171081, 171063, 171069, 171087].map((id) => ({ id, name: `reward ${id}` }));
    mkdirSync(rewards);
    writeFileSync(join(rewards, "pack.yaml"), "format: 1\nname: Rewards\n");
    writeFileSync(join(rewards, "items.yaml"), JSON.stringify({ items }));
    game = await startTestServer({ pack: [out, rewards], set: ["characters.startZone=QueensColony"] });
  }, 600_000);
  afterAll(async () => {
    await game?.stop();
    rmSync(folder, { recursive: true, force: true });
  });

  test.for(VERSIONS)(
    "client %i plays from Welcome to Norrath through The Art of Combat",
    { timeout: 240_000 },
    async (version) => {
      const [MURRAR, HAYL, COMBAT] = ["Murrar Shar", "Trainer Hayl McGuinness", "The Art of Combat"];
      const bot = await game.enter(NAMES[version], { version, patienceMs: 60_000 });
      const { talk, approach, accept, awaitTask, completes, takeReward } = questing(bot);
      await accept("Welcome to Norrath");
      await talk(MURRAR, "Who are you", "What is the purpose", "I'd like to get", "I am ready", "I will do as you ask");
      await completes("Welcome to Norrath");
      await takeReward();
      await accept(COMBAT);
      await talk(HAYL, "I'd like to learn");
      await awaitTask(COMBAT, "defeat a sparring partner");
      await approach("a weak sparring partner");
      bot.command("autoattack 1");
      await awaitTask(COMBAT, "tell him of my victory", 120_000);
      await talk(HAYL, "I was victorious");
      await awaitTask(COMBAT, "tell Murrar");
      await talk(MURRAR, "I defeated my sparring partner");
      await completes(COMBAT);
      expect((await takeReward()).choices).toHaveLength(4);
      await bot.until(() => coinOf(bot) === 83);
      expect(bot.faults).toEqual([]);
      await bot.camp(true);
    },
  );
});
