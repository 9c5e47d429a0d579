import { expect, test } from "vitest";
import { describeTick, profileOf, reportOf } from "./profile.ts";
import { Profiler } from "./profiler.ts";
import { Tail } from "./tail.ts";

function bench(options = {}) {
  const clock = { ms: 0, tick: 0 };
  const profiler = new Profiler({ stepMs: 50, now: () => clock.ms, ...options });
  const spend = (ms, end) => {
    const started = profiler.start();
    clock.ms += ms;
    end(started);
  };
  const tick = (systems, { lateMs = 0, charges = [] } = {}) => {
    clock.ms += 50;
    profiler.beginTick(++clock.tick, clock.ms, lateMs);
    for (const [kind, name, ms] of charges) spend(ms, (started) => profiler.charge(kind, name, started));
    for (const [name, ms] of Object.entries(systems)) spend(ms, (started) => profiler.system(name, started, 2 * ms));
    profiler.endTick();
  };
  return { profiler, clock, tick };
}

test("gives each system's percentiles, maximum and entities over the kept ticks", () => {
  const { profiler, tick } = bench({ keptTicks: 100, stepMs: 1000 });
  tick({ steady: 400, growing: 0 });
  for (let ms = 1; ms <= 100; ms++) tick({ steady: 1, growing: ms });
  expect(profileOf(profiler)).toMatchObject({
    ticks: 100,
    total: { p50: 51, p99: 100, max: 101 },
    systems: [
      { name: "growing", p50: 50, p99: 99, max: 100, mean: 50.5, entities: 101 },
      { name: "steady", max: 1, entities: 2 },
    ],
  });
  expect(profiler.totals.tick).toMatchObject({ count: 101, sumMs: 5550 });
  expect(profiler.systemTimes()).toMatchObject([
    { count: 101, sumMs: 500 },
    { count: 101, sumMs: 5050 },
  ]);
  expect(profiler.frames().map((frame) => frame.tick)).toEqual(Array.from({ length: 100 }, (_, at) => at + 2));
});

test("a slow or a late tick outlives the window, and their number is bounded", () => {
  const { profiler, tick } = bench({ keptTicks: 4 });
  tick({ quick: 1, heavy: 30 });
  tick({ quick: 1, heavy: 1 }, { lateMs: 60 });
  for (let n = 0; n < 10; n++) tick({ quick: 2, heavy: 2 });
  expect(profiler.slowFrames.map((frame) => describeTick(reportOf(profiler, frame)))).toEqual([
    "Tick 1 took 31 ms, 0.00 ms late. Costliest: system heavy (30 ms).",
    "Tick 2 took 2.00 ms, 60 ms late. Costliest: system quick (1.00 ms).",
  ]);
  for (let n = 0; n < 300; n++) tick({ quick: 1, heavy: 30 });
  expect([profiler.slowFrames.length, profiler.totals.slowTicks]).toEqual([200, 302]);
});

test("many small charges add up, however many there are, and none passes to the next tick", () => {
  const { profiler, tick } = bench();
  const small = Array.from({ length: 20_000 }, () => ["player", "Chatty", 0.125]);
  tick({}, { charges: [["player", "Once", 100], ...small] });
  tick({}, { charges: [["zone", "Isle", 40]] });
  expect(profiler.slowFrames.map(({ costliest }) => costliest)).toEqual([
    {
      player: [
        { name: "Chatty", ms: 2500, calls: 20_000 },
        { name: "Once", ms: 100, calls: 1 },
      ],
    },
    { zone: [{ name: "Isle", ms: 40, calls: 1 }] },
  ]);
});

test("a collection that is reported afterwards lands on the tick that it held up", () => {
  const { profiler, clock, tick } = bench();
  for (let n = 0; n < 3; n++) tick({ only: 10 });
  profiler.noteCollection(profiler.frames()[1].startedMs + 1, 4);
  profiler.noteCollection(clock.ms + 1, 7);
  tick({ only: 10 });
  expect(profiler.frames().map(({ gcMs }) => gcMs)).toEqual([0, 4, 0, 7]);
});

test("a tail keeps its newest entries, and gives those not yet seen", () => {
  const tail = new Tail(3);
  for (const text of "abcde") tail.add({ text });
  const after = (serial) =>
    tail
      .after(serial)
      .map(({ text }) => text)
      .join("");
  expect([after(0), after(4), after(5), after(99)]).toEqual(["cde", "e", "", "cde"]);
});
