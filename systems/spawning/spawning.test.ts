import { expect, test } from "vitest";
import { despawn, infoOf } from "../core/spawns.ts";
import { createScenario } from "../testing/scenario.ts";
import { templateOf } from "./template.ts";

const at = (id, spawn, more = {}) => ({ id, zone: 1, spawns: [{ spawn }], ...more });
const many = (count, spawn) => Array.from({ length: count }, (_, index) => at(index + 1, spawn));
const [RAT, BAT] = [
  { id: 1, name: "rat" },
  { id: 2, name: "bat" },
];

function enter(pack, options) {
  const scenario = createScenario({ pack, ...options });
  const infos = (name) => scenario.spawnsNamed(name).map((eid) => infoOf(scenario.world, eid));
  return { ...scenario, ann: scenario.join(), infos };
}

test("NP-1 an NPC is an independent copy of its template, with the defaults", () => {
  const { world, spawnsNamed } = enter({ spawns: [RAT], placements: many(2, 1) });
  const [first, second] = spawnsNamed("rat");
  expect(templateOf(world, first)).toMatchObject({ strategy: "balanced", aggroRadius: 10, castChance: 10 });
  expect(infoOf(world, first)).not.toBe(infoOf(world, second));
  expect(infoOf(world, first).healthPercent ?? 100).toBe(100);
});

test("NP-2 level and size vary within their limits, and size is at least 1", () => {
  const rat = { ...RAT, level: 3, maxLevel: 5, sizeOffset: 3, look: { size: 2 } };
  const rats = enter({ spawns: [rat], placements: many(80, 1) }).infos("rat");
  expect(new Set(rats.map(({ level }) => level))).toEqual(new Set([3, 4, 5]));
  expect(new Set(rats.map(({ look }) => look.size))).toEqual(new Set([1, 2, 3, 4, 5]));
});

test("NP-28 each bit of randomize draws its own part of the look", () => {
  const models = [{ id: 70, name: "accessories/hair/hair001" }];
  const randomize = (1 << 0) | (1 << 4) | (1 << 13) | (1 << 22);
  const looks = enter({ models, spawns: [{ ...RAT, randomize }], placements: many(30, 1) })
    .infos("rat")
    .map(({ look }) => look);
  expect(new Set(looks.map(({ gender }) => gender))).toEqual(new Set([1, 2]));
  for (const { hair, shapes, colors } of looks) {
    expect([hair, Object.keys(shapes), Object.keys(colors)]).toEqual([70, ["nose"], ["skin"]]);
    expect(Math.max(...shapes.nose.map(Math.abs))).toBeLessThanOrEqual(100);
  }
});

test("NP-29 a random race suits the alignment, the model follows it, and a colour's channels lie together", () => {
  const models = [{ id: 9, name: "ec/pc/dwarf/dwarf_female" }];
  const rat = { ...RAT, alignment: "good", randomize: 2 | (1 << 14), look: { gender: 2 } };
  const looks = enter({ models, spawns: [rat], placements: many(140, 1) })
    .infos("rat")
    .map(({ look }) => look);
  expect(looks.filter(({ race }) => [1, 10, 12, 13, 14, 17, 18].includes(race))).toEqual([]);
  expect(new Set(looks.filter(({ race }) => race === 2).map(({ model }) => model))).toEqual(new Set([9]));
  for (const { colors } of looks) expect(Math.max(...colors.eye) - Math.min(...colors.eye)).toBeLessThanOrEqual(60);
});

test("entries are drawn by weight, and one of no weight is left to scripts", () => {
  const spawns = [
    { spawn: 1, weight: 90 },
    { spawn: 2, weight: 10 },
  ];
  const placements = [
    ...many(200, 1).map((row) => ({ ...row, spawns })),
    at(999, 3, { spawns: [{ spawn: 3, weight: 0 }] }),
  ];
  const { infos } = enter({ spawns: [RAT, BAT, { id: 3, name: "boss" }], placements });
  expect(infos("rat").length + infos("bat").length).toBe(200);
  expect(infos("bat").length).toBeGreaterThan(5);
  expect(infos("bat").length).toBeLessThan(40);
  expect(infos("boss")).toEqual([]);
});

test("a group spawns whole, and never beside an alternative, or an alternative of that", () => {
  const pack = {
    spawns: [RAT, BAT],
    placements: [
      at(1, 1, { groups: [1] }),
      at(2, 1, { groups: [1] }),
      at(3, 2, { groups: [2] }),
      at(4, 2, { groups: [3] }),
    ],
    spawnGroups: [
      { id: 1, alternatives: [2, 3] },
      { id: 3, alternatives: [1] },
      { id: 2, alternatives: [1] },
    ],
  };
  const outcomes = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => {
    const { infos } = enter(pack, { seed });
    return `${infos("rat").length} ${infos("bat").length}`;
  });
  expect(new Set(outcomes)).toEqual(new Set(["2 0", "0 1"]));
});

