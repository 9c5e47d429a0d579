// The profiler's share of a tick: node test/run.mjs test/bench/profiler.ts [PLAYERS]
// Of each pair of ticks, one is metered, by lot. Nothing is sent, so a real tick is dearer, and the share smaller.
import { createRandom, idleMeter, Profiler } from "@shardwright/engine";
import { standingAt } from "@shardwright/systems/core/geometry";
import { tick } from "@shardwright/systems/game";
import { createScenario } from "@shardwright/systems/testing/scenario";

const TICKS = 9000;
const WARM_UP = 1000;
/** Each player reports its place five times a second. */
const TICKS_PER_MOVE = 4;

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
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
  let isMetered = false;
  for (let step = 0; step < TICKS; step++) {
    const inputs = players.flatMap(({ session }, n) =>
      (n + step) % TICKS_PER_MOVE
        ? []
        : { kind: "request", session, request: { type: "move", ...standingAt(placeOf(n, step)) } },
    );
    isMetered = step % 2 === 0 ? random.chance(50) : !isMetered;
    world.meter = isMetered ? profiler : idleMeter;
    const started = cpuMicros();
    if (isMetered) profiler.beginTick(step, 0);
    tick(world, world.clock.nowMs + 50, inputs);
    if (isMetered) profiler.endTick();
    if (step >= WARM_UP) times[isMetered ? "metered" : "plain"].push(cpuMicros() - started);
  }
  const plain = quantile(times.plain, 0.5);
  const costs = times.metered.map((micros, pair) => micros - times.plain[pair]);
  const cost = quantile(costs, 0.5);
  const doubt = 1 / Math.sqrt(costs.length); // About 95% confidence, for a median.
  console.log(
    `${count} players: the median tick takes ${plain} µs. The profiler adds ${cost} µs ` +
      `(${quantile(costs, 0.5 - doubt)} to ${quantile(costs, 0.5 + doubt)}), or ${((100 * cost) / plain).toFixed(1)}%.`,
  );
}

for (const count of [0, Number(process.argv[2] ?? 500)]) measure(count);
