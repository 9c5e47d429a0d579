import { expect, test } from "vitest";
import { addCoin, coinOf } from "../character/coin.ts";
import { hailed, hailing, verbUsed } from "../core/events.ts";
import { on } from "../core/feature.ts";
import { infoOf, restyle, spawnIdOf } from "../core/spawns.ts";
import { createScenario, MEADOW } from "../testing/scenario.ts";

const CAVE = { id: 2, name: "Cave", file: "cave" };

function beside(template, { placement, player, ...pack } = {}) {
  const heard = [];
  const listeners = [verbUsed, hailed, hailing].map((topic) =>
    on(topic, (_, event) => heard.push({ topic, ...event })),
  );
  const scenario = createScenario({
    scripts: [{ name: "ear", listeners }],
    pack: {
      zones: [MEADOW, CAVE],
      spawns: [{ id: 1, name: "thing", kind: "object", showCommandIcon: true, collisionRadius: 0, ...template }],
      placements: [{ id: 1, zone: 1, spawns: [{ spawn: 1 }], x: 2, ...placement }],
      ...pack,
    },
  });
  const ann = scenario.join(player);
  const [thing] = scenario.spawnsNamed("thing");
  const spawn = spawnIdOf(scenario.world, thing);
  const use = (verb = "use") => ann.request({ type: "useVerb", spawn, verb });
  const choose = (choice) => ann.request({ type: "chooseDestination", spawn, choice });
  const menu = () => ann.take("travelMenu").at(-1).choices;
  return { ...scenario, ann, thing, spawn, use, choose, menu, heard };
}

const ferry = (transporter, more) => beside({ transporter: 1 }, { transporters: [{ id: 1, ...transporter }], ...more });

test("OB-1 an object has difficulty 0, and is clickable only while it shows the command icon", () => {
  const verbs = [{ label: "Poke", command: "poke" }];
  const [shown, hidden] = [beside({ verbs }), beside({ verbs, showCommandIcon: false })];
  expect(infoOf(shown.world, shown.thing)).toMatchObject({ kind: "object", difficulty: 0 });
  for (const { use } of [shown, hidden]) use("poke");
  expect([shown.heard.length, hidden.heard.length]).toEqual([1, 0]);
});

test("OB-2 one spawn may be merchant, transporter, collector and device at once", () => {
  const roles = { merchant: {}, transporter: 1, collector: true, device: 2 };
  const scenario = beside(roles, { transporters: [{ id: 1 }] });
  expect(scenario.console("/object info 1")).toMatch("merchant, transporter, collector, device");
});

test("OB-3 a verb runs within its distance and after its cast time, unless the player walks off", () => {
  const { ann, use, wait, heard } = beside({ verbs: [{ label: "Pry", command: "pry", distance: 5, castSeconds: 2 }] });
  ann.moveTo({ x: 8 });
  expect(use("Pry")).toBe("You are too far away.");
  ann.moveTo({ x: 6 });
  use("Pry");
  ann.moveTo({ x: 4 });
  wait(3);
  expect(ann.take("text")[0].text).toBe("You were interrupted.");
  use("pry");
  wait(1);
  expect(heard).toEqual([]);
  wait(2);
  expect(heard).toMatchObject([{ command: "pry", label: "Pry" }]);
});

test("a pack's verb cannot borrow the rights of the staff who click it", () => {
  const { use } = beside({ verbs: [{ label: "Pull", command: "move 1 2 3" }] }, { player: { status: 200 } });
  expect(use("Pull")).toBe("/move needs admin status 100.");
});

test("OB-4 generic and flight transporters go at once, and forceZone reloads the same zone", () => {
  const outcomes = ["generic", "flight", "forceZone"].map((type) => {
    const { use, ann } = ferry({ destinations: [{ type, at: { x: 50 } }] });
    use();
    return [ann.take("teleport").length, ann.take("changeZone").length];
  });
  expect(outcomes).toEqual([
    [1, 0],
    [1, 0],
    [0, 1],
  ]);
});

test("OB-4 a zone line fires on being stepped into, but not on one who arrives in it", () => {
  const line = (from, zone) => ({ type: "location", zone, at: { x: 100 }, trigger: { zone: from, x: 100, radius: 5 } });
  const { ann } = ferry({ destinations: [line(1, 2), line(2, 1)] });
  ann.moveTo({ x: 90 });
  expect(ann.take("changeZone")).toEqual([]);
  ann.moveTo({ x: 97 });
  expect(ann.take("changeZone")).toHaveLength(1);
  ann.connect().moveTo({ x: 101 });
  expect(ann.take("changeZone")).toEqual([]);
});

