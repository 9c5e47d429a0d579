import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { Refusal } from "@shardwright/bot";
import { displayText } from "@shardwright/schema/layouts/chat";
import { changeAccount } from "@shardwright/schema/services/access";
import { findAccount, setPassword, writeBackup } from "@shardwright/schema/services/accounts";
import { peekCharacter } from "@shardwright/schema/services/storage";
import { giveItem } from "@shardwright/systems/items/inventory";
import { setVariable } from "@shardwright/systems/variables/variables";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startTestServer } from "./support/server.ts";
import { answerTo } from "./support/talk.ts";

const COCKLE = 110;

let game;
beforeAll(async () => {
  game = await startTestServer({ set: ["accounts.defaultRole=player"] });
});
afterAll(() => game?.stop());

const call = (service, request) => game.server.store.call(service, request);

async function everythingStored() {
  const file = join(game.data, "everything.gz");
  await call(writeBackup, { file });
  return gunzipSync(readFileSync(file)).toString();
}

test("nobody plays or deletes another account's character, or runs a staff command without the role", async () => {
  const [owner, other] = await Promise.all([game.enter("Owner"), game.enter("Other")]);
  await answerTo(other, "/kick Owner", "needs admin status");
  await other.login("other", "correct horse");
  other.lobby.characters.push(...owner.lobby.characters);
  await expect(other.lobby.ticketFor("Owner")).rejects.toBeInstanceOf(Refusal);
  await expect(other.lobby.delete("Owner")).rejects.toBeInstanceOf(Refusal);
  await answerTo(owner, "/loc", "You are at");
  expect(await call(peekCharacter, { name: "Owner" })).toMatchObject({ epoch: 1 });
});

test.each([
  ["password", setPassword, { passwordHash: "another" }],
  ["role", changeAccount, { status: 0 }],
  ["ban", changeAccount, { banned: true }],
])("a console session ends with a change of its account's %s", async (name, service, change) => {
  await game.bot().login(name, "secret");
  await call(changeAccount, { name, status: 200 });
  const ask = (path, options) => fetch(new URL(path, game.server.console.link), { redirect: "manual", ...options });
  const { headers } = await ask("/login", { method: "POST", body: `name=${name}&password=secret` });
  const status = async () => (await ask("/api/zones", { headers: { cookie: headers.get("set-cookie") } })).status;
  const { passwordHash } = await call(findAccount, { name });
  await call(setPassword, { name, passwordHash, replacing: passwordHash });
  expect(await status()).toBe(200);
  await call(service, { name, ...change });
  await expect.poll(status, { timeout: 20_000 }).toBe(401);
});

test("a character deleted while it plays leaves nothing, and its namesake inherits nothing", async () => {
  const account = "first";
  const [doomed, friend, absent] = [game.bot(), await game.enter("Friend"), await game.enter("Absent")];
  await doomed.enter("Doomed", account);
  const { world } = game;
  const entity = world.resources.players.byName.get("doomed");
  const { characterId } = world.components.Player[entity];

  setVariable(world, "character", entity, "secret", "of the doomed");
  giveItem(world, entity, COCKLE);
  const { index } = await doomed.until(() => doomed.view.items.find(({ itemId }) => itemId === COCKLE));
  await answerTo(doomed, `/collection_additem 1 ${index}`, "You add");
  for (const [bot, channel] of [
    [doomed, "Den"],
    [absent, "Nest"],
  ]) {
    bot.command(`/joinchannel ${channel}`);
    await bot.until(() => world.resources.channels.byName.has(channel.toLowerCase()));
    await answerTo(bot, `/channel persist ${channel} on`, "now persistent");
  }
  await answerTo(absent, "/channel ban Nest Doomed", "Doomed");
  await answerTo(absent, "/ignore_add Doomed", "is now on your");
  await answerTo(friend, "/friend_add Doomed", "is now on your");
  friend.command("/invite Doomed");
  await doomed.expectRaw("OP_EqReceiveOfferCmd");
  await answerTo(doomed, "/acceptinvite", "has joined the group");
  await absent.camp(true);
  // Its row, two lists, the leaderboard, a channel's owner, a ban and the variable.
  expect((await everythingStored()).match(/doomed/gi)).toHaveLength(7);

  const atTheList = game.bot();
  await atTheList.login(account, "correct horse");
  await atTheList.lobby.delete("Doomed");
  await doomed.until(() => doomed.closeReason);
  await friend.expect(displayText, ({ text }) => text.includes("disbanded"));
  await answerTo(friend, "/friends", "list: nobody");
  await answerTo(friend, "/whogroup", "not in a group");
  const stored = await everythingStored();
  expect(stored).not.toMatch(/doomed/i);
  expect(stored).not.toContain(`"character_id":${characterId},`);
  const { channels, collectors, directory } = world.resources;
  expect([channels.joined, collectors, directory.byId].filter((byId) => byId.has(characterId))).toEqual([]);

  const namesake = game.bot();
  await namesake.enter("Doomed", "second");
  await answerTo(namesake, "/channel persist Den off", "Only its owner");
  await answerTo(await game.enter("Absent"), "/ignores", "list: nobody");
  expect(game.errors).toEqual([]);
});
