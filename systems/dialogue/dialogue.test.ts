import { expect, test } from "vitest";
import { despawn, spawnIdOf } from "../core/spawns.ts";
import { createScenario } from "../testing/scenario.ts";
import { askForText, openDialogue } from "./dialogue.ts";

function talking() {
  const pack = { spawns: [{ id: 1, name: "Quill" }], placements: [{ id: 1, zone: 1, spawns: 1, x: 2 }] };
  const scenario = createScenario({ pack });
  const { world, settle } = scenario;
  const ann = scenario.join();
  const [partner] = scenario.spawnsNamed("Quill");
  const heard = [];
  const cleanUp = () => heard.push("clean-up");
  function open(extra = {}) {
    const choices = ["Yes", "No"].map((text) => ({ text, chosen: () => heard.push(text) }));
    openDialogue(world, ann.eid, { partner, text: "Well?", choices, cleanUp, ...extra });
    settle();
    return ann.take("dialogue")[0];
  }
  const choose = ({ dialogueId }, choice) => ann.request({ type: "dialogueChoice", dialogueId, choice });
  return { ...scenario, ann, partner, heard, cleanUp, open, choose };
}

test("SC-8: only an offered choice of the present dialogue counts, and only once", () => {
  const { open, choose, heard, world, partner } = talking();
  const voice = { file: "hello.mp3", key1: 1, key2: 2 };
  const [first, second] = [open({ partner: undefined }), open({ voice })];
  expect(first.speaker).toBe(0);
  expect(second).toMatchObject({ speaker: spawnIdOf(world, partner), choices: ["Yes", "No"], voice });
  choose(first, 0);
  choose(second, 2);
  choose(second, 1);
  choose(second, 0);
  expect(heard).toEqual(["clean-up", "No"]);
});

test.each([
  ["closing it", ({ ann }, { dialogueId }) => ann.request({ type: "dialogueDismissed", dialogueId })],
  ["answering from afar", ({ ann, choose }, shown) => [ann.moveTo({ x: 50 }), choose(shown, 0)]],
  ["the partner's going", ({ world, partner }) => despawn(world, partner)],
  ["logging out", ({ ann }) => ann.disconnect()],
])("SC-8: %s runs the clean-up", (_, end) => {
  const scene = talking();
  end(scene, scene.open());
  expect(scene.heard).toEqual(["clean-up"]);
});

test("SC-8: typed input is bounded", () => {
  const { world, ann, heard, cleanUp, settle } = talking();
  askForText(world, ann.eid, { text: "Name?", maxLength: 5, cleanUp, answered: (text) => heard.push(text) });
  settle();
  const [{ accept, cancel }] = ann.take("prompt");
  expect(ann.command(`${accept.command} Perrin`)).toMatch(/5 characters at most/);
  ann.command(`${accept.command} Al B`);
  expect(ann.command(cancel.command)).toMatch(/Nobody is waiting/);
  expect(heard).toEqual(["Al B"]);
});
