import { updateTitle } from "@shardwright/schema/layouts/loading";
import { setDefaultCommand } from "@shardwright/schema/layouts/verbs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createStage, poseAt } from "./support/stage.ts";

const VERSIONS = [546, 561, 60114];
const ZONE = 1;
const SHOWN = { targetable: true, showName: true, showLevel: true };
const being = (kind, name, rest = {}) => ({ kind, name, level: 5, look: { model: 134 }, ...rest });
const updatesOf = (client) => client.got.filter(({ name }) => name === "OP_EqUpdateGhostCmd");
const FIXTURE = { widgetId: 77, origin: { x: 1, y: 2, z: 3 }, includeLocation: true, includeHeading: true, icon: 0 };

function crowd(stage, count) {
  const ids = Array.from({ length: count }, (_, at) => at + 1);
  for (const id of ids) stage.mirror.define(id, ZONE, being("player", `P${id}`), poseAt(10, 10));
  return ids.map((own) => {
    const client = stage.client();
    for (const id of ids) stage.mirror.show(client, id, { ...SHOWN, own: id === own });
    return client;
  });
}

describe.each(VERSIONS)("client %i", (version) => {
  function seen(info, regard = SHOWN, pose = poseAt(4, 6)) {
    const stage = createStage();
    const client = stage.client(version);
    stage.mirror.define(9, ZONE, info, pose);
    stage.mirror.show(client, 9, regard);
    return { stage, client, mirror: stage.mirror, spawn: client.view.spawn(9) };
  }

  test("an NPC arrives with its place, look, gear and verbs", () => {
    const look = { model: 211, colors: { skin: [1, 2, 3] }, gear: [{ slot: 3, model: 900, color: [4, 5, 6] }] };
    const verbs = ["Hail", "Bank"].map((label) => ({ label, command: label.toLowerCase(), distance: 8 }));
    const { spawn } = seen(being("npc", "Murrar", { look }), { ...SHOWN, verbs }, poseAt(4, 6, { heading: 90 }));
    expect([spawn.name, spawn.at, spawn.position.posHeading1]).toEqual(["Murrar", { x: 4, y: 0, z: 6 }, -5760]);
    expect(spawn.info).toMatchObject({ modelType: 211, sogaModelType: 211, skinColor: [1, 2, 3], level: 5 });
    expect([spawn.info.equipmentTypes[3], spawn.info.equipmentColors[3]]).toEqual([900, [4, 5, 6]]);
    expect(spawn.header.defaultCommand).toBe(version > 561 ? "hail" : "Hail");
    expect(spawn.header.commandList.map((verb) => verb.commandListCommand)).toEqual(["hail", "bank"]);
  });

  test("OB-1 an object is solid, with position state 1 and difficulty 0", () => {
    const { spawn } = seen({ kind: "object", name: "post", look: { model: 30 } }, {});
    const activityStatus = { 546: 64, 561: 4194306, 60114: 8388610 }[version];
    expect(spawn.info).toMatchObject({ activityStatus, difficulty: 0 });
    expect(spawn.position.posState).toBe(1);
  });

  test("a sign carries its text, in its language for those who lack it", () => {
    const sign = being("sign", "board", { fixture: { ...FIXTURE, title: "North", language: 3 } });
    expect(seen(sign).spawn.footer).toMatchObject({ widgetId: 77, widgetZ: 3, title: "North", language: 3 });
    expect(seen(sign, { readsSign: true }).spawn.footer.language).toBe(0);
  });

  test("a door that opens swings and stops being solid", () => {
    const { stage, mirror, spawn } = seen(being("widget", "door", { fixture: FIXTURE }));
    const closed = spawn.info.activityStatus;
    mirror.patch(9, { fixture: { ...FIXTURE, isOpen: true } });
    mirror.move(9, poseAt(4, 6, { heading: 270 }));
    stage.advance();
    expect([spawn.kind, spawn.position.posHeading1]).toEqual(["widget", 5760]);
    expect(closed - spawn.info.activityStatus).toBe({ 546: 64, 561: 1 << 22, 60114: 1 << 23 }[version]);
  });

  test("wounds, a course, a new name and a new default verb reach the viewer", () => {
    const { stage, mirror, client, spawn } = seen(being("npc", "a crab"));
    mirror.patch(9, { healthPercent: 40, name: "a cross crab", target: 3 });
    mirror.move(9, poseAt(4, 6, { speed: 2, toX: 6 }));
    mirror.changeRegard(client, 9, { ...SHOWN, attackable: true, con: "red", verbs: [{ label: "a", command: "a" }] });
    stage.advance();
    const last = (layout) => client.codec.read(layout, client.got.findLast(({ name }) => name === layout.opcode).body);
    expect(spawn.info).toMatchObject({ hpRemaining: 100 ^ 40, targetId: 0xfffffffc });
    expect([spawn.position.posSpeed, spawn.visual.arrowColor]).toEqual([600, 6]);
    expect(version > 561 ? spawn.position.posNextX : spawn.position.posDestLocOffset[0]).toBe(version > 561 ? 6 : 64);
    expect(version > 561 ? last(updateTitle).playerName : spawn.name).toBe("a cross crab");
    expect(last(setDefaultCommand).commandName).toBe("a");
  });

  test("NP-16 an encounter that others hold turns grey, and gets its colour back", () => {
    const { stage, mirror, client, spawn } = seen(being("npc", "a crab"), { ...SHOWN, attackable: true, con: "red" });
    const colours = [true, false].map((lockedOut) => {
      mirror.changeLock(client, 9, lockedOut);
      stage.advance();
      return spawn.visual.arrowColor;
    });
    expect(colours).toEqual([0, 6]);
  });

  test("a client is never told to destroy its own character", () => {
    const { mirror, client } = seen(being("player", "Ann"), { ...SHOWN, own: true });
    mirror.forget(9);
    expect(client.view.spawn(9).name).toBe("Ann");
  });
});

