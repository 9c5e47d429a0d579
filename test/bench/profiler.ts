// The profiler's share of a tick: node test/run.mjs test/bench/profiler.ts [PLAYERS]
// The same world takes metered and unmetered ticks in a random order. Nothing is sent, so a real tick is dearer, and
// the profiler's share of it smaller.
import { createRandom, idleMeter, Profiler } from "@shardwright/engine";
import { standingAt } from "@shardwright/systems/core/geometry";
import { tick } from "@shardwright/systems/game";
import { createScenario } from "@shardwright/systems/testing/scenario";

const TICKS = 5000;
const WARM_UP = 1000;
/** Each player reports its place five times a second. */
const TICKS_PER_MOVE = 4;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
/** CPU time, so that a busy machine does not decide the outcome. */
function cpuMicros() {
  const { user, system } = process.cpuUsage();
  return user + system;
}
const ignore = () => {};

function measure(count) {
  const { world, join } = createScenario();
  const placeOf = (n, step) => ({ x: (n % 25) * 40 + Math.sin(step / 20) * 30, y: 0, z: Math.floor(n / 25) * 40 });
  const players = Array.from({ length: count }, (_, n) => join({ name: `Player${n}`, at: placeOf(n, 0) }));
  world.wire = { send: ignore, flush: ignore, spawns: { define: ignore, patch: ignore, move: ignore, forget: ignore } };
  const [profiler, random] = [new Profiler({ stepMs: 50 }), createRandom(1)];
  const times = { metered: [], plain: [] };
  for (let step = 0; step < TICKS; step++) {
    const inputs = players.flatMap(({ session }, n) =>
      (n + step) % TICKS_PER_MOVE
        ? []
        : { kind: "request", session, request: { type: "move", ...standingAt(placeOf(n, step)) } },
    );
    const isMetered = random.chance(50);
    world.meter = isMetered ? profiler : idleMeter;
    const started = cpuMicros();
    if (isMetered) profiler.beginTick(step, 0);
    tick(world, world.clock.nowMs + 50, inputs);
    if (isMetered) profiler.endTick();
    if (step >= WARM_UP) times[isMetered ? "metered" : "plain"].push(cpuMicros() - started);
  }
  const [plain, metered] = [median(times.plain), median(times.metered)];
  const cost = metered - plain;
  console.log(
    `${count} players: the median tick takes ${plain.toFixed(0)} µs, and the profiler adds ${cost.toFixed(0)} µs: ` +
      `${((100 * cost) / plain).toFixed(1)}% of that, and ${(cost / 500).toFixed(2)}% of the 50 ms step`,
  );
}

for (const count of [0, Number(process.argv[2] ?? 500)]) measure(count);
