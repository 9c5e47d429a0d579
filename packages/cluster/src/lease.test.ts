import { endLease, renewLease, takeLease } from "@shardwright/schema/services/leases";
import { expect, onTestFinished, test, vi } from "vitest";
import { holdLease } from "./lease.ts";

const LEASE_MS = 6000;

test("the oldest process leads, and stops doing so by itself before another can take over", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  /** When each lease runs out, the oldest first. */
  const ends = new Map();
  const cutOff = new Set();
  function join(name) {
    async function call(service, { node }) {
      if (cutOff.has(name)) throw new Error("the database is away");
      for (const [other, endMs] of ends) if (endMs < performance.now()) ends.delete(other);
      if (service === endLease) ends.delete(node);
      if (service === takeLease || (service === renewLease && ends.has(node)))
        ends.set(node, performance.now() + LEASE_MS);
      return [...ends.keys()].map((node) => ({ node }));
    }
    const context = { store: { call }, bus: { isConnected: () => true }, leaseMs: LEASE_MS };
    return holdLease(context, { name, load: () => ({}), onBeat() {}, onPeers() {}, onLost() {} });
  }
  const leases = { a: await join("a"), b: await join("b"), c: await join("c") };
  /** Who leads over the next two leases, each state once. */
  async function leaders() {
    const seen = new Set();
    for (let ms = 0; ms < 2 * LEASE_MS; ms += 250) {
      await vi.advanceTimersByTimeAsync(250);
      seen.add(
        Object.keys(leases)
          .filter((name) => leases[name].isLeader())
          .join(),
      );
    }
    return [...seen];
  }

  expect(await leaders()).toEqual(["", "a"]);
  cutOff.add("a");
  expect(await leaders()).toEqual(["a", "", "b"]);
  await leases.b.end();
  expect(await leaders()).toEqual(["", "c"]);
});
