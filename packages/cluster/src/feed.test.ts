import fc from "fast-check";
import { expect, test } from "vitest";
import { createFeed } from "./feed.ts";
import { createFollower } from "./follower.ts";

const settled = () => new Promise(setImmediate);
const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** A feed and one follower, over a link that does to packets and calls what `fate` says. */
function createPair(keptEvents) {
  const pair = { fate: "deliver", sent: 0, recaps: 0, heard: [], sizes: [] };
  const feed = createFeed((json) => {
    pair.sizes.push(Buffer.byteLength(json));
    for (let times = { lose: 0, deliver: 1, double: 2 }[pair.fate]; times > 0; times--) follower.hear(JSON.parse(json));
  }, keptEvents);
  const follower = createFollower(
    async (after) => {
      if (pair.fate === "lose") throw new Error("away");
      const missed = after === undefined ? undefined : feed.since(after);
      const events = numbers(pair.sent).map((number) => ({ topic: "n", payload: { number } }));
      return missed ? { ...missed, isRecap: false } : { last: pair.sent, events, isRecap: true };
    },
    ({ events, isRecap }) => {
      if (isRecap) Object.assign(pair, { heard: [], recaps: pair.recaps + 1 });
      pair.heard.push(...events.map(({ payload }) => payload.number));
    },
  );
  async function tick(fate, count, text = "") {
    pair.fate = fate;
    for (let added = 0; added < count; added++)
      feed.add(++pair.sent, { topic: "n", payload: { number: pair.sent, text } });
    if (count === 0) feed.flush();
    await settled();
  }
  return Object.assign(pair, { tick });
}

test("whatever is lost or doubled, each event is heard once and in order, with one recap at the start", async () => {
  const ticks = fc.array(fc.tuple(fc.constantFrom("lose", "deliver", "double"), fc.nat(4)), { maxLength: 30 });
  await fc.assert(
    fc.asyncProperty(ticks, async (plan) => {
      const pair = createPair();
      for (const [fate, count] of [...plan, ["deliver", 0]]) await pair.tick(fate, count);
      expect([pair.heard, pair.recaps]).toEqual([numbers(pair.sent), 1]);
    }),
    { seed: 8, numRuns: 100 },
  );
});

test("a follower that is further behind than the backlog gets a recap, and goes on from there", async () => {
  const pair = createPair(5);
  await pair.tick("deliver", 1);
  await pair.tick("lose", 20);
  await pair.tick("deliver", 1);
  await pair.tick("deliver", 3);
  expect([pair.heard, pair.recaps]).toEqual([numbers(25), 2]);
});

test("a busy tick is split into packets that NATS takes", async () => {
  const pair = createPair();
  await pair.tick("deliver", 0);
  await pair.tick("deliver", 2000, "€".repeat(500));
  expect(pair.heard).toEqual(numbers(2000));
  expect(Math.max(...pair.sizes)).toBeLessThan(2 ** 20);
});
