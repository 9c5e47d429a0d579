import { hasNats } from "@shardwright/cluster/testing";
import { whoChannelQueryReply } from "@shardwright/schema/layouts/chat";
import { receiveOffer } from "@shardwright/schema/layouts/groups";
import { zoneChange } from "@shardwright/schema/layouts/zone";
import { hasPostgres, startLink } from "@shardwright/store/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { eventually, startTestCluster } from "./support/cluster.ts";
import { run } from "./support/process.mjs";

test("--cluster without --database is one clear error", async () => {
  const { code, output } = await run(["serve", "--cluster", "nats://127.0.0.1:1"]);
  expect(code).toBe(1);
  expect(output.trim().split("\n")).toEqual([expect.stringContaining("--cluster needs --database")]);
});

// The tests tell one story, in order. Ann stays in the process "a" until the last of them.
describe.skipIf(!hasNats || !hasPostgres)("a cluster of three processes", () => {
  let cluster;
  let link;
  let [ann, bob, cyd] = [];
  const ended = (player) => player.until(() => player.closeReason, "the end of the session");
  const count = (player, text) => player.lines.filter((line) => line.includes(text)).length;
  const stored = async (name) => (await cluster.rows(`select * from characters where name = '${name}'`))[0];

  async function members(player, channel) {
    player.command(`/chatwho ${channel}`);
    return (await player.expect(whoChannelQueryReply)).playerList.map(({ playerName }) => playerName).sort();
  }

  async function enterOn(name, process) {
    const player = await cluster.enter(name, "a");
    const field = await cluster.fieldOn(process);
    await player.travel(field);
    return Object.assign(player, { field });
  }

  /** The answer comes only once the level is stored. */
  const gainLevel = (player, level) => player.ask(`/level ${level}`, String(level));

  beforeAll(async () => {
    cluster = await startTestCluster();
    link = await startLink(cluster.database);
    await cluster.start("a");
    await cluster.start("b", link.url);
  });
  afterAll(async () => {
    link?.close();
    await cluster?.stop();
  });

  test("any login port leads to the zone's process, and a new zone goes to the least loaded", async () => {
    ann = await cluster.enter("Ann", "b");
    bob = await cluster.enter("Bob", "a");
    await ann.until(() => ann.view.spawn(bob.spawnId), "Bob's spawn");
    await bob.travel(2);
    expect([await cluster.holderOf(1), await cluster.holderOf(2)]).toEqual(["a", "b"]);
    await ann.ask("/cluster list", "b: players");
    expect(ann.lines.at(-2)).toMatch(/^a: players \d, zones 1, leader, here$/);
  });

  test("a process that joins late learns who is online, channels, groups and events", async () => {
    await ann.ask("/joinchannel Vault sesame", "You joined Vault");
    await ann.ask("/tellchannel Vault before c began", "before c began");
    await bob.ask("/joinchannel Vault sesame", "You joined Vault");
    ann.command("/invite Bob");
    await bob.expect(receiveOffer);
    await bob.ask("/acceptinvite", "Bob has joined the group");
    await ann.ask("/event start Feast", "Feast has begun");
    await bob.hears("Feast has begun");

    await cluster.start("c");
    cyd = await cluster.enter("Cyd", "c");
    await cyd.travel(3);
    expect(await cluster.holderOf(3)).toBe("c");
    expect(Object.keys(await cyd.who())).toEqual(["Ann", "Bob", "Cyd"]);
    await cyd.ask("/joinchannel Vault guess", "not the password");
    await cyd.ask("/joinchannel Vault sesame", "You joined Vault");
    await cyd.ask("/channel history Vault", "Ann: before c began");
    expect(await members(cyd, "Vault")).toEqual(["Ann", "Bob", "Cyd"]);
    await cyd.ask("/invite Bob", "Bob is already in a group");
    await cyd.ask("/events", "Feast ends in");
    await ann.ask("/channel mute Vault Cyd", "Cyd");
    ann.command("/tell Cyd hush");
    await cyd.hears("Ann: hush");
    await cyd.ask("/tellchannel Vault may I", "muted");
  });

  test("through hand-overs a player hears each line once and in order, and nobody sees a logout", async () => {
    await ann.ask("/friend_add Bob", "Bob");
    await gainLevel(bob, 7);
    const [annFrom, bobFrom] = [ann.lines.length, bob.lines.length];
    const sent = [];
    const talk = setInterval(() => {
      const command = ["/tellchannel Vault", "/tell Bob", "/gsay"][sent.length % 3];
      ann.command(`${command} line ${sent.push(`Ann: line ${sent.length + 1}`)}`);
    }, 20);
    try {
      for (const zone of [3, 1, 2]) await bob.travel(zone);
    } finally {
      clearInterval(talk);
    }
    await bob.hears(sent.at(-1));
    expect(bob.lines.slice(bobFrom)).toEqual(sent);
    await ann.ask("/whogroup", "Bob, level 7, in Field2");
    expect(ann.lines.slice(annFrom).filter((line) => /logged|left|disbanded/.test(line))).toEqual([]);
  });

  test("a private instance is placed by itself, and a login finds it again", async () => {
    const dag = await cluster.enter("Dag", "a");
    await dag.travel("Den");
    const instance = `character ${(await stored("Dag")).id}`;
    const holder = await cluster.holderOf(100, instance);
    expect([holder, await cluster.holderOf(100)]).toEqual([expect.stringMatching(/b|c/), undefined]);
    const again = await cluster.enter("Dag", "a");
    expect(again.zone.zone).toBe(dag.zone.zone);
    expect(await cluster.rows("select instance from cluster_zones where zone_id = 100")).toEqual([{ instance }]);
    await again.camp(true);
  });

  test("an account plays in one process: a second login replaces the first, whose last move is saved", async () => {
    const eve = await enterOn("Eve", "b");
    eve.command("/move 31 0 32");
    await eve.ask("/loc", "31.00");
    const alt = await cluster.enter("Evealt", "c", "eve");
    await ended(eve);
    await eventually(async () => expect(Object.keys(await cyd.who())).toEqual(["Ann", "Bob", "Cyd", "Evealt"]));
    expect((await cluster.enter("Eve", "a")).at).toMatchObject({ x: 31, z: 32 });
    await ended(alt);
  });

  test("a kick and a ban reach a player in another process", async () => {
    const [fay, gus] = await Promise.all([enterOn("Fay", "b"), enterOn("Gus", "c")]);
    ann.command("/kick Fay");
    ann.command("/ban Gus");
    await Promise.all([ended(fay), ended(gus)]);
    await expect(cluster.enter("Gus", "b")).rejects.toThrow("banned");
  });

  test("while NATS is away play goes on, and afterwards what was said arrives once", async () => {
    await cluster.nats.stop();
    await Promise.all(Object.values(cluster.processes).map(({ printed }) => printed(/NATS is away/)));
    await gainLevel(bob, 8);
    await ann.ask("/tellchannel Vault in the dark", "in the dark");
    await cyd.ask("/chatleave Vault", "You left Vault");
    const hal = await cluster.enter("Hal", "a");
    await hal.travel(2);
    await hal.hears("Field2 cannot be reached");
    expect((await stored("Hal")).zone_id).toBe("1");
    expect(count(bob, "in the dark")).toBe(0);

    await cluster.nats.start();
    await Promise.all([bob.hears("in the dark"), ann.hears("Cyd left Vault")]);
    await eventually(async () => expect(await cyd.who()).toMatchObject({ Hal: {}, Bob: { level: 8 } }));
    await hal.travel(2);
    expect((await stored("Hal")).zone_id).toBe("2");
    expect([count(ann, "in the dark"), count(bob, "in the dark")]).toEqual([1, 1]);
  });

  test("a process paused past its lease writes over nothing, stops serving its zones, and joins again", async () => {
    const { pid, printed } = cluster.processes.b;
    await bob.ask("/joinchannel Keep", "You joined Keep");
    await bob.ask("/channel persist Keep on", "Keep");
    process.kill(pid, "SIGSTOP");
    // These wait in its socket, to be acted on when it wakes.
    bob.command("/level 2");
    bob.command("/channel restrict Keep 2");
    await ann.hears("Friend: Bob has logged out");
    await ann.hears("Your group has been disbanded");
    const stale = bob;
    bob = await cluster.enter("Bob", "c");
    await gainLevel(bob, 20);
    await bob.ask("/channel restrict Keep 20", "Keep was changed");

    process.kill(pid, "SIGCONT");
    await Promise.all([ended(stale), printed(/joined the cluster again/)]);
    expect((await stored("Bob")).level).toBe(20);
    const [{ data }] = await cluster.rows("select data from world_records where key = 'custom keep'");
    expect(data.minLevel).toBe(20);
    expect(await cluster.holderOf(2)).not.toBe("b");
    await bob.travel(await cluster.fieldOn("b"));
    expect(await bob.who()).toMatchObject({ Ann: {}, Bob: { level: 20 }, Cyd: {} });
  });

  test("a process cut off from the database is told by the others that its lease has ended", async () => {
    link.cut();
    await cluster.processes.b.printed(/another process ended it/);
    await ended(bob);
    link.mend();
    await cluster.processes.b.printed(/ended it[\s\S]*joined the cluster again/);
    expect(Object.keys(await ann.who())).not.toContain("Bob");
  });

  test("when the old process is killed during a hand-over, the player arrives with all it was told", async () => {
    const ivy = await enterOn("Ivy", "c");
    await gainLevel(ivy, 12);
    ivy.command("/zone 1");
    const order = await ivy.expect(zoneChange);
    await cluster.processes.c.stop("SIGKILL");
    // Cyd asks for its zone at once, and is answered when the lease has run out.
    [cyd] = await Promise.all([cluster.enter("Cyd", "b"), ivy.followZoneChange(order), cluster.start("d")]);
    expect(await cluster.holderOf(3)).toMatch(/a|b|d/);
    expect(await ann.who()).toMatchObject({ Ivy: { level: 12, zone: "Field1" } });
    expect(await members(ann, "Vault")).toEqual(["Ann"]);
  });

  test("when the new process is killed during a hand-over, the zone opens elsewhere", async () => {
    const jon = await cluster.enter("Jon", "a");
    const field = await cluster.fieldOn("d");
    await gainLevel(jon, 13);
    jon.command(`/zone ${field}`);
    await jon.expect(zoneChange);
    await cluster.processes.d.stop("SIGKILL");
    const again = await cluster.enter("Jon", "b");
    expect(await cluster.holderOf(field)).toMatch(/a|b/);
    expect(await again.who()).toMatchObject({ Jon: { level: 13, zone: `Field${field}` } });
  });

  test("a command or a signal drains a process: its players move on where they stood, and it exits", async () => {
    const kay = await enterOn("Kay", "b");
    await kay.ask("/joinchannel Vault sesame", "You joined Vault");
    kay.command("/move 5 0 6");
    await kay.ask("/loc", "5.00");
    cluster.followEveryZoneChange();
    await ann.ask("/cluster drain nobody", "There is no process");
    await ann.ask("/cluster drain b", "b was told to drain");
    expect((await cluster.processes.b.ended).code).toBe(0);
    expect(await cluster.holderOf(kay.field)).toBe("a");
    await ann.ask("/cluster drain a", "No other process");

    await cluster.start("e");
    expect((await cluster.processes.a.stop("SIGUSR2")).code).toBe(0);
    await cluster.loaded();
    await kay.ask("/loc", "5.00 0.00 6.00");
    await kay.ask("/cluster list", "leader, here");
    expect([await members(ann, "Vault"), count(ann, "Kay left")]).toEqual([["Ann", "Kay"], 0]);
  });
});
