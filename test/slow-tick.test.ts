import { describeTick, Profiler, reportOf } from "@shardwright/engine";
import { createScripting } from "@shardwright/scripting";
import { playerCommand } from "@shardwright/systems/core/command";
import { defineSystem } from "@shardwright/systems/core/feature";
import { createScenario } from "@shardwright/systems/testing/scenario";
import { expect, test } from "vitest";

const SCRIPTS = [
  { path: "SpawnScripts/Quick.lua", source: 'function Think() print("1") end' },
  { path: "SpawnScripts/Sluggish.lua", source: 'function Think() print("20") print("10") end' },
];

test("the report of a slow tick names a planted slow system and a planted slow script", async () => {
  const { features, scripts } = await createScripting();
  let [systemMs, isSlowing, scenario] = [0, false, undefined];
  // On this clock, time passes only in the planted system, and by what the scripts print.
  const printedMs = () =>
    (scenario?.logged ?? [])
      .filter(({ category }) => category === "LUA")
      .reduce((sum, { text }) => sum + Number(text.split(": ")[1]), 0);
  const profiler = new Profiler({ stepMs: 50, now: () => systemMs + printedMs() });
  const molasses = defineSystem({
    name: "molasses",
    run() {
      systemMs += isSlowing ? 45 : 0.5;
    },
  });
  const ponder = playerCommand({
    name: "ponder",
    summary: "Runs the scripts.",
    run: (world) => {
      for (const { path } of SCRIPTS) scripts.call(world, path, "Think", []);
    },
  });
  const planted = { name: "planted", systems: [molasses], commands: [ponder] };
  scenario = createScenario({ pack: { scripts: SCRIPTS }, scripts: [...features, planted] });
  const anna = scenario.join({ name: "Anna" });
  scenario.world.meter = profiler;
  const step = (tick) => {
    profiler.beginTick(tick, 0);
    scenario.step();
    profiler.endTick();
  };

  step(1);
  isSlowing = true;
  anna.inject({ type: "command", name: "ponder", rest: "" });
  step(2);
  isSlowing = false;
  step(3);

  const reports = profiler.slowFrames.map((frame) => reportOf(profiler, frame));
  expect(reports).toMatchObject([{ tick: 2, totalMs: 76 }]);
  const told = describeTick(reports[0]);
  for (const cause of [
    "system molasses (45 ms)",
    "script SpawnScripts/Sluggish.lua (30 ms)",
    "command ponder (31 ms)",
    "player Anna (31 ms)",
  ]) {
    expect(told).toContain(cause);
  }
});
