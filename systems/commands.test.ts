import { contentFrom } from "@shardwright/content";
import { starterWorld } from "@shardwright/starter-world";
import fc from "fast-check";
import { expect, test } from "vitest";
import { usageOf } from "./core/arguments.ts";
import { createScenario } from "./testing/scenario.ts";

const content = contentFrom({}, { packs: [starterWorld] });
const BAD = ["x".repeat(3000), '""', '"open', "many", "-99999999999999", "99999999999999999999999", "1.5x"];
const GOOD = ["1", "x", "2026-01-01"];

function staff() {
  const services = { editContent: () => ({ ok: false, errors: 1, warnings: 0, faults: [] }) };
  const scenario = createScenario({ content, services, tunables: { "Chat.FloodLines": 1e6 } });
  const ann = scenario.join({ status: 200 });
  const { world } = scenario;
  const state = () =>
    JSON.stringify([
      [...world.rules.parts.values()].map(({ save }) => save(world, ann.eid)),
      [...scenario.store.records],
    ]);
  return { ...scenario, ann, state, commands: [...new Set(world.rules.commands.values())] };
}

/** Lines in which one argument is bad and those before it are good, then lines with too few and too many. */
function badLines({ name, args }) {
  const kinds = Object.values(args);
  const good = kinds.map((kind) => kind.choices?.[0] ?? GOOD.find((text) => kind.parse(text) !== undefined) ?? "1");
  const isBad = (kind, text) => (text.startsWith('"') && !kind.isRest) || kind.parse(text) === undefined;
  const needed = kinds.filter((kind) => !kind.isOptional).length;
  return [
    ...kinds.flatMap((kind, at) => BAD.filter((text) => isBad(kind, text)).map((text) => [...good.slice(0, at), text])),
    ...(needed > 0 ? [good.slice(0, needed - 1)] : []),
    ...(kinds.at(-1)?.isRest ? [] : [[...good, "surplus"]]),
  ].map((words) => [`/${name}`, ...words].join(" "));
}

test("every command answers an over-long, empty, quoted, non-numeric, negative or missing argument with its usage", () => {
  const { ann, state, commands } = staff();
  const before = state();
  for (const command of commands) {
    const lines = badLines(command);
    expect(lines, command.name).not.toEqual([]);
    for (const line of lines) expect(ann.command(line), line.slice(0, 80)).toContain(`Usage: ${usageOf(command)}`);
  }
  expect(state()).toBe(before);
});

test("no staff command runs without its status", () => {
  const { join, commands } = staff();
  const bob = join();
  for (const { name, status } of commands.filter((command) => command.status > 0)) {
    expect(bob.command(`/${name} 1`)).toBe(`/${name} needs admin status ${status}.`);
  }
});

test("no line that a client can type faults the server", () => {
  const { ann, commands, logged } = staff();
  const staying = commands.filter(({ name }) => !/^(zone|camp|quit|kick|ban|asplayer|role|drain)$/.test(name));
  const word = fc.oneof(
    fc.constantFrom(
      "0",
      "1",
      "2",
      "-1",
      "100",
      "255",
      "4294967295",
      "Ann",
      "General",
      '"a b"',
      "__proto__",
      "constructor",
      "on",
    ),
    fc.string({ unit: "binary-ascii", maxLength: 6 }),
  );
  const property = fc.property(fc.constantFrom(...staying), fc.array(word, { maxLength: 4 }), ({ name }, words) => {
    ann.command(`/${name} ${words.join(" ")}`);
    expect(logged.filter(({ type }) => type === "error")).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 3000) });
});
