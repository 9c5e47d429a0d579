import { expect, test } from "vitest";
import { compareFields, missingSubjects, orderFaults, populationFaults } from "./findings.ts";

const messages = (...names) => names.map((name) => ({ name }));

test("a field that only EQ2Emu sets is found, in lists too", () => {
  const theirs = { level: 3, race: 2, color: [0, 9, 0], gear: [{ model: 0 }, { model: 5 }], idle: 0, same: 1 };
  const ours = { level: 0, race: 4, color: [0, 0, 0], gear: [], idle: 0, same: 1 };
  const { findings } = compareFields([{ subject: "npc", theirs, ours }]);
  expect(findings.map(({ kind, field }) => `${kind} ${field}`)).toEqual([
    "zero npc.level",
    "differs npc.race",
    "zero npc.color",
    "zero npc.gear.model",
  ]);
});

test("a missing message, one out of order, a missing subject and a crowded zone are faults", () => {
  expect(orderFaults(messages("A", "B", "A"), messages("A", "X", "B"))).toEqual([]);
  expect(orderFaults(messages("A", "B", "C"), messages("B", "A"))).toEqual(["C is never sent", "B comes before A"]);
  expect(missingSubjects([{ subject: "npc" }])).toContain("sign");
  const ghost = "OP_EqCreateGhostCmd";
  expect(populationFaults(messages(ghost), messages(ghost, ghost))).toHaveLength(1);
});