test("OB-5 a menu shows what the character may take, and the choice is judged and charged by the server", () => {
  const { world, ann, use, choose, menu } = ferry({
    destinations: [
      { name: "Peak", zone: 2, minLevel: 20 },
      { name: "Vault", zone: 2, variable: "key" },
      { name: "Cave", zone: 2, maxLevel: 5, cost: 150, message: "All aboard." },
    ],
  });
  use();
  expect(menu()).toEqual([{ name: "Cave", cost: 150 }]);
  expect(choose(1)).toBe("That destination was not offered.");
  expect(choose(0)).toMatch(/costs 1 silver/i);
  addCoin(world, ann.eid, 200);
  restyle(world, ann.eid, { level: 6 });
  expect(choose(0)).toBe("That way is closed to you.");
  restyle(world, ann.eid, { level: 5 });
  expect(choose(0)).toBe("All aboard.");
  expect([coinOf(world, ann.eid), ann.take("changeZone").length]).toEqual([50, 1]);
});

test("OB-6 terms pass down nested menus until overridden, with player counts and recent trips", () => {
  const inland = [
    { name: "Hill", zone: 1, at: { x: 3 }, cost: 0 },
    { name: "Cave", zone: 2 },
    { name: "Den", classes: [23] },
  ];
  const destinations = [
    { name: "Inland", menu: inland },
    { name: "Staff", minStatus: 100, menu: inland },
  ];
  const { use, choose, menu } = ferry({ cost: 7, showPlayerCounts: true, showRecent: true, destinations });
  use();
  expect(menu()).toEqual([{ name: "Inland ...", cost: 0 }]);
  choose(0);
  expect(menu()).toEqual([
    { name: "Hill (1 there)", cost: 0 },
    { name: "Cave (0 there)", cost: 7 },
  ]);
  choose(0);
  use();
  expect(menu().map(({ name }) => name)).toEqual(["Inland ...", "Recent: Hill (1 there)"]);
});

test("OB-10 a recipe's device must be the one targeted", () => {
  const { ann, thing } = beside({ device: 2 });
  ann.target(thing);
  expect(ann.command("/device 7")).toBe("You must target a Stove & Keg.");
  expect(ann.command("/device 2")).toBe("This is a crafting station: Forge.");
});

test("a door opens for everyone, with its sound, and closes by itself", () => {
  const widget = { type: "door", openHeading: 90, openSeconds: 5, openSound: "creak" };
  const { world, thing, use, join, wait, feed } = beside({ kind: "widget", widget }, { placement: { heading: 10 } });
  const bob = join();
  use();
  expect(feed.findLast(({ call }) => call === "patch").value.fixture.isOpen).toBe(true);
  expect([world.components.Pose[thing].heading, bob.take("sound")[0].file]).toEqual([90, "creak"]);
  wait(6);
  expect([world.components.Pose[thing].heading, infoOf(world, thing).fixture.isOpen]).toEqual([10, false]);
});

test("a sign leads to its zone, for those whom the zone admits", () => {
  const sign = { kind: "sign", sign: { zone: 2 } };
  const guarded = beside(sign, { zones: [MEADOW, { ...CAVE, minLevel: 10 }] });
  expect(guarded.use()).toBe("You must be level 10 to enter Cave.");
  const { use, ann } = beside(sign);
  use();
  expect(ann.take("changeZone")).toHaveLength(1);
});

test("NP-27 a hail is said from anywhere, but heard only within 5, where it pauses a walking NPC for 5 s", () => {
  const placement = { x: 8, patrol: [{ x: 8, z: 100, speed: 1 }] };
  const { world, ann, thing, heard, wait } = beside({ kind: "npc" }, { placement });
  ann.target(thing);
  ann.command("/hail");
  expect(heard).toMatchObject([{ topic: hailing, text: "Hail, thing" }]);
  ann.moveTo({ x: 6 });
  ann.command("/hail");
  expect(heard.at(-1)).toMatchObject({ topic: hailed, spawn: thing });
  expect([4, 2].map((seconds) => wait(seconds) ?? world.components.Pose[thing].speed)).toEqual([0, 1]);
});