test("a spawn expires, and returns after its respawn time", () => {
  const { wait, infos } = enter({ spawns: [RAT], placements: [at(1, 1, { expireSeconds: 5, respawnSeconds: 10 })] });
  const counts = [4, 2, 8, 2].map((seconds) => wait(seconds) ?? infos("rat").length);
  expect(counts).toEqual([1, 0, 0, 1]);
});

test("holidays and events decide who is there", () => {
  const pack = {
    events: [{ id: 1, name: "Fair" }],
    spawns: [RAT, { ...BAT, holidayFlag: 4 }],
    placements: [at(1, 1, { event: 1 }), at(2, 2)],
  };
  const { infos, world, wait } = enter(pack, { tunables: { "Expansion.GlobalHolidayFlag": 2 } });
  expect([infos("rat").length, infos("bat").length]).toEqual([0, 0]);
  world.resources.runningEvents.add(1);
  wait(1);
  expect(infos("rat")).toHaveLength(1);
  world.resources.runningEvents.clear();
  wait(1);
  expect(infos("rat")).toHaveLength(0);
  expect(enter(pack, { tunables: { "Expansion.GlobalHolidayFlag": 6 } }).infos("bat")).toHaveLength(1);
});

test("a patrol is walked while someone sees it, and viewers hear only of each leg's start and end", () => {
  const patrol = [{ x: 10, speed: 2, pauseSeconds: 60 }, { x: 0 }];
  const placements = [at(1, 1, { patrol }), at(2, 2, { z: 1000, patrol })];
  const { world, wait, spawnsNamed, feed } = enter({ spawns: [RAT, BAT], placements });
  wait(10);
  const [rat, bat] = [spawnsNamed("rat")[0], spawnsNamed("bat")[0]];
  expect(world.components.Pose[rat]).toMatchObject({ x: 10, speed: 0 });
  expect(world.components.Pose[bat]).toMatchObject({ x: 0, z: 1000 });
  expect(feed.filter(({ call, id }) => call === "move" && id === world.components.Spawn[rat].id)).toHaveLength(2);
});

test("in a crowded world a patrol takes fewer steps, at the same speed", () => {
  const { world, step, spawnsNamed } = enter({
    spawns: [RAT],
    placements: [at(1, 1, { patrol: [{ x: 99, speed: 2 }] })],
  });
  const pose = world.components.Pose[spawnsNamed("rat")[0]];
  const { players } = world.resources;
  const [ann] = players.byCharacter.values();
  for (let id = 1000; id < 3000; id++) players.byCharacter.set(id, ann);
  const from = pose.x;
  const places = Array.from({ length: 20 }, () => {
    step();
    return pose.x;
  });
  expect(pose.x - from).toBeCloseTo(2);
  expect(new Set([from, ...places]).size).toBe(5);
});

test("after a reload a moved NPC has moved, a changed one has changed, and a removed one is gone", () => {
  const { world, reload, spawnsNamed, infos } = enter({
    spawns: [RAT, BAT],
    placements: [at(1, 1), at(2, 2), at(3, 2)],
  });
  reload({ spawns: [RAT, { ...BAT, level: 9 }], placements: [at(1, 1, { x: 7 }), at(2, 2)] });
  expect(spawnsNamed("rat").map((eid) => world.components.Pose[eid].x)).toEqual([7]);
  expect(infos("bat").map(({ level }) => level)).toEqual([9]);
});

test("spawns come into view at 250, leave it at 300, and vanish when they go", () => {
  const { ann, wait, world, spawnsNamed, feed, settle } = enter({ spawns: [RAT], placements: [at(1, 1, { x: 260 })] });
  const [rat] = spawnsNamed("rat");
  const { id } = world.components.Spawn[rat];
  const seenFrom = (x) => {
    ann.moveTo({ x });
    wait(2);
    return ann.take().flatMap(({ type }) => (type.startsWith("spawns") ? type : []));
  };
  expect([9, 11, -39, -41, 100].map(seenFrom)).toEqual([[], ["spawnsAppear"], [], ["spawnsVanish"], ["spawnsAppear"]]);
  despawn(world, rat);
  settle();
  expect(ann.take("spawnsVanish")).toEqual([{ type: "spawnsVanish", spawns: [id] }]);
  expect(feed.at(-1)).toMatchObject({ call: "forget", id });
});
