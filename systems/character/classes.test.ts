import { contentFrom } from "@shardwright/content";
import { expect, test } from "vitest";
import { createScenario } from "../testing/scenario.ts";
import {
  archetypeOf,
  className,
  descendantsOf,
  findClass,
  mainAttributeOf,
  obstacleToAdvancing,
  pathOf,
  profileOf,
  recommendClasses,
} from "./classes.ts";

const content = contentFrom();
const idsOf = (entries) => entries.map(({ id }) => id);
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

test("CL-1: ids 0 to 44 are adventure classes, 45 to 57 tradeskill, and no other is valid", () => {
  expect(idsOf(content.classes.filter(({ type }) => type === "adventure"))).toEqual(range(0, 44));
  expect(idsOf(content.classes.filter(({ type }) => type === "tradeskill"))).toEqual(range(45, 57));
  expect(findClass(content, "58")).toBeUndefined();
});

test("CL-2: a class is found whatever its spacing and case, and prints in three forms", () => {
  for (const text of ["9", "Shadowknight", "shadow_knight", "SHADOW - KNIGHT"])
    expect(findClass(content, text).id).toBe(9);
  expect(["display", "upper", "lower"].map((form) => className(content, 3, form))).toEqual([
    "Guardian",
    "GUARDIAN",
    "guardian",
  ]);
  expect(content.classes.filter(({ description }) => !/^.+$/.test(description))).toEqual([]);
});

test("CL-3: aliases find their classes", () => {
  const aliases = {
    ...{ SK: 9, "Dark Knight": 9, Illy: 26, Illusion: 26, Conj: 29, Conjurer: 29, Necro: 30, Nec: 30 },
    ...{ Swash: 33, Swashy: 33, Troub: 36, Troubadour: 36, BL: 42, WS: 52 },
  };
  for (const [alias, id] of Object.entries(aliases)) expect(findClass(content, alias).id).toBe(id);
});

test("CL-4: paths, archetypes and descendants follow the tree", () => {
  expect(pathOf(content, 3)).toEqual([0, 1, 2, 3]);
  expect(pathOf(content, 44)).toEqual([0, 11, 43, 44]);
  expect([0, 3, 10, 42, 57].map((id) => archetypeOf(content, id))).toEqual([0, 1, 1, 31, 45]);
  expect(idsOf(descendantsOf(content, 1))).toEqual(range(2, 10));
  expect(descendantsOf(content, 3)).toEqual([]);
});

test("CL-5: a class changes only to a descendant, and refusals come in order", () => {
  expect(obstacleToAdvancing(content, 1, 3)).toBeUndefined();
  expect(obstacleToAdvancing(content, 2, 99)).toMatch(/no class/);
  expect(obstacleToAdvancing(content, 2, 2)).toMatch(/already/);
  expect(obstacleToAdvancing(content, 2, 12)).toMatch(/no deeper/);
  expect(obstacleToAdvancing(content, 2, 13)).toMatch(/another branch/);
});

test("CL-7: a profile is 50 in each attribute plus the modifiers along the path", () => {
  expect(profileOf(content, 0)).toEqual({ str: 50, sta: 50, agi: 50, wis: 50, int: 50 });
  expect(profileOf(content, 3)).toEqual({ str: 57, sta: 57, agi: 50, wis: 50, int: 47 });
  expect(profileOf(content, 26)).toEqual({ str: 47, sta: 48, agi: 51, wis: 53, int: 57 });
  expect([3, 13, 23, 33].map((id) => mainAttributeOf(content, id))).toEqual(["str", "wis", "int", "agi"]);
});

test("CL-11: the races have the client's ids", () => {
  expect(content.races.ids()).toEqual(range(0, 20));
  expect([0, 9, 16, 20].map((id) => content.races.get(id).name)).toEqual(["Barbarian", "Human", "Fae", "Aerakyn"]);
});

test("CL-12: races are good, evil or neutral", () => {
  const on = (side) => idsOf(content.races.filter(({ alignment }) => alignment === side));
  expect(on("good")).toEqual([2, 4, 7, 8, 15, 16]);
  expect(on("evil")).toEqual([1, 10, 12, 13, 14, 17, 18]);
});

test("CL-13: /classes lists, describes, searches, picks and counts", () => {
  const scenario = createScenario({ content: contentFrom({ zones: [{ id: 1, name: "Meadow", file: "meadow" }] }) });
  scenario.join({ classId: 3 });
  expect(scenario.console("classes list tradeskill").split(", ")).toHaveLength(13);
  expect(scenario.console("classes info guardian")).toMatch(
    /adventure.*\nPath: Commoner > Fighter > Warrior > Guardian\nProfile: STR 57.*INT 47\nUses: 1/,
  );
  expect(scenario.console("classes progression Warrior")).toContain("Guardian (3), Berserker (4)");
  expect(scenario.console("classes search swashy")).toBe("Swashbuckler (33)");
  expect(Number(/\d+/.exec(scenario.console("classes random"))[0])).toBeLessThan(45);
  expect(Number(/\d+/.exec(scenario.console("classes random tradeskill"))[0])).toBeGreaterThan(44);
  expect(scenario.console("classes stats")).toMatch(/adventure 45, tradeskill 13\n.*Fighter 10.*\nMost used: Guardian/);
  expect(scenario.console("classes stats reset")).toContain("Most used: none");
});

test("CL-14: recommendations fall back to the classes in use, and then to four staples", () => {
  expect(recommendClasses(content, { archetype: 1 }, [])).toEqual(range(1, 10));
  expect(recommendClasses(content, { type: "tradeskill" }, [])).toEqual(range(45, 57));
  expect(recommendClasses(content, { stat: "agi" }, [])).toEqual(range(31, 42));
  expect(recommendClasses(content, {}, [7, 3])).toEqual([3, 7]);
  expect(recommendClasses(content, {}, [])).toEqual([2, 12, 23, 32]);
});
