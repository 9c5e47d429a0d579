import { placePart } from "@shardwright/schema/saves/place";
import { accountChanged } from "@shardwright/schema/services/access";
import { shuttingDown } from "@shardwright/schema/services/operator";
import { expect, test } from "vitest";
import { playerCommand } from "../core/command.ts";
import { sendLive, tell } from "../core/outbox.ts";
import { commit } from "../core/saving.ts";
import { isAtRest } from "../game.ts";
import { createScenario } from "../testing/scenario.ts";

const promising = {
  name: "promising",
  commands: [
    playerCommand({
      name: "promise",
      summary: "",
      commits: true,
      run(world, player) {
        tell(world, player, "It is yours.");
        commit(world, player, placePart);
        sendLive(world, player, { type: "popup", text: "Live." });
      },
    }),
    playerCommand({ name: "explode", summary: "", run: () => JSON.parse("{") }),
    playerCommand({ name: "echo", summary: "", run: (world, player) => tell(world, player, "Echo.") }),
  ],
};

test("CL-15 a character is found where it logged out", () => {
  const scenario = createScenario();
  scenario.join({ at: { x: 5, y: 6, z: 7, heading: 90 } }).disconnect();
  expect(isAtRest(scenario.world)).toBe(true);
  const restarted = createScenario({ store: scenario.store });
  expect(restarted.join({ name: "Ann" }).command("/loc")).toBe("You are at 5.00 6.00 7.00 in Meadow, heading 90.");
});

test("CL-15 a change is stored within seconds without a logout, and at shutdown", () => {
  const { join, wait, store, notify, settle, world } = createScenario();
  const ann = join({ at: { x: 5 } });
  wait(6);
  expect(store.characters.get(1).parts.place.x).toBe(5);
  ann.moveTo({ x: 9 });
  notify(shuttingDown, null);
  settle();
  expect(ann.take("goodbye")).toEqual([{ type: "goodbye", reason: "shutdown" }]);
  expect(store.characters.get(1).parts.place.x).toBe(9);
  expect(isAtRest(world)).toBe(true);
});

test("a player is told of a change only once it is stored, and hears of the wait", () => {
  const { join, store, wait, settle } = createScenario({ scripts: [promising] });
  const ann = join();
  store.isDown = true;
  expect(ann.command("/promise")).toBe("");
  expect(ann.take("popup")).toHaveLength(1);
  wait(3);
  expect(ann.take("text")[0].text).toMatch(/waiting for the database/);
  expect(ann.command("/promise")).toMatch(/database is not answering/);
  store.isDown = false;
  settle();
  expect(ann.take("text").map(({ text }) => text)).toEqual(["It is yours."]);
});

test("what could not be stored because the character is played elsewhere is never told", () => {
  const { join, store, world } = createScenario({ scripts: [promising] });
  const ann = join();
  store.characters.get(1).epoch++;
  expect(ann.command("/promise")).toBe("");
  expect(ann.take("goodbye")).toEqual([{ type: "goodbye", reason: "failed" }]);
  expect(isAtRest(world)).toBe(true);
});

test("a second login replaces the first, and loads only after its save", () => {
  const { join, store, wait, until, world } = createScenario();
  const ann = join({ at: { x: 42 } });
  store.isDown = true;
  ann.open();
  wait(1);
  expect(ann.take("goodbye")).toEqual([{ type: "goodbye", reason: "replaced" }]);
  store.isDown = false;
  until(() => world.components.Link[ann.eid]?.session === ann.session);
  expect(world.components.Pose[ann.eid].x).toBe(42);
  expect(world.resources.players.byCharacter.size).toBe(1);
});

test("a character whose stored state cannot be read is kept out, and left as it was", () => {
  const { join, store, step } = createScenario();
  const ann = join();
  ann.disconnect();
  store.characters.get(1).parts.place = { x: "west" };
  ann.open();
  expect(() => step(5)).toThrow(/expected number/);
  expect(ann.take("goodbye")).toEqual([{ type: "goodbye", reason: "failed" }]);
  step(5);
  expect(store.characters.get(1).parts.place).toEqual({ x: "west" });
});

test("a throw costs only that action, and a chatty client holds nobody back", () => {
  const { join, step } = createScenario({ scripts: [promising] });
  const [ann, bob] = [join(), join()];
  ann.inject({ type: "command", name: "explode", rest: "" });
  for (let line = 0; line < 100; line++) ann.inject({ type: "command", name: "echo", rest: "" });
  bob.inject({ type: "command", name: "echo", rest: "" });
  expect(() => step()).toThrow(SyntaxError);
  expect(bob.take("text")).toHaveLength(1);
  expect(ann.take("text")).toHaveLength(16);
  step(10);
  expect(ann.take("text")).toHaveLength(85);
});

test("SC-11 a command needs its status, which data can change and staff can lay aside", () => {
  const { join, wait } = createScenario({ pack: { commands: [{ name: "loc", status: 200 }] } });
  const [ann, admin] = [join(), join({ status: 200 })];
  expect(ann.command("/move 1 2 3")).toBe("/move needs admin status 100.");
  expect(ann.command("/loc")).toBe("/loc needs admin status 200.");
  expect(ann.command("/dance")).toMatch(/no command \/dance/);
  admin.command("/asplayer 1");
  expect(admin.command("/loc")).toMatch(/needs admin status/);
  wait(61);
  expect(admin.command("/loc")).toMatch(/You are at/);
});

test("SC-11 an imported status moves a command among the staff, but never to or from players or admins", () => {
  const imported = { role: 10, move: 0, loc: 100, level: 200, heal: 10 };
  const commands = Object.entries(imported).map(([name, importedStatus]) => ({ name, importedStatus }));
  const ann = createScenario({ pack: { commands } }).join();
  expect(Object.keys(imported).map((name) => /status (\d+)/.exec(ann.command(`/${name}`))?.[1])).toEqual([
    "200",
    "100",
    undefined,
    "200",
    "10",
  ]);
});

test("a ban takes effect at once", () => {
  const { join, notify, settle } = createScenario();
  const ann = join();
  notify(accountChanged, { accountId: ann.accountId, status: 0, banned: true });
  settle();
  expect(ann.take("goodbye")).toEqual([{ type: "goodbye", reason: "kicked" }]);
  expect(ann.eid).toBeUndefined();
});

test("camping ends in a logout, unless the player walks off", () => {
  const { join, wait } = createScenario();
  const ann = join();
  ann.command("/camp");
  expect(ann.take("campStarted")).toEqual([{ type: "campStarted", seconds: 20, toDesktop: false }]);
  ann.moveTo({ x: 3 });
  wait(21);
  expect(ann.take("campAborted")).toHaveLength(1);
  ann.command("/quit");
  wait(21);
  expect(ann.take("goodbye")).toEqual([{ type: "goodbye", reason: "camped" }]);
});
