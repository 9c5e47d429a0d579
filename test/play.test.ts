import { PassThrough, Readable } from "node:stream";
import { distance, playInTerminal } from "@shardwright/bot";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startTestServer } from "./support/server.ts";
import { startPlaying } from "./support/terminal.ts";

let game;
beforeAll(async () => {
  game = await startTestServer();
});
afterAll(() => game.stop());

test("a newcomer creates a character, looks around, walks and changes zone", async () => {
  const watcher = await game.enter("Watcher");
  const player = startPlaying({ port: game.server.loginPort, version: 60114 });
  await player.type("newcomer\nopen sesame\nNewcomer", /Harbourmaster Quill \(level \d+\), \d+ to the \w+/);
  expect(player.text).not.toContain("open sesame");

  await player.type("/hail marlin", "Keeper Marlin may be too far to hear");
  await player.type("/goto quill", /You walk to Harbourmaster Quill.\nYou are at/);
  const { view } = watcher;
  await watcher.until(
    () => view.spawn("Newcomer") && distance(view.spawn("Newcomer").at, view.spawn("Harbourmaster Quill").at) < 2.1,
  );
  await player.type("/menu", "1. hail");
  await player.type("7", /Pick a number from 1 to \d/);
  await player.type("/sheet", /Newcomer, level 1: health (\d+)\/\1/);
  await player.type("/nonsense", "The server offers no /nonsense.");
  await player.type("/zone Antonica", "Ferryman Oswin");
  await player.type("/quit", "/quit");
  await player.ended;
  expect(game.errors).toEqual([]);
});

test("a player examines items, and types an answer to a riddle", async () => {
  const player = startPlaying({ port: game.server.loginPort, account: "ivy", password: "sesame", character: "Ivory" });
  await player.type("/info inventory 0", "> /info inventory 0\na canvas satchel");
  await player.type("/move -18 -4.2 192\n/hail nessa", "1. Try me.");
  await player.type("1", "Type your answer");
  await player.type("The tide", "counts 10 copper");
  await player.type('/summonitem "a spiral whelk"', "You receive");
  await player.type("/info inventory 1", "1. Add it to Shells of the Shore");
  await player.type("1", /You add .+ to Shells of the Shore/);
  await player.type("/quit", "/quit");
  await player.ended;
});

test("a wrong password is named as the cause", async () => {
  await game.bot().login("careful", "correct horse");
  const streams = { input: Readable.from(["careful\nwrong horse\n"]), output: new PassThrough() };
  await expect(playInTerminal({ port: game.server.loginPort }, streams)).rejects.toThrow(
    "the account or the password is wrong",
  );
});

test.each([561, 60114])(
  "a bot of client %i deletes a character, and comes back after a pulled cable",
  async (version) => {
    const name = version === 561 ? "Kestrel" : "Plover";
    const bot = game.bot({ version, watches: false, keeps: false });
    await bot.enter(name);
    await bot.drop();
    await bot.enter(name);
    expect(bot.zone.zoneDesc).toBe("The Training Isle");
    await bot.camp(true);

    await bot.login(name.toLowerCase(), "correct horse");
    await expect(bot.lobby.create({ name })).rejects.toThrow("that name is taken");
    await bot.lobby.delete(name);
    expect(bot.lobby.characters).toEqual([]);
    expect(bot.faults).toEqual([]);
  },
);
