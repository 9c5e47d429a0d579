import { accountChanged, ticketVoided } from "@shardwright/schema/services/access";
import { accountWanted, leaseLost } from "@shardwright/schema/services/cluster";
import { expect, test } from "vitest";
import { channelNamed } from "../channels/roster.ts";
import { setVariable, variableOf } from "../variables/variables.ts";
import { createWorlds } from "./testing/worlds.ts";

const online = ({ world }) => [...world.resources.directory.byName.keys()].sort();
const groups = ({ world }) => [...world.resources.groups.byId.values()].map(({ members }) => members);
const members = ({ world }, name) => [...(channelNamed(world, name)?.members.keys() ?? [])].sort();

/** Ann and Cyd are in the first world, Bob and Dag in the second, and all in one group and one channel. */
function createParty() {
  const cluster = createWorlds(["a", "b"]);
  const players = [0, 1, 0, 1].map((index) => cluster.worlds[index].join());
  const act = (player, line) => {
    cluster.exchange();
    player.command(line);
  };
  for (const player of players) act(player, "/joinchannel Guild");
  for (const guest of players.slice(1)) {
    act(players[0], `/invite ${guest.name}`);
    act(guest, "/acceptinvite");
  }
  cluster.exchange();
  return { ...cluster, players };
}

test.each(["exchange", "resynchronise"])(
  "what two processes did apart comes to the same in both after an %s",
  (how) => {
    const { worlds, players, [how]: heal } = createParty();
    const [, bob, cyd, dag] = players;
    cyd.command("/leavegroup");
    bob.command("/chatleave Guild");
    dag.disconnect();
    worlds[1].join().command("/joinchannel Guild");
    heal();
    for (const world of worlds) {
      expect([online(world), groups(world), members(world, "Guild")]).toEqual([
        ["ann", "bob", "cyd", "eve"],
        [[1, 2]],
        [1, 3, 5],
      ]);
    }
  },
);

test("the group window shows the health of a member in another process", () => {
  const { worlds, players, exchange } = createParty();
  worlds[1].world.components.Vitals[players[1].eid].health = 3;
  worlds[1].wait(0.5);
  const { health } = worlds[1].world.components.Vitals[players[1].eid];
  exchange();
  worlds[0].wait(0.5);
  expect(players[0].take("groupWindow").at(-1).members[0]).toMatchObject({ name: "Bob", spawn: 0, health });
});

test("staff are told why they cannot reset a collection of a character in another process", () => {
  expect(createParty().worlds[0].console("/collection reset Bob 1")).toMatch("Bob is in another process");
});

test("a logout that is heard after the next login, from another process, leaves the character online", () => {
  const { worlds, exchange, tell } = createWorlds(["a", "b", "c"]);
  const [a, b, c] = worlds;
  const ann = a.join();
  ann.command("/joinchannel Guild");
  exchange();
  ann.disconnect();
  b.join({ name: "Ann" });
  tell(b, c, b.takeRun());
  tell(a, c, a.takeRun());
  expect([online(c), members(c, "Guild")]).toEqual([["ann"], []]);
});

test.each(["exchange", "resynchronise"])(
  "of two changes to a variable the later is kept and stored, after an %s",
  (how) => {
    const { worlds, store, [how]: heal } = createWorlds(["a", "b"]);
    const [a, b] = worlds;
    b.wait(1);
    setVariable(b.world, "world", 0, "gate", "later");
    b.settle();
    setVariable(a.world, "world", 0, "gate", "earlier");
    a.settle();
    heal();
    expect(worlds.map(({ world }) => variableOf(world, "world", 0, "gate"))).toEqual(["later", "later"]);
    expect(store.services.loadRecords({ kind: "variables" })).toMatchObject([{ data: { value: "later" } }]);
  },
);

test("another process hears of a saved variable only once it is stored", () => {
  const { worlds, store, exchange } = createWorlds(["a", "b"]);
  setVariable(worlds[0].world, "world", 0, "gate", "open");
  const heardWhile = (isDown) => {
    store.isDown = isDown;
    worlds[0].settle();
    exchange();
    return variableOf(worlds[1].world, "world", 0, "gate");
  };
  expect([heardWhile(true), heardWhile(false)]).toEqual([undefined, "open"]);
});

test("a recap starts an event that staff started, and does not bring back one that they ended", () => {
  const { worlds, resynchronise } = createWorlds(["a", "b"], { pack: { events: [{ id: 1, name: "Feast" }] } });
  const running = () => worlds.map(({ world }) => world.resources.runningEvents.has(1));
  worlds[0].console("/event start Feast");
  resynchronise();
  expect(running()).toEqual([true, true]);
  worlds[1].console("/event end Feast");
  resynchronise();
  expect(running()).toEqual([false, false]);
});

test("a zone that has moved to another process is not opened, and its visitor is sent on", () => {
  let isHere = true;
  const { worlds } = createWorlds(["a"], { services: { holdZone: () => isHere } });
  const [{ join, notify, settle, until, world }] = worlds;
  const ann = join();
  notify(leaseLost, null);
  settle();
  expect([ann.take("goodbye").length, world.resources.zones.byPlace.size]).toEqual([1, 0]);
  isHere = false;
  ann.open();
  until(() => ann.take("changeZone").length > 0);
  expect(world.resources.zones.byPlace.size).toBe(0);
});

/** Ann has left the first world, and her client has yet to be let into the second. */
function midHandOver() {
  const zones = [1, 2].map((id) => ({ id, name: `Field${id}`, file: "field" }));
  const cluster = createWorlds(["a", "b"], { pack: { zones } });
  const [a, b] = cluster.worlds;
  // Gives her a client in the second world.
  const client = b.join({ name: "Ann", status: 200 });
  client.disconnect();
  cluster.exchange();
  const ann = a.join({ name: "Ann" });
  ann.command("/zone 2");
  a.notify(accountWanted, { accountId: ann.accountId, characterId: ann.characterId });
  a.settle();
  cluster.exchange();
  expect([ann.eid, online(b)]).toEqual([undefined, ["ann"]]);
  client.take();
  return { ...cluster, a, b, client };
}

test.each(["before", "after"])("a kick holds if it is heard just %s the client reaches its next process", (when) => {
  const { a, b, client, store, tell } = midHandOver();
  expect(a.console("/kick Ann")).toBe("Ann was kicked.");
  store.isDown = true;
  if (when === "after") client.open();
  b.step();
  tell(a, b, a.takeRun());
  if (when === "before") client.open();
  store.isDown = false;
  b.settle();
  expect([client.eid, client.take("goodbye")]).toEqual([undefined, [{ type: "goodbye", reason: "kicked" }]]);
  b.wait(1);
  expect(b.announced.filter(({ topic }) => topic === ticketVoided.name)).toHaveLength(2);
  expect(client.connect().eid).toBeDefined();
});

test.each([
  ["ban", { status: 200, banned: true }, undefined],
  ["new role", { status: 0, banned: false }, 0],
])("a %s holds if its news overtakes the load in the next process", (_, change, status) => {
  const { b, client, store } = midHandOver();
  const { loadCharacter } = store.services;
  const loads = [structuredClone(loadCharacter({ id: client.characterId }))];
  store.services.loadCharacter = (request) => loads.pop() ?? loadCharacter(request);
  store.isDown = true;
  client.open();
  b.step();
  store.characters.get(client.characterId).status = change.status;
  b.notify(accountChanged, { accountId: client.accountId, ...change });
  b.step();
  store.isDown = false;
  b.settle();
  expect(b.world.components.Player[client.eid]?.status).toBe(status);
});
