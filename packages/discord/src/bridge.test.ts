import { expect, onTestFinished, test, vi } from "vitest";
import { startBridge } from "./index.ts";
import { BOT_TOKEN, CHANNEL, HOOK_TOKEN, startFakeDiscord } from "./testing/fake-discord.ts";

const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });

async function connect(options) {
  const discord = await startFakeDiscord();
  const [lines, warnings] = [[], []];
  const bridge = startBridge({
    serverName: "Isle",
    webhookUrl: discord.webhookUrl,
    botToken: "",
    channelId: CHANNEL,
    api: discord.api,
    retryMs: 50,
    log: { warning: (text) => warnings.push(text) },
    onLine: (user, text) => lines.push(`${user}: ${text}`),
    ...options,
  });
  onTestFinished(() => bridge.close().then(discord.close));
  if (options?.botToken) await until(() => expect(discord.greetings).toEqual(["identify"]));
  const posted = () => discord.posts.flatMap(({ content }) => content.split("\n"));
  return { discord, bridge, lines, warnings, posted };
}

test("CH-21 a line is posted under its character and server, and neither pings nor formats", async () => {
  const { discord, bridge } = await connect();
  bridge.post("Ann", "@everyone <@1> **hi** [x](http://y)");
  await until(() => expect(discord.posts).toHaveLength(1));
  expect(discord.posts[0]).toMatchObject({
    content: "[Ann] [Isle] Says: @\u200beveryone \\<@\u200b1\\> \\*\\*hi\\*\\* \\[x\\]\\(http\\://y\\)",
    allowed_mentions: { parse: [] },
  });
});

test("a line that escapes to over 2,000 characters arrives whole, in pieces", async () => {
  const { discord, bridge, posted } = await connect();
  bridge.post("Ann", "*".repeat(1000));
  await until(() => expect(posted().join("").match(/\\\*/g)).toHaveLength(1000));
  expect(discord.refusals).toEqual([]);
});

test("CH-23 lines wait out a rate limit and an outage, and keep their order", async () => {
  const { discord, bridge, posted, warnings } = await connect();
  discord.limitedUntil = Date.now() + 400;
  for (const text of ["one", "two"]) bridge.post("Ann", text);
  await until(() => expect(posted()).toHaveLength(2));
  expect(discord.refusals.length).toBeLessThanOrEqual(1);
  discord.isDown = true;
  bridge.post("Ann", "three");
  await until(() => expect(warnings[0]).toMatch("cannot be reached"));
  discord.isDown = false;
  await until(() => expect(posted().map((line) => line.split(" ").at(-1))).toEqual(["one", "two", "three"]));
  expect(warnings.join()).not.toMatch(HOOK_TOKEN);
});

test("CH-22 people's lines in the one channel come in as plain Latin-1, and bots' lines do not", async () => {
  const { discord, lines } = await connect({ botToken: BOT_TOKEN });
  discord.say("beep", { author: { username: "robot", bot: true } });
  discord.say("echo", { webhook_id: "1" });
  discord.say("elsewhere", { channel_id: "1" });
  discord.say("Привет <@7>, café\n\\aITEM 1 2:Sword\\/a", {
    mentions: [{ id: "7", username: "kim" }],
    member: { nick: "[Zoë]" },
  });
  await until(() => expect(lines).toEqual(["Zoë: Privet @kim, café /aITEM 1 2:Sword//a"]));
});

test("CH-23 a dropped gateway is resumed without losing a line", async () => {
  const { discord, lines } = await connect({ botToken: BOT_TOKEN });
  discord.say("before");
  await until(() => expect(lines).toHaveLength(1));
  discord.drop();
  discord.say("meanwhile");
  await until(() => expect(lines).toEqual(["zed: before", "zed: meanwhile"]));
});

test("CH-23 a revoked token is reported without being shown, and tried again", async () => {
  const { discord, lines, warnings } = await connect({ botToken: BOT_TOKEN });
  discord.revoke();
  await until(() => expect(warnings.join()).toMatch(/Authentication failed.*Unauthorized/));
  expect(warnings.join()).not.toMatch(BOT_TOKEN);
  discord.isRevoked = false;
  await until(() => expect(discord.greetings).toHaveLength(2));
  discord.say("back");
  await until(() => expect(lines).toEqual(["zed: back"]));
});
