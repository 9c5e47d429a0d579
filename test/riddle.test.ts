import { openContent } from "@shardwright/content";
import { checkScripts, createScripting } from "@shardwright/scripting";
import { starterWorld } from "@shardwright/starter-world";
import { coinOf } from "@shardwright/systems/character/coin";
import { createScenario } from "@shardwright/systems/testing/scenario";
import { expect, onTestFinished, test } from "vitest";

test("the starter world's scripts need nothing missing, and its riddler pays once", async () => {
  const live = await openContent({ packs: [starterWorld], watch: false });
  onTestFinished(() => live.close());
  const { content } = live;
  expect(await checkScripts(content.scripts.list())).toEqual([]);

  const { world, join, wait, spawnsNamed } = createScenario({ content, scripts: (await createScripting()).features });
  const ann = join({ name: "Ann", zoneId: content.zones.named("TrainingIsle").id, at: { x: -18, y: -4.2, z: 192 } });
  const heard = () => ann.take("chat").flatMap(({ from, text }) => (from === "Old Nessa" ? text : []));
  const guess = (answer) => {
    ann.command("/hail");
    ann.request({ type: "dialogueChoice", dialogueId: ann.take("dialogue")[0].dialogueId, choice: 0 });
    return ann.command(`${ann.take("prompt")[0].accept.command} ${answer}`);
  };
  const before = coinOf(world, ann.eid);
  wait(0.5);
  ann.target(spawnsNamed("Old Nessa")[0]);
  guess("a crab");
  wait(5.5);
  expect(heard()).toEqual([
    expect.stringContaining("riddles"),
    "No, no. Think on it.",
    expect.stringContaining("boots"),
  ]);
  expect(guess("The Tide!")).toContain("10 copper");
  ann.command("/hail");
  expect([ann.take("dialogue"), coinOf(world, ann.eid) - before]).toEqual([[], 10]);
});