test("viewers who need the same changes share one packet", () => {
  const stage = createStage();
  const clients = crowd(stage, 20);
  for (let id = 1; id <= 20; id++) stage.mirror.move(id, poseAt(id, 10));
  stage.advance();
  expect(stage.assembled).toBe(1);
  for (const { view } of clients) expect(view.spawn("P7").at.x).toBe(7);
});

test("a worker with 2,000 clients sends a round every quarter of a second, and the newest place in it", () => {
  const stage = createStage();
  const [watcher] = crowd(stage, 2);
  stage.mirror.define(3, ZONE + 1, being("npc", "far off"), poseAt());
  for (let count = 2; count < 2000; count++) stage.mirror.show(stage.client(546, false), 3, SHOWN);
  const sent = [];
  for (let x = 1; x <= 30; x++) {
    stage.mirror.move(2, poseAt(x, 10));
    stage.advance();
    if (watcher.view.spawn(2).at.x === x) sent.push(x);
  }
  expect(sent.slice(1)).toEqual([2, 7, 12, 17, 22, 27]);
  expect(updatesOf(watcher)).toHaveLength(sent.length);
});

test("a dense crowd's moves go a part in each round, and all reach the near and the distant", () => {
  const stage = createStage();
  const ids = Array.from({ length: 400 }, (_, at) => at + 1);
  for (const id of ids) stage.mirror.define(id, ZONE, being("player", `P${id}`), poseAt(id === 1 ? 200 : 10, 10));
  const [distant, near] = [1, 2].map((own) => {
    const client = stage.client();
    for (const id of ids) stage.mirror.show(client, id, { ...SHOWN, own: id === own });
    return client;
  });
  const movedFor = ({ view }) => view.spawns.filter(({ at }) => at.z === 11).length;
  for (const id of ids.slice(1)) stage.mirror.move(id, poseAt(10, 11));
  stage.advance();
  expect(movedFor(near)).toBe(152);
  for (let tick = 0; tick < 100; tick++) stage.advance();
  expect([movedFor(near), movedFor(distant)]).toEqual([399, 399]);
});

test("a slow client gets nothing while it is behind, and then only the newest state", () => {
  const stage = createStage();
  const [slow, quick] = crowd(stage, 2);
  slow.backlogBytes = 1;
  for (let x = 1; x <= 30; x++) {
    stage.mirror.move(2, poseAt(x, 10));
    stage.advance();
  }
  expect([updatesOf(slow).length, updatesOf(quick).length]).toEqual([0, 30]);
  slow.backlogBytes = 0;
  stage.advance();
  expect([updatesOf(slow).length, slow.view.spawn(2).at.x]).toEqual([1, 30]);
});

test("a distant spawn moves less often, and ends where it should", () => {
  const stage = createStage();
  const [viewer] = crowd(stage, 2);
  for (let step = 1; step <= 20; step++) {
    stage.mirror.move(2, poseAt(200 + step, 10));
    stage.advance();
  }
  stage.advance(500);
  expect([updatesOf(viewer).length, viewer.view.spawn(2).at.x]).toEqual([3, 220]);
});

test("a crowd's changes are split into packets that a client can take", () => {
  const stage = createStage();
  const client = stage.client();
  for (let id = 1; id <= 600; id++) {
    stage.mirror.define(id, ZONE, being("npc", "a crab"), poseAt());
    stage.mirror.show(client, id, SHOWN);
    stage.mirror.move(id, poseAt(id + 0.25, id / 3));
  }
  stage.advance();
  expect(Math.max(...updatesOf(client).map(({ body }) => body.length))).toBeLessThan(2100);
  expect(client.view.spawns.filter(({ id, at }) => at.x !== id + 0.25)).toEqual([]);
});

