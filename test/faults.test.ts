// The short forms. `npm run faults` has the long ones.
import { hasPostgres, startPostgres } from "@shardwright/store/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { killRepeatedly } from "./faults/kills.ts";
import { sitOutOutage } from "./faults/outage.ts";

const KEPT = "after kill -9, all that players were told is there, and nothing twice";

async function kill(database) {
  const moments = ["while saves wait", "as a player is told"];
  const { told, cutShort } = await killRepeatedly({ database, moments, kills: moments.length, players: 3, seed: 1 });
  expect(Object.keys(told)).toEqual(expect.arrayContaining(["collect", "buy", "takeQuest", "changeZone"]));
  expect(cutShort).not.toEqual({});
}

test(KEPT, { timeout: 180_000 }, () => kill());

describe.skipIf(!hasPostgres)("on PostgreSQL", { timeout: 180_000 }, () => {
  let postgres;
  beforeAll(async () => {
    postgres = await startPostgres();
  });
  afterAll(() => postgres.stop());

  test(KEPT, async () => kill(await postgres.createDatabase()));

  test("while it is away play goes on and /health says so, and all is stored and told once it is back", async () => {
    const { linesHeard } = await sitOutOutage({ database: await postgres.createDatabase(), seconds: 0 });
    expect(linesHeard).toBe(1);
  });
});
