import { beginDrain, leaveSeat, placeZone, renewLease, takeLease, takeSeat } from "@shardwright/schema/services/leases";
import { loadCharacter, loadRecords, peekCharacter, saveBatch } from "@shardwright/schema/services/storage";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { openStore } from "./store.ts";
import { hasPostgres, startPostgres } from "./testing/index.ts";
import { baseOptions, enter, saveOf } from "./testing/samples.ts";

const SECONDS = 600;
const NODES = ["a", "b", "c"];

describe.skipIf(!hasPostgres)("leases", () => {
  let [postgres, database, store] = [];
  const run = (text) => postgres.run(database, text);
  const expire = (...nodes) => run(`update cluster_nodes set expires_at = now() where id in ('${nodes.join("','")}')`);
  const place = (zoneId, candidates = NODES) => store.call(placeZone, { zoneId, instance: "", candidates });
  const renew = async (node, more = {}) =>
    (await store.call(renewLease, { node, seconds: SECONDS, players: 0, open: [], ...more })).map(({ name }) => name);

  beforeAll(async () => {
    postgres = await startPostgres();
    database = await postgres.createDatabase();
    store = await openStore({ ...baseOptions, database });
  });
  beforeEach(async () => {
    await run("delete from cluster_nodes");
    for (const node of NODES) await store.call(takeLease, { node, name: node, seconds: SECONDS });
    await run("update cluster_nodes set steady_since = now() - interval '1 day'");
  });
  afterAll(async () => {
    await store?.close();
    await postgres?.stop();
  });

  test("a zone goes to the least loaded process, and to one only however many ask at once", async () => {
    await renew("a", { players: 7 });
    expect([await place(1), await place(2), await place(3), await place(4), await place(5)].join("")).toBe("bcbca");
    expect(new Set(await Promise.all([...NODES, ...NODES].map((node) => place(6, [node])))).size).toBe(1);
  });

  test("a zone that has closed is given up, unless somebody is on the way to it", async () => {
    for (const zoneId of [1, 2, 3]) await place(zoneId, ["a"]);
    await run("update cluster_zones set wanted_at = now() - interval '1 hour'");
    await place(2);
    await renew("a", { open: [{ zoneId: 1, instance: "" }] });
    expect(await Promise.all([1, 2, 3].map((zoneId) => place(zoneId, ["b"])))).toEqual(["a", "a", "b"]);
  });

  test("once its lease has ended, a process loads nothing and writes nothing, and its zones and seats are free", async () => {
    const anna = await enter(store.call, "Anna");
    const { id, accountId } = anna;
    const save = (node, level) => {
      const records = [{ kind: "score", key: "top", data: level }];
      return store.call(saveBatch, { node, characters: [saveOf(anna, {}, { level })], records });
    };
    const sit = (node) => store.call(takeSeat, { node, accountId });
    expect([await sit("a"), await sit("b"), await place(1, ["a"])]).toEqual(["a", "a", "a"]);
    expect(await save("a", 5)).toEqual({ stale: [] });

    await expire("a");
    expect([await renew("b"), await renew("a")]).toEqual([
      ["b", "c"],
      ["b", "c"],
    ]);
    expect(await save("a", 6)).toEqual({ stale: [id] });
    expect(await store.call(loadCharacter, { id, node: "a" })).toBeNull();
    expect(await store.call(peekCharacter, { name: "Anna" })).toMatchObject({ level: 5, epoch: anna.epoch });
    expect(await store.call(loadRecords, { kind: "score" })).toMatchObject([{ data: 5 }]);
    expect([await sit("a"), await sit("b"), await place(1)]).toEqual([null, "b", "b"]);
    await store.call(leaveSeat, { node: "a", accountId });
    expect(await sit("c")).toBe("b");
  });

  test("after the database has been away, the first process back ends nobody's lease", async () => {
    await expire(...NODES);
    expect([await renew("b"), await renew("b")]).toEqual([NODES, NODES]);
  });

  test("a draining process holds no zone and gets none, and the last one cannot drain", async () => {
    await place(1, ["a"]);
    const drain = (node) => store.call(beginDrain, { node });
    expect([await drain("a"), await drain("b"), await drain("c")]).toEqual([true, true, false]);
    expect([await place(1), await place(2, ["a"])]).toEqual(["c", null]);
  });
});
