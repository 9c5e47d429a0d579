import { chatChannelUpdate, displayText, hearChat, whoQueryReply } from "@shardwright/schema/layouts/chat";
import { entityVerbsRequest, entityVerbsResponse } from "@shardwright/schema/layouts/verbs";
import { teleportDestination, teleportList } from "@shardwright/schema/layouts/zone";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startTestServer, VERSIONS } from "./support/server.ts";

let shard;
beforeAll(async () => {
  shard = await startTestServer({ set: ["tickRate=100"] });
});
afterAll(() => shard.stop());

const NAMES = { 546: "Alder", 561: "Birch", 60114: "Cedar" };
const hears = (bot, message) => bot.expect(hearChat, (line) => line.message === message);

test("clients of all three versions meet in the starter world, see each other move, and talk", async () => {
  const bots = await Promise.all(
    VERSIONS.map((version) => shard.enter({ name: NAMES[version], race: 2 }, { version })),
  );
  for (const [index, bot] of bots.entries()) {
    await bot.until(() => bot.view.spawn("Harbourmaster Quill"));
    bot.moveTo({ x: -20 - index, y: -4, z: 200 });
    bot.command("/joinchannel General");
    await bot.expect(chatChannelUpdate, ({ action }) => action === 0);
  }
  for (const [index, version] of VERSIONS.entries()) {
    const [speaker, name] = [bots[index], NAMES[version]];
    for (const line of ["/say said", "/ooc aside", "/tellchannel General aired"]) speaker.command(`${line} by ${name}`);
    for (const bot of bots.filter((other) => other !== speaker)) {
      await bot.until(() => bot.view.spawn(name)?.at.x === -20 - index);
      const types = await Promise.all(["said", "aside", "aired"].map((word) => hears(bot, `${word} by ${name}`)));
      expect(
        types.map(({ channel }) => channel),
        "CH-15",
      ).toEqual(bot === bots[2] ? [8, 32, 34] : [8, 30, 32]);
    }
    speaker.command("/who all");
    expect((await speaker.expect(whoQueryReply)).charactersList.map(({ charName }) => charName)).toEqual(
      Object.values(NAMES),
    );
  }
  await Promise.all(bots.map((bot) => bot.close()));
  expect([shard.errors, bots.flatMap((bot) => bot.faults)]).toEqual([[], []]);
});

test.each(VERSIONS)("client %i rings for the boat, picks from a nested menu, pays, and travels", async (version) => {
  const bot = await shard.enter(NAMES[version], { version });
  const bell = await bot.until(() => bot.view.spawn("a mariner's bell"));
  bot.command("/givecoin 100");
  bot.moveTo(bell.at);
  bot.send(entityVerbsRequest, { spawnId: bell.id });
  bot.useVerb(bell, (await bot.expect(entityVerbsResponse)).verbsList[0].command);
  for (const wanted of ["The mainland ...", "Antonica"]) {
    const { uniqueId } = (await bot.expect(teleportList)).destinationList.find(
      ({ displayName }) => displayName === wanted,
    );
    bot.send(teleportDestination, { spawnId: bell.id, uniqueId });
  }
  await bot.expect(displayText, ({ text }) => text === "The boatman rows you across.");
  await bot.followZoneChange();
  await bot.until(() => bot.view.spawn("Ferryman Oswin"));
  expect([shard.errors, bot.faults]).toEqual([[], []]);
  await bot.close();
});

test("a second login replaces the first, and after a restart everything is as it was left", async () => {
  const first = await shard.enter({ name: "Dunlin", race: 2 });
  first.moveTo({ x: -17, y: -4, z: 190 });
  for (const line of ["/set_language Dwarven", "/joinchannel Den", "/channel persist Den on"]) first.command(line);
  await first.expect(displayText, ({ text }) => text === "Den is now persistent.");
  const second = await shard.enter("Dunlin");
  await first.until(() => first.closeReason);
  await shard.restart();
  await second.until(() => second.closeReason);

  const third = await shard.enter("Dunlin");
  expect(third.at).toEqual({ x: -17, y: -4, z: 190 });
  for (const line of ["/set_language", "/channels custom"]) third.command(line);
  for (const wanted of ["You speak Dwarven.", "Den: custom, 0 members, persistent"]) {
    await third.expect(displayText, ({ text }) => text === wanted);
  }
});