test("indexes are reused, but not at once, and name only what the client sees", () => {
  const stage = createStage();
  const [client] = crowd(stage, 1);
  const indexes = [];
  for (let id = 2; id < 1000; id++) {
    stage.mirror.define(id, ZONE, being("npc", "a crab"), poseAt());
    expect(stage.mirror.indexOf(client, id)).toBeUndefined();
    stage.mirror.show(client, id, SHOWN);
    indexes.push(stage.mirror.indexOf(client, id));
    expect(stage.mirror.idAt(client, indexes.at(-1))).toBe(id);
    stage.mirror.forget(id);
    expect(stage.mirror.idAt(client, indexes.at(-1))).toBeUndefined();
  }
  expect(new Set(indexes.slice(-200)).size).toBe(200);
  expect(Math.max(...indexes)).toBeLessThan(300);
  expect(client.view.spawns).toHaveLength(1);
});

test("whatever is skipped, each viewer ends with what a newcomer would be sent", () => {
  const [viewerCount, spawnCount] = [6, 8];
  const step = fc.record({
    act: fc.constantFrom("move", "move", "patch", "show", "show", "hide", "regard", "lock", "stall", "renew", "settle"),
    viewer: fc.nat(viewerCount - 1),
    slot: fc.nat(spawnCount - 1),
    n: fc.nat(300),
  });
  const blocksOf = (spawn) => [...spawn.blocks.values()].map((block) => block.toString("hex"));
  const property = fc.property(fc.array(step, { minLength: 60, maxLength: 200 }), (steps) => {
    const stage = createStage();
    const { mirror } = stage;
    let lastId = 0;
    const create = (slot) => {
      const spawn = { id: ++lastId, info: being(slot < viewerCount ? "player" : "npc", "x"), pose: poseAt() };
      mirror.define(spawn.id, ZONE, spawn.info, spawn.pose);
      return spawn;
    };
    const spawns = Array.from({ length: spawnCount }, (_, slot) => create(slot));
    const viewers = spawns.slice(0, viewerCount).map((own, at) => {
      const client = stage.client(VERSIONS[at % 3]);
      mirror.show(client, own.id, { own: true });
      return { client, regards: new Map([[own, { own: true }]]) };
    });
    function settle() {
      for (const { client } of viewers) client.backlogBytes = 0;
      stage.advance(1000);

      const fresh = createStageWith(spawns);
      for (const { client, regards } of viewers) {
        const newcomer = fresh.client(client.codec.version);
        for (const [{ id }, regard] of regards) fresh.mirror.show(newcomer, id, regard);
        const stateOf = ({ view }) => Object.fromEntries(view.spawns.map((spawn) => [spawn.id, blocksOf(spawn)]));
        expect(stateOf(client)).toEqual(stateOf(newcomer));
      }
    }
    for (const { act, viewer, slot, n } of steps) {
      const [spawn, { client, regards }] = [spawns[slot], viewers[viewer]];
      const regard = { own: slot === viewer, showLevel: n % 2 > 0, handIcon: n % 3, attitude: n % 5 };
      if (act === "move") {
        spawn.pose = poseAt(n, n / 7, { speed: n % 3, toX: 9 });
        mirror.move(spawn.id, spawn.pose);
      } else if (act === "patch") {
        const changes = n % 2 ? { healthPercent: n % 101 } : { look: { model: n, size: n } };
        spawn.info = { ...spawn.info, ...changes };
        mirror.patch(spawn.id, changes);
      } else if (act === "show" || (act === "regard" && regards.has(spawn))) {
        mirror[act === "show" ? "show" : "changeRegard"](client, spawn.id, regard);
        regards.set(spawn, regard);
      } else if (act === "lock") {
        mirror.changeLock(client, spawn.id, n % 3 > 0);
        if (regards.has(spawn)) regards.set(spawn, { ...regards.get(spawn), lockedOut: n % 3 > 0 });
      } else if (act === "hide" && slot !== viewer) {
        mirror.hide(client, spawn.id);
        regards.delete(spawn);
      } else if (act === "renew" && slot >= viewerCount) {
        mirror.forget(spawn.id);
        for (const other of viewers) other.regards.delete(spawn);
        spawns[slot] = create(slot);
      } else if (act === "stall") for (const other of viewers.slice(viewer)) other.client.backlogBytes = 1;
      else if (act === "settle") settle();
      if (n % 4 === 0) stage.advance(n);
    }
    settle();
  });
  fc.assert(property, { seed: 8, numRuns: 15, endOnFailure: true });
});

function createStageWith(spawns) {
  const stage = createStage();
  for (const { id, info, pose } of spawns) stage.mirror.define(id, ZONE, info, pose);
  return stage;
}
