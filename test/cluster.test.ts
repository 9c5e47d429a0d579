import { hasNats } from "@shardwright/cluster/testing";
import { whoChannelQueryReply } from "@shardwright/schema/layouts/chat";
import { receiveOffer } from "@shardwright/schema/layouts/groups";
import { zoneChange } from "@shardwright/schema/layouts/zone";
import { hasPostgres, startLink } from "@shardwright/store/testing";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { startTestCluster } from "./support/cluster.ts";
import { run } from "./support/process.mjs";

const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 50 });

test("--cluster without --database is one clear error", async () => {
  const { code, output } = await run(["serve", "--cluster", "nats://127.0.0.1:1"]);
  expect(code).toBe(1);
  expect(output.trim().split("\n")).toEqual([expect.stringContaining("--cluster needs --database")]);
});

// The tests tell one story, in order. Anna stays in the process "a" until the last of them.
describe.skipIf(!hasNats || !hasPostgres)("a cluster of three processes", () => {
  let cluster;
  let link;
  let [anna, boris, cyrus] = [];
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
  const gainLevel = (player, level) => player.ask(`/level ${level}`, `level is now ${level}!`);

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
    anna = await cluster.enter("Anna", "b");
    boris = await cluster.enter("Boris", "a");
    await anna.until(() => anna.view.spawn(boris.spawnId), "Boris's spawn");
    await boris.travel(2);
    expect([await cluster.holderOf(1), await cluster.holderOf(2)]).toEqual(["a", "b"]);
    await anna.ask("/cluster list", "b: players");
    expect(anna.lines.at(-2)).toMatch(/^a: players \d, zones 1, leader, here$/);
  });

  test("a process that joins late learns who is online, channels, groups and events", async () => {
    await anna.ask("/joinchannel Vault sesame", "You joined Vault");
    await anna.ask("/tellchannel Vault before c began", "before c began");
    await boris.ask("/joinchannel Vault sesame", "You joined Vault");
    anna.command("/invite Boris");
    await boris.expect(receiveOffer);
    await boris.ask("/acceptinvite", "Boris has joined the group");
    await anna.ask("/event start Feast", "Feast has begun");
    await boris.hears("Feast has begun");

    await cluster.start("c");
    cyrus = await cluster.enter("Cyrus", "c");
    await cyrus.travel(3);
    expect(await cluster.holderOf(3)).toBe("c");
    expect(Object.keys(await cyrus.who())).toEqual(["Anna", "Boris", "Cyrus"]);
    await cyrus.ask("/joinchannel Vault guess", "not the password");
    await cyrus.ask("/joinchannel Vault sesame", "You joined Vault");
    await cyrus.ask("/channel history Vault", "Anna: before c began");
    expect(await members(cyrus, "Vault")).toEqual(["Anna", "Boris", "Cyrus"]);
    await cyrus.ask("/invite Boris", "Boris is already in a group");
    await cyrus.ask("/events", "Feast ends in");
    await anna.ask("/channel mute Vault Cyrus 5", "Cyrus");
    anna.command("/tell Cyrus hush");
    await cyrus.hears("Anna: hush");
    await cyrus.ask("/tellchannel Vault may I", "muted");
  });

  test("through hand-overs a player hears each line once and in order, and nobody sees a logout", async () => {
    await anna.ask("/friend_add Boris", "Boris");
    await gainLevel(boris, 7);
    const [annaFrom, borisFrom] = [anna.lines.length, boris.lines.length];
    const sent = [];
    const talk = setInterval(() => {
      const command = ["/tellchannel Vault", "/tell Boris", "/gsay"][sent.length % 3];
      anna.command(`${command} line ${sent.push(`Anna: line ${sent.length + 1}`)}`);
    }, 20);
    try {
      for (const zone of [3, 1, 2]) await boris.travel(zone);
    } finally {
      clearInterval(talk);
    }
    await boris.hears(sent.at(-1));
    expect(boris.lines.slice(borisFrom)).toEqual(sent);
    await anna.ask("/whogroup", "Boris, level 7, in Field2");
    expect(anna.lines.slice(annaFrom).filter((line) => /logged|left|disbanded/.test(line))).toEqual([]);
  });

  test("a private instance is placed by itself, and a login finds it again", async () => {
    const dagny = await cluster.enter("Dagny", "a");
    // Counts of players lag by a renewal, so a second zone is what makes "a" the busiest.
    await cluster.fieldOn("a");
    await dagny.travel("Den");
    const instance = `character ${(await stored("Dagny")).id}`;
    const holder = await cluster.holderOf(100, instance);
    expect([holder, await cluster.holderOf(100)]).toEqual([expect.stringMatching(/b|c/), undefined]);
    const again = await cluster.enter("Dagny", "a");
    expect(again.zone.zone).toBe(dagny.zone.zone);
    expect(await cluster.rows("select instance from cluster_zones where zone_id = 100")).toEqual([{ instance }]);
    await again.camp(true);
  });

  test("an account plays in one process: a second login replaces the first, whose last move is saved", async () => {
    const edith = await enterOn("Edith", "b");
    edith.command("/move 31 0 32");
    await edith.ask("/loc", "31.00");
    const alt = await cluster.enter("Evelyn", "c", "edith");
    await ended(edith);
    await eventually(async () => expect(Object.keys(await cyrus.who())).toEqual(["Anna", "Boris", "Cyrus", "Evelyn"]));
    expect((await cluster.enter("Edith", "a")).at).toMatchObject({ x: 31, z: 32 });
    await ended(alt);
  });

  test("a kick and a ban reach a player in another process", async () => {
    const [faye, gustav] = await Promise.all([enterOn("Faye", "b"), enterOn("Gustav", "c")]);
    anna.command("/kick Faye");
    anna.command("/ban Gustav");
    await Promise.all([ended(faye), ended(gustav)]);
    await expect(cluster.enter("Gustav", "b")).rejects.toThrow("banned");
  });

  test.each([
    ["kick", "Lotte", "was kicked"],
    ["ban", "Marek", "was changed"],
  ])("a %s during a hand-over voids the ticket to the next process", async (command, name, done) => {
    const player = await cluster.enter(name, "a");
    player.command("/zone 3");
    const order = await player.expect(zoneChange);
    await anna.ask(`/${command} ${name}`, done);
    // Cyrus is in the next process, which hears this line after the kick.
    anna.command(`/tell Cyrus ${name} is out`);
    await cyrus.hears(`${name} is out`);
    await expect(player.followZoneChange(order)).rejects.toThrow();
    await eventually(async () => expect(await cyrus.who()).not.toHaveProperty(name));
  });

  test("while NATS is away play goes on, and afterwards what was said arrives once", async () => {
    await cluster.nats.stop();
    await Promise.all(Object.values(cluster.processes).map(({ printed }) => printed(/NATS is away/)));
    await gainLevel(boris, 8);
    await anna.ask("/tellchannel Vault in the dark", "in the dark");
    await cyrus.ask("/chatleave Vault", "You left Vault");
    const hallie = await cluster.enter("Hallie", "a");
    await hallie.travel(2);
    await hallie.hears("Field2 cannot be reached");
    expect((await stored("Hallie")).zone_id).toBe("1");
    expect(count(boris, "in the dark")).toBe(0);

    await cluster.nats.start();
    await Promise.all([boris.hears("in the dark"), anna.hears("Cyrus left Vault")]);
    await eventually(async () => expect(await cyrus.who()).toMatchObject({ Hallie: {}, Boris: { level: 8 } }));
    await hallie.travel(2);
    expect((await stored("Hallie")).zone_id).toBe("2");
    expect([count(anna, "in the dark"), count(boris, "in the dark")]).toEqual([1, 1]);
  });

  test("a process paused past its lease writes over nothing, stops serving its zones, and joins again", async () => {
    const { pid, printed } = cluster.processes.b;
    await boris.ask("/joinchannel Keep", "You joined Keep");
    await boris.ask("/channel persist Keep on", "Keep");
    process.kill(pid, "SIGSTOP");
    // These wait in its socket, to be acted on when it wakes.
    boris.command("/level 2");
    boris.command("/channel restrict Keep 2");
    await anna.hears("Friend: Boris has logged out");
    await anna.hears("Your group has been disbanded");
    const stale = boris;
    boris = await cluster.enter("Boris", "c");
    await gainLevel(boris, 20);
    await boris.ask("/channel restrict Keep 20", "Keep was changed");

    process.kill(pid, "SIGCONT");
    await Promise.all([ended(stale), printed(/joined the cluster again/)]);
    expect((await stored("Boris")).level).toBe(20);
    const [{ data }] = await cluster.rows("select data from world_records where key = 'custom keep'");
    expect(data.minLevel).toBe(20);
    expect(await cluster.holderOf(2)).not.toBe("b");
    await boris.travel(await cluster.fieldOn("b"));
    expect(await boris.who()).toMatchObject({ Anna: {}, Boris: { level: 20 }, Cyrus: {} });
  });

  test("a process cut off from the database is told by the others that its lease has ended", async () => {
    link.cut();
    await cluster.processes.b.printed(/another process ended it/);
    await ended(boris);
    link.mend();
    await cluster.processes.b.printed(/ended it[\s\S]*joined the cluster again/);
    expect(Object.keys(await anna.who())).not.toContain("Boris");
  });

  test("when the old process is killed during a hand-over, the player arrives with all it was told", async () => {
    const ivor = await enterOn("Ivor", "c");
    await gainLevel(ivor, 12);
    ivor.command("/zone 1");
    const order = await ivor.expect(zoneChange);
    await cluster.processes.c.stop("SIGKILL");
    // Cyrus asks for its zone at once, and is answered when the lease has run out.
    [cyrus] = await Promise.all([cluster.enter("Cyrus", "b"), ivor.followZoneChange(order), cluster.start("d")]);
    expect(await cluster.holderOf(3)).toMatch(/a|b|d/);
    expect(await anna.who()).toMatchObject({ Ivor: { level: 12, zone: "Field1" } });
    expect(await members(anna, "Vault")).toEqual(["Anna"]);
  });

  test("when the new process is killed during a hand-over, the zone opens elsewhere", async () => {
    const jonas = await cluster.enter("Jonas", "a");
    const field = await cluster.fieldOn("d");
    await gainLevel(jonas, 13);
    jonas.command(`/zone ${field}`);
    await jonas.expect(zoneChange);
    await cluster.processes.d.stop("SIGKILL");
    const again = await cluster.enter("Jonas", "b");
    expect(await cluster.holderOf(field)).toMatch(/a|b/);
    expect(await again.who()).toMatchObject({ Jonas: { level: 13, zone: `Field${field}` } });
  });

  test("a command or a signal drains a process: its players move on where they stood, and it exits", async () => {
    const kaye = await enterOn("Kaye", "b");
    await kaye.ask("/joinchannel Vault sesame", "You joined Vault");
    kaye.command("/move 5 0 6");
    await kaye.ask("/loc", "5.00");
    cluster.followEveryZoneChange();
    await anna.ask("/cluster drain nobody", "There is no process");
    await anna.ask("/cluster drain b", "b was told to drain");
    expect((await cluster.processes.b.ended).code).toBe(0);
    expect(await cluster.holderOf(kaye.field)).toBe("a");
    await anna.ask("/cluster drain a", "No other process");

    await cluster.start("e");
    expect((await cluster.processes.a.stop("SIGUSR2")).code).toBe(0);
    await cluster.loaded();
    await kaye.ask("/loc", "5.00 0.00 6.00");
    await kaye.ask("/cluster list", "leader, here");
    expect([await members(anna, "Vault"), count(anna, "Kaye left")]).toEqual([["Anna", "Kaye"], 0]);
  });
});
