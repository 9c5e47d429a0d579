import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "@shardwright/bot";
import { displayText, hearChat } from "@shardwright/schema/layouts/chat";
import { peekCharacter } from "@shardwright/schema/services/storage";
import { startLink } from "@shardwright/store/testing";
import { startTestServer } from "../support/server.ts";
import { answerTo } from "../support/talk.ts";

const [COCKLE, WHELK] = [110, 111];

/** Cuts a server off from PostgreSQL for at least `seconds`, with players in the world. Throws at what is amiss. */
export async function sitOutOutage({ database, seconds }) {
  const link = await startLink(database);
  const game = await startTestServer({ database: link.url });
  const health = () => fetch(new URL("/health", game.server.console.link));
  const healthIs = async (status) => {
    for (const endMs = Date.now() + 30_000; (await health()).status !== status; await sleep(20)) {
      assert(Date.now() < endMs, `/health never answered ${status}`);
    }
  };
  const holds = (bot, id) => bot.view.items.some(({ itemId }) => itemId === id);
  const stored = async (name) => (await game.server.store.call(peekCharacter, { name })).parts;
  try {
    const bots = await Promise.all(["Stayer", "Leaver", "Rover"].map((name) => game.enter(name)));
    const [stayer, leaver, rover] = bots;
    await Promise.all(bots.map((bot) => answerTo(bot, "/loc", "You are at")));

    link.cut();
    const cutMs = performance.now();
    for (const bot of [stayer, leaver]) bot.command(`/summonitem ${COCKLE}`);
    rover.command("/zone Antonica");
    await healthIs(503);
    assert.match((await (await health()).json()).problem, /database is away/);
    await stayer.expect(displayText, ({ text }) => text.includes("waiting for the database"));
    await answerTo(stayer, `/summonitem ${WHELK}`, "database is not answering");
    await assert.rejects(game.bot().login("late", "correct horse"), Refusal);
    await leaver.close();
    stayer.moveTo({ ...stayer.at, x: -12 });
    let lines = 0;
    do {
      const message = `Line ${++lines}`;
      stayer.command(`/say ${message}`);
      await stayer.expect(hearChat, (line) => line.message === message);
      await sleep(Math.min(seconds * 1000, 1000));
    } while (performance.now() - cutMs < seconds * 1000);
    assert(!holds(stayer, COCKLE), "a player was told of an item that is not stored");

    link.mend();
    const mendedMs = performance.now();
    await stayer.until(() => holds(stayer, COCKLE));
    const toldAfterMs = Math.round(performance.now() - mendedMs);
    await healthIs(200);
    await rover.followZoneChange();
    await answerTo(rover, "/loc", "in Antonica");
    await leaver.enter("Leaver");
    await leaver.until(() => holds(leaver, COCKLE));
    await stayer.camp(true);
    const { items, place } = await stored("Stayer");
    const shells = items.filter(({ itemId }) => itemId === COCKLE || itemId === WHELK);
    assert.deepEqual([shells.map(({ itemId, count }) => [itemId, count]), place.x], [[[COCKLE, 1]], -12]);
    assert.equal(game.errors.length, 1, game.errors.join("\n"));
    return { awaySeconds: Math.round((mendedMs - cutMs) / 1000), linesHeard: lines, toldAfterMs };
  } finally {
    link.mend();
    await game.stop();
    link.close();
  }
}
