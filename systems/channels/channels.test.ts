import { characterDeleted } from "@shardwright/schema/services/access";
import { lineForDiscord, lineFromDiscord } from "@shardwright/schema/services/discord";
import { consoleCommand } from "@shardwright/schema/services/operator";
import { expect, test } from "vitest";
import { createScenario, MEADOW } from "../testing/scenario.ts";

const zones = [MEADOW, { id: 2, name: "Cave", file: "cave" }];
const channels = [
  { id: 1, name: "General" },
  { id: 2, name: "High_Level", minLevel: 50 },
  { id: 3, name: "Dark Elf", races: [1] },
  { id: 4, name: "Inner", password: "Sesame", minLevel: 5, races: [2], classes: [23] },
  { id: 5, name: "Discord" },
];

function start(options) {
  const edits = [];
  const editContent = (request) => edits.push(...request.edits) && { ok: true, changes: {} };
  const scenario = createScenario({
    pack: { zones, channels },
    services: { editContent, verifyPackPassword: ({ secret }) => secret === "Sesame" },
    ...options,
  });
  return { ...scenario, edits, ann: scenario.join({ name: "Ann" }), bob: scenario.join({ name: "Bob" }) };
}

function inRoom(options) {
  const scenario = start(options);
  for (const player of [scenario.ann, scenario.bob]) player.command("/joinchannel Room");
  for (const player of [scenario.ann, scenario.bob]) player.take();
  return scenario;
}

const moves = (player) => player.take("channelMove").map(({ move, who = "you" }) => `${who} ${move}`);
const heard = (player) => player.take("chat").map(({ text }) => text);

test("CH-1 world channels come from the packs, and players cannot delete them", () => {
  const { ann, console } = start();
  ann.command("/joinchannel general");
  ann.command("/chatleave GENERAL");
  expect(ann.command("/channel delete General")).toMatch("needs admin status 100");
  expect(console("/channel info General")).toBe("General: world 1, 0 members");
});

test("CH-2 a name has 1 to 100 plain characters, quoted if it holds a space, and a password is exact and never shown", () => {
  const { ann, bob, console, store, logged } = start();
  for (const name of ['""', "x".repeat(101), "a\u0007b"]) expect(ann.command(`/joinchannel ${name}`)).toMatch(/name/);
  ann.command('/joinchannel "Tea Room" Hunter2');
  ann.command('/channel persist "Tea Room" on');
  expect(bob.command('/joinchannel "tea room" hunter2')).toBe("That is not the password of Tea Room.");
  console('/channel password "Tea Room" Hunter3');
  expect(JSON.stringify([console("/channel info Tea Room"), [...store.records], logged])).not.toMatch("Hunter");
  expect(bob.command('/joinchannel "tea room" Hunter3')).toBe("");
});

test("CH-3 bit id of a mask admits that id, and 0 admits all", () => {
  const { console } = inRoom();
  console(`/channel restrict Room 10 512 ${2 ** 44}`);
  expect(console("/channel search room")).toBe("Room: custom, 2 members, from level 10, for Human, for Channeler");
  console("/channel restrict Room 0 0 0");
  expect(console("/channel search room")).toBe("Room: custom, 2 members");
});

test("CH-4 a missing argument gets the usage line", () => {
  const { ann } = start();
  expect(["/joinchannelfromload", "/chatleave", "/tellchannel General", "/chatwho"].map(ann.command)).toEqual([
    "Usage: /joinchannel <name> [password]",
    "Usage: /chatleave <name>",
    "Usage: /tellchannel <name> <text>",
    "Usage: /chatwho <name>",
  ]);
});

test("CH-5 a join is refused for membership, password, level, race and class, in that order", () => {
  const { ann, join } = start();
  const [old, dwarf, wizard] = [{ level: 5 }, { level: 5, race: 2 }, { level: 5, race: 2, classId: 23 }].map(join);
  const tries = [
    [ann, ""],
    [ann, "sesame"],
    [ann, "Sesame"],
    [old, "Sesame"],
    [dwarf, "Sesame"],
    [wizard, "Sesame"],
    [wizard, ""],
  ];
  expect(tries.map(([player, password]) => player.command(`/joinchannel Inner ${password}`))).toEqual([
    "Inner needs a password.",
    "That is not the password of Inner.",
    "You must be level 5 to join Inner.",
    "Your race may not join Inner.",
    "Your class may not join Inner.",
    "",
    "You are in Inner already.",
  ]);
});

test("CH-6 the first to ask for a new name owns it, with that password, even if two ask at once", () => {
  const { ann, bob, console, settle } = start();
  ann.inject({ type: "command", name: "joinchannel", rest: "Room one" });
  bob.inject({ type: "command", name: "joinchannel", rest: "Room two" });
  settle();
  expect(console("/channel info Room")).toMatch("Room: custom, 1 members, has a password\nOwner: Ann");
  expect(bob.take("text")[0].text).toBe("That is not the password of Room.");
});

