import { silentLogs } from "@shardwright/schema/log";
import { createScenario } from "@shardwright/systems/testing/scenario";
import { expect, onTestFinished, test } from "vitest";
import { loadConfig } from "../config/load.ts";
import { serveConsole } from "./index.ts";
import { tailLogs } from "./log-tail.ts";
import { startObservation } from "./observation.ts";
import { viewOf } from "./world-view.ts";

test("a world with no gateway or store can be looked at, but not changed", async () => {
  const { world, join } = createScenario();
  const anna = join({ name: "Anna", at: { x: 12, z: 34 } });
  world.components.Link[anna.eid].requests.push({ type: "command", name: "joinchannel", rest: "Club hunter2" });
  const observation = startObservation(50, silentLogs);
  const server = await serveConsole(await loadConfig({ consolePort: 0 }, {}), { ...observation, world: viewOf(world) });
  onTestFinished(() => Promise.all([server.close(), observation.close()]));
  const ask = (path, options) => fetch(server.link.replace("/?", `/api/${path}?`), options);
  const get = async (path) => (await ask(path)).json();

  expect(await get("overview")).toMatchObject({ isLive: false, players: 1, queues: { saves: 0 } });
  const [zone] = await get("zones");
  expect(await get(`zones/${zone.key}`)).toEqual([[anna.id, "player", "Anna", 12, 34, 0]]);
  const details = await get(`spawns/${anna.id}`);
  expect(details.components).toMatchObject({ Pose: { x: 12 }, Link: { requests: 1 } });
  expect(JSON.stringify(details)).not.toContain("hunter2");
  for (const path of ["profile", "timeline", "machinery", "players", "tunables", "catalogs/channels", "log"]) {
    expect([path, (await ask(path)).status]).toEqual([path, 200]);
  }
  expect((await ask("command", { method: "POST", body: '{"line":"/kick Anna"}' })).status).toBe(409);
});

test("the log's tail passes everything on, and builds no text that is switched off", () => {
  const written = [];
  const { logs, logTail } = tailLogs(() => ({ ...silentLogs(""), warning: (text) => written.push(text) }));
  logs("CHAT").debug(() => expect.unreachable());
  logs("CHAT").warning(() => "late", { password: "hunter2" });
  expect(written).toEqual(["late"]);
  expect(logTail.after(0)).toEqual([
    { category: "CHAT", type: "warning", text: "late", serial: 1, atMs: expect.any(Number) },
  ]);
});

test("a tick that overruns is logged, but not each one of a run of them", () => {
  const { profiler, logTail, close } = startObservation(0, silentLogs);
  onTestFinished(close);
  for (const [tick, atMs] of [
    [1, 0],
    [2, 5000],
    [3, 10_000],
  ]) {
    profiler.beginTick(tick, atMs);
    profiler.endTick();
  }
  expect(logTail.after(0).map(({ text }) => text.slice(0, 11))).toEqual(["Tick 1 took", "Tick 3 took"]);
});
