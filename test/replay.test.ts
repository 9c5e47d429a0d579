import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { createCrowd } from "@shardwright/bot";
import { chatChannelUpdate } from "@shardwright/schema/layouts/chat";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { run, start } from "./support/process.mjs";
import { startTestServer } from "./support/server.ts";

const folder = mkdtempSync(join(tmpdir(), "shardwright-replay-"));
const [recording, overlay] = [join(folder, "play.rec"), join(folder, "overlay")];
const replay = (file, ...flags) => run(["replay", file, "--data", join(folder, "data"), ...flags]);
const SECRETS = ["Hunter2", "Sesame", "correct horse", "bot-s3cret", "$argon2"];
let ticks;

/** Bots fight, chat and collect with scripts on, while a designer changes the world under them. */
beforeAll(async () => {
  mkdirSync(overlay);
  writeFileSync(join(overlay, "pack.yaml"), "format: 1");
  const set = ["Combat.PlayerDamageMultiplier=100", "Combat.HitChance=100", "Discord.DiscordBotToken=bot-s3cret"];
  const game = await startTestServer({
    record: recording,
    pack: ["starter", overlay],
    set: [...set, "watchPacks=false"],
  });
  const crowd = createCrowd({ port: game.server.loginPort, zones: 2 });
  await crowd.resize(8);

  const changes = "channels: [{ id: 90, name: Inner, password: Sesame }]\nspawns: [{ id: 2, level: 3, maxLevel: 40 }]";
  writeFileSync(join(overlay, "changes.yaml"), changes);
  expect(await game.server.mailroom.services.reloadContent({})).toMatchObject({ ok: true });
  const [ann, bob] = await Promise.all([game.enter("Annika"), game.enter("Bobbin")]);
  for (const [bot, channel] of [
    [ann, "Den Hunter2"],
    [bob, "Den Hunter2"],
    [bob, "Inner Sesame"],
  ]) {
    bot.command(`/joinchannel ${channel}`);
    await bot.expect(chatChannelUpdate, ({ action }) => action === 0);
  }
  ann.command("/zone Antonica");
  await ann.followZoneChange();
  await vi.waitFor(() => {
    const { kills, pieces, lines } = crowd.report();
    expect(Math.min(kills, pieces, lines, game.world.clock.tick - 220)).toBeGreaterThan(0);
  }, 60_000);
  await crowd.stop();
  await game.stop();
  ticks = game.world.clock.tick;
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("a recording replays to the same world, across a reload, and prints each system's profile", async () => {
  const { code, output } = await replay(recording);
  expect(output).toMatch(`Replayed ${ticks} ticks`);
  expect(output).toMatch(`matched the recording's at every check, up to tick ${ticks - (ticks % 20)}.`);
  expect(output).toMatch(/^requests: /m);
  expect([code, output.includes("cut off")]).toEqual([0, false]);
});

test("a recording holds no password, hash, token or zone code", () => {
  const text = gunzipSync(readFileSync(recording)).toString();
  expect(SECRETS.filter((secret) => text.includes(secret))).toEqual([]);
  expect(text.match(/"code":\d+/g).filter((code) => code !== '"code":0')).toEqual([]);
});

test("a cut-off recording replays as far as it goes, and one that was changed is found out", async () => {
  const [cut, changed, whole] = [join(folder, "cut.rec"), join(folder, "changed.rec"), readFileSync(recording)];
  writeFileSync(cut, whole.subarray(0, Math.floor(whole.length * 0.7)));
  writeFileSync(
    changed,
    gzipSync(
      gunzipSync(whole)
        .toString()
        .replace(/"seed":\d+/, '"seed":-1'),
    ),
  );
  const [short, wrong] = await Promise.all([replay(cut), replay(changed)]);
  expect(short).toMatchObject({ code: 0, output: expect.stringMatching(/cut off after tick [1-9].*hash matched/s) });
  expect(wrong).toMatchObject({
    code: 1,
    output: expect.stringContaining("DIFFERS from the recording's between ticks 0 and 20"),
  });
});

test("the same play reruns on other packs, and stops at a tick to serve the console", async () => {
  const flags = ["--data", join(folder, "data"), "--pack", "starter", "--until", "150", "--console-port", "0"];
  const stopped = start(["replay", recording, ...flags]);
  const [, link] = await stopped.printed(/hash was not checked.*stands at tick 150\..*Console: (\S+)/s);
  const metrics = await (await fetch(new URL("/metrics", link))).text();
  expect(metrics).toMatch(/^shardwright_tick_seconds_count 150$/m);
  expect((await stopped.stop()).code).toBe(0);
});

test("a file that is no recording gets one clear line", async () => {
  expect(await replay(join(overlay, "pack.yaml"))).toEqual({
    code: 1,
    output: expect.stringMatching(/^error: .* is not a Shardwright recording.*\n$/),
  });
});