test("CH-7 the mover hears of itself, and the others hear its name", () => {
  const { ann, bob } = start();
  ann.command("/joinchannel Room");
  bob.command("/joinchannel Room");
  bob.command("/chatleave Room");
  expect([moves(ann), moves(bob)]).toEqual([
    ["you joined", "Bob joined", "Bob left"],
    ["you joined", "you left"],
  ]);
});

test("CH-8 leaving, speaking and who need a known channel and membership", () => {
  const { ann } = start();
  for (const command of ["/chatleave %", "/tellchannel % Hi", "/chatwho %"]) {
    expect(ann.command(command.replace("%", "General"))).toBe("You are not in General.");
    expect(ann.command(command.replace("%", "Nowhere"))).toBe('There is no channel "Nowhere".');
  }
});

test("CH-9 who names each member once, and staff see more", () => {
  const { ann, join } = inRoom();
  expect(ann.command("/chatwho Room")).toBe("");
  expect(ann.take("channelMembers")[0].names).toEqual(["Ann", "Bob"]);
  const admin = join({ status: 200 });
  admin.command("/joinchannel Room");
  expect(admin.command("/chatwho Room")).toMatch(/^Ann, level 1 Human Guardian, joined 2026-01-01T12:00/);
});

test("CH-10 CH-13 a line reaches every member in every zone, and only a logout leaves", () => {
  const { ann, join } = inRoom();
  const cyd = join({ status: 100 });
  cyd.command("/joinchannel Room");
  cyd.command("/zone Cave");
  cyd.disconnect();
  cyd.connect();
  ann.command("/tellchannel Room Still there?");
  expect([heard(ann), heard(cyd)]).toEqual([["Still there?"], ["Still there?"]]);
  cyd.disconnect();
  expect(moves(ann)).toEqual(["Cyd joined", "Cyd left"]);
});

test("CH-13 a line leaves the tick once for each language that it is heard in", () => {
  const { world, ann, join } = inRoom();
  const dwarves = [join({ race: 2 }), join({ race: 2 })];
  for (const dwarf of dwarves) dwarf.command("/joinchannel Room");
  dwarves[0].command("/set_language Dwarven");
  const [audiences, send] = [[], world.wire.send];
  world.wire.send = (sessions, message) => audiences.push(sessions.length) && send(sessions, message);
  dwarves[0].command("/tellchannel Room Gold");
  expect(audiences).toEqual([2, 2]);
  expect([heard(dwarves[1]), ann.take("chat")[0].understood]).toEqual([["Gold"], false]);
});

test("CH-11 an empty custom channel goes, unless its owner made it persistent, and then it survives a restart", () => {
  const { ann, bob, console, store } = inRoom();
  ann.command("/joinchannel Den");
  expect(bob.command("/channel persist Room on")).toBe("Only its owner and staff manage Room.");
  ann.command("/channel persist Room on");
  for (const player of [ann, bob]) player.disconnect();
  expect(console("/channel list custom")).toBe("Room: custom, 0 members, persistent");
  const later = start({ store });
  later.ann.command("/channel persist Room off");
  expect(later.console("/channel list custom")).toBe("No channel found.");
  expect(start({ store }).console("/channel list custom")).toBe("No channel found.");
});

test("CH-12 the list at login holds the world channels whose limits the character meets", () => {
  const { loading } = start().join({ race: 1 });
  expect(loading).toContainEqual({ type: "availableChannels", names: ["General", "Dark Elf", "Discord"] });
});

test("CH-14 a system message has any sender, needs no membership and is in Common", () => {
  const { ann, console } = inRoom();
  console('/channel broadcast Room "The Crier" Hear ye');
  expect(ann.take("chat")).toMatchObject([{ from: "The Crier", text: "Hear ye", language: 0, channel: "Room" }]);
});

test("CH-16 CH-18 channels are found by id, name, type, activity and who may join, and are counted", () => {
  const { console } = inRoom();
  const names = (query) => console(`/channel ${query}`).replace(/:.*/g, "").split("\n");
  expect(["info 2", "search el", "list active", "open 50 1 3"].map(names)).toEqual([
    ["High_Level"],
    ["Dark Elf", "High_Level"],
    ["Room"],
    ["Dark Elf", "Discord", "General", "High_Level", "Room"],
  ]);
  expect(names("list empty")).toEqual(names("list world"));
  expect(console("/channel stats")).toBe("Channels: 6\nWorld: 5\nCustom: 1\nActive: 1\nMemberships: 2");
});

test("CH-17 a character's own list holds only what it may join, and only if it passes the filter", () => {
  const { ann } = inRoom();
  const names = (filter) => ann.command(`/channels ${filter}`).replace(/:.*/g, "").replaceAll("\n", ",");
  expect(["", "custom", "world 1 10 9 3", "all 2 10"].map(names)).toEqual([
    "Discord,General,Room",
    "Room",
    "Discord,General",
    "No channel found.",
  ]);
});

