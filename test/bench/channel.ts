// What a line to a channel of 1,000 members costs the tick, up to the workers' ring: node test/run.mjs test/bench/channel.ts
import { createRing, RingReader, RingWriter } from "@shardwright/engine";
import { createWire } from "@shardwright/gateway/testing";
import { createScenario } from "@shardwright/systems/testing/scenario";

const [MEMBERS, LINES, RACES] = [1000, 2000, 21];
const SYSTEMS_OF_A_LINE = new Set(["input", "requests", "outbox", "flush"]);

let spentMs = 0;
const meter = {
  start: () => performance.now(),
  charge() {},
  system(name, started) {
    if (SYSTEMS_OF_A_LINE.has(name)) spentMs += performance.now() - started;
  },
};
// Out of each other's sight, so that the line is all that is sent.
const scenario = createScenario({ meter, pack: { channels: [{ id: 1, name: "General" }] } });
const members = Array.from({ length: MEMBERS }, (_, at) =>
  scenario.join({ race: at % RACES, parts: { place: { x: at * 400, y: 0, z: 0 } } }),
);
for (const member of members) {
  const [native = 0] = scenario.world.components.Tongues[member.eid].known;
  member.inject({ type: "command", name: "set_language", rest: `${native}` });
  member.inject({ type: "command", name: "joinchannel", rest: "General" });
}
scenario.settle();

const ring = createRing(1 << 20);
const [output, reader] = [new RingWriter(ring), new RingReader(ring)];
Object.assign(scenario.world.wire, createWire([{ output, flush: () => output.publish(0) }]));
let records = 0;
const costs = Array.from({ length: LINES }, (_, line) => {
  members[line % MEMBERS].inject({
    type: "command",
    name: "tellchannel",
    rest: `General Line ${line} of some usual length.`,
  });
  spentMs = 0;
  scenario.step();
  reader.read(0, () => records++);
  return spentMs;
}).sort((a, b) => a - b);

const at = (share) => costs[Math.floor(share * LINES)].toFixed(3);
console.log(
  `A line to ${MEMBERS} members: median ${at(0.5)} ms, p99 ${at(0.99)} ms, ${(records / LINES).toFixed(2)} messages encoded`,
);
