import { createCrowd } from "@shardwright/bot";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { startTestServer, VERSIONS } from "./support/server.ts";

const SOON = { timeout: 25_000, interval: 100 };

let game;
beforeAll(async () => {
  game = await startTestServer({ set: ["Combat.PlayerDamageMultiplier=100", "Combat.HitChance=100"] });
});
afterAll(() => game.stop());

test("a crowd of every client spreads over zones, fights, collects and hears all of its chat", async () => {
  const crowd = createCrowd({ port: game.server.loginPort, zones: 2, versions: VERSIONS });
  await crowd.resize(12);
  await vi.waitFor(() => {
    const { kills, pieces, lines } = crowd.report();
    expect(Math.min(kills, pieces, lines)).toBeGreaterThan(0);
  }, SOON);
  await crowd.fallSilent();
  expect(crowd.report()).toMatchObject({ present: 12, zones: 2, refused: 0, dropped: 0, chatDelivered: 1, faults: [] });

  await crowd.resize(3);
  expect(crowd.report()).toMatchObject({ present: 3, dropped: 0 });
  await crowd.stop();
  expect(game.errors).toEqual([]);
}, 40_000);

test("a crowd counts bots that are refused, and says why", async () => {
  const port = game.server.loginPort;
  const owners = createCrowd({ port, seed: 2, behaviour: "beach" });
  await owners.resize(2);
  await owners.stop();
  const strangers = createCrowd({ port, seed: 2, password: "another one" });
  await strangers.resize(2);
  expect(strangers.report()).toMatchObject({ present: 0, refused: 2, faults: [expect.stringMatching(/password/)] });
  await strangers.stop();
});

test("a crowd is made only for a loopback address", () => {
  expect(() => createCrowd({ port: 1, address: "not an address" })).toThrow(/loopback/);
});