test("CH-19 staff edits go to the local pack for a world channel, and to the database for a persistent one", () => {
  const { ann, console, edits, store } = inRoom();
  for (const line of ["create Trade", "rename General Town", "discord General on", "delete Inner"])
    console(`/channel ${line}`);
  expect(edits).toMatchObject([
    { action: "add", entry: { name: "Trade", createdAt: expect.any(String) } },
    { action: "update", entry: { id: 1, name: "Town", updatedAt: expect.any(String) } },
    { action: "update", entry: { id: 1, discord: true } },
    { action: "remove", id: 4 },
  ]);
  ann.command("/channel persist Room on");
  expect(console("/channel rename Room general")).toBe('There is a channel "general" already.');
  console("/channel rename Room Hall");
  expect(moves(ann)).toEqual(["you left", "you joined"]);
  expect(start({ store }).console("/channel list custom")).toBe("Hall: custom, 0 members, persistent");
});

test("CH-20 CH-22 the bridge gets lines of bridged channels only when it is on, and its own are not echoed", () => {
  const talk = (isOn) => {
    const { ann, console, announced, notify, settle } = inRoom({ tunables: { "Discord.DiscordEnabled": isOn } });
    for (const name of ["Discord", "General"]) ann.command(`/joinchannel ${name}`);
    console("/channel discord Room on");
    for (const name of ["Discord", "General", "Room"]) ann.command(`/tellchannel ${name} Hi`);
    notify(lineFromDiscord, { user: "zed", text: "/kick Ann" });
    settle();
    expect(ann.take("chat").at(-1)).toMatchObject({ from: "[zed] from discord", text: "/kick Ann", language: 0 });
    return announced.filter(({ topic }) => topic === lineForDiscord.name).map(({ payload }) => payload.channel);
  };
  expect([talk(false), talk(true)]).toEqual([[], ["Discord", "Room"]]);
});

test("an owner kicks, mutes for a time, bans and hands over", () => {
  const { ann, bob, wait } = inRoom();
  ann.command("/channel mute Room Bob 1");
  expect(bob.command("/tellchannel Room Hi")).toBe("You are muted in Room for 1 more minutes.");
  ann.command("/channel kick Room Bob");
  bob.command("/joinchannel Room");
  expect(bob.command("/tellchannel Room Hi")).toMatch("muted");
  wait(60);
  expect(bob.command("/tellchannel Room Hi")).toBe("");
  ann.command("/channel owner Room Bob");
  expect(ann.command("/channel ban Room Bob")).toMatch("Only its owner");
  bob.command("/channel ban Room Ann");
  expect(ann.command("/joinchannel Room")).toBe("You are banned from Room.");
  bob.command("/channel unban Room ann");
  expect(ann.command("/joinchannel Room")).toBe("");
});

test("a ban from a world channel survives a restart, but not the character's deletion", () => {
  const { console, store } = start();
  console("/channel ban General Bob");
  const later = start({ store });
  expect(later.bob.command("/joinchannel General")).toBe("You are banned from General.");
  later.notify(characterDeleted, { characterId: later.bob.characterId, name: "Bob" });
  later.settle();
  expect(JSON.stringify([...store.records])).not.toMatch("Bob");
});

test("a joiner can ask for the last 50 lines", () => {
  const { console, join } = inRoom();
  for (let line = 1; line <= 55; line++) console(`/channel broadcast Room Crier ${line}`);
  const cyd = join();
  cyd.command("/joinchannel Room");
  cyd.command("/channel history Room");
  expect(heard(cyd)).toEqual(Array.from({ length: 50 }, (_, line) => `${line + 6}`));
});

test("a channel that a reload removes tells its members", () => {
  const { ann, reload } = start();
  ann.command("/joinchannel General");
  reload({ zones, channels: channels.slice(1) });
  expect(moves(ann)).toEqual(["you joined", "you left"]);
  expect(ann.take("text")[0].text).toBe("The channel General has been closed.");
});

test.each([
  ["mute Room Bob 5", "Bob is muted for 5 minutes.", []],
  ["ban Room Bob", "Bob was banned.", ["you left"]],
  ["owner Room Bob", "Bob now owns the channel.", []],
  ["delete Room", "The channel Room has been closed.", ["you left"]],
])("members hear of /channel %s only once it is stored", (line, news, left) => {
  const { ann, bob, store, world, notify, until, settle } = inRoom();
  const told = () => [...heard(bob), ...bob.take("text").map(({ text }) => text), ...moves(bob)];
  ann.command("/channel persist Room on");
  notify(consoleCommand, { ticket: 1, name: "console", status: 200, line: `channel ${line}` });
  until(() => world.resources.saves.beganMs !== undefined);
  store.isDown = true;
  settle();
  expect(told()).toEqual([]);
  if (line.startsWith("ban")) expect(bob.command("/tellchannel Room Hi")).toBe("You are banned from Room.");
  store.isDown = false;
  settle();
  expect(told()).toEqual([news, ...left]);
});

test("a channel that is changed while its deletion is being stored stays deleted", () => {
  const { ann, store, console, settle } = inRoom();
  ann.command("/channel persist Room on");
  store.isDown = true;
  console("/channel delete Room");
  ann.command("/channel mute Room Bob 1");
  store.isDown = false;
  settle();
  expect([moves(ann), store.services.loadRecords({ kind: "channel" })]).toEqual([["you left"], []]);
});
