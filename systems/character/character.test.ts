import { expect, test } from "vitest";
import { infoOf } from "../core/spawns.ts";
import { createScenario } from "../testing/scenario.ts";
import { advanceClass } from "./class-changes.ts";
import { giveExperience } from "./experience.ts";
import { statsOf } from "./stats.ts";
import { grantTitle } from "./titles.ts";

const firstOf = (messages, wanted) => messages.find(({ type }) => type === wanted);
const lastSheet = (player) => player.take("sheet").at(-1).sheet;

function start(options = {}, fields = {}) {
  const scenario = createScenario(options);
  return { ...scenario, ann: scenario.join({ status: 200, ...fields }) };
}

test("CL-5: /class takes any known class at status 10, but advancing goes only down the tree", () => {
  const { ann, join, store } = start({}, { status: 10 });
  expect(ann.command("/class 99")).toMatch(/no class/);
  ann.command("/class Priest");
  expect(store.characters.get(ann.characterId).classId).toBe(11);
  const admin = join({ status: 100 });
  admin.target(ann.eid);
  expect(admin.command("/advanceclass Guardian")).toMatch(/another branch/);
  admin.command("/advanceclass Templar");
  ann.command("/class 52");
  expect(lastSheet(ann)).toMatchObject({
    adventure: { classPath: [11, 12, 13] },
    tradeskill: { classPath: [45, 50, 52] },
  });
  expect(join().command("/class 1")).toMatch(/needs admin status 10/);
});

test("CL-6: any race may take any adventure class", () => {
  const { ann, world } = start({}, { race: 14, classId: 0 });
  advanceClass(world, ann.eid, 10);
  expect(infoOf(world, ann.eid).classId).toBe(10);
  expect(world.content.races.filter(({ classes }) => classes.length > 0)).toEqual([]);
});

test("CL-8: a new character takes the starting details that fit it best, or else its class's profile", () => {
  const startingDetails = [
    { id: 1, race: "Dwarf", stats: { str: 22, heat: 3 }, coin: 150 },
    { id: 2, race: "Dwarf", class: "Priest", stats: { str: 11 } },
  ];
  const { join } = createScenario({ pack: { startingDetails } });
  const sheetOf = (fields) => firstOf(join(fields).loading, "sheet").sheet;
  expect(sheetOf({ race: 2 })).toMatchObject({ baseStats: { str: 22, heat: 3 }, coin: 150 });
  expect(sheetOf({ race: 2, classId: 13 }).baseStats.str).toBe(11);
  expect(sheetOf({ race: 9 }).baseStats).toMatchObject({ str: 57, sta: 57, int: 47 });
});

test("CL-9: base health and power follow the level", () => {
  const { ann, world } = start({ pack: { startingDetails: [{ id: 1, stats: { str: 20, sta: 20, health: 999 } }] } });
  expect(firstOf(ann.loading, "sheet").sheet.baseStats).toMatchObject({ health: 42, power: 47 });
  expect(statsOf(world, ann.eid)).toMatchObject({ health: 102, power: 107 });
  ann.command("/level 7");
  expect(lastSheet(ann).baseStats).toMatchObject({ health: 138, power: 147 });
});

test("CL-10: levels cost their rows, surplus carries over, and experience ends at the cap", () => {
  const { ann, world } = start({ tunables: { "Player.MaxLevel": 4 } });
  ann.command("/givexp 599");
  expect(lastSheet(ann).adventure).toMatchObject({ level: 1, experience: 599, needed: 600 });
  expect(ann.command("/givexp 851")).toContain("level is now 3");
  expect(lastSheet(ann).adventure).toMatchObject({ level: 3, experience: 50 });
  ann.command("/givexp 1000000");
  expect(lastSheet(ann).adventure).toMatchObject({ level: 4, experience: 0 });
  expect(giveExperience(world, ann.eid, 5)).toBe(0);
  expect(ann.command("/level 5")).toBe("The highest level is 4.");
});

test("a new level and coin are told only once they are stored", () => {
  const { ann, store, settle } = start();
  store.isDown = true;
  expect([ann.command("/level 2"), ann.command("/givecoin 5")]).toEqual(["", ""]);
  expect(ann.take("sheet")).toEqual([]);
  store.isDown = false;
  settle();
  expect(lastSheet(ann)).toMatchObject({ coin: 5, adventure: { level: 2 } });
  expect(store.characters.get(ann.characterId)).toMatchObject({ level: 2, parts: { coin: 5 } });
});

test("the sheet is sent only when it changes", () => {
  const { ann, wait } = start();
  ann.command("/level 1");
  expect(ann.command("/takecoin 1")).toMatch(/only 0 copper/);
  wait(5);
  expect(ann.take("sheet")).toEqual([]);
});

test("skills come with the class, and those that grow follow the level", () => {
  const skills = [
    { id: 1, name: "Slashing", type: 1 },
    { id: 2, name: "Swimming", type: 12 },
    { id: 3, name: "Ministration", type: 2 },
  ];
  const startingSkills = [1, 2].map((id) => ({ id, skill: id })).concat({ id: 3, skill: 3, class: "Priest" });
  const { ann } = start({ pack: { skills, startingSkills } });
  expect(firstOf(ann.loading, "skillBook").skills.map(({ id }) => id)).toEqual([1, 2]);
  ann.command("/level 4");
  ann.command("/class Templar");
  expect(
    ann
      .take("skillBook")
      .at(-1)
      .skills.map(({ max }) => max),
  ).toEqual([20, 5, 20]);
});

test("CL-15: quickbars, titles, experience and coin are there at the next login", () => {
  const { ann, world } = start({
    pack: { startingQuickbar: [0, 1].map((slot) => ({ id: slot, slot, type: 4, text: "attack" })) },
  });
  const button = { bar: 2, slot: 3, kind: 4, id: 0, tier: 0, icon: 9, backdrop: 0, text: "sit" };
  grantTitle(world, ann.eid, "the Bold", false);
  expect(ann.command("/title setprefix 0")).toMatch(/no prefix/);
  for (const line of ["/title setsuffix 0", "/givexp 40", "/givexp 150 tradeskill", "/givecoin 10203"])
    ann.command(line);
  ann.request({ type: "setButton", button });
  ann.request({ type: "setButton", button: { ...button, bar: 4e9 } });
  ann.request({ type: "clearButton", bar: 0, slot: 0 });
  ann.disconnect();
  ann.connect();
  expect(firstOf(ann.loading, "quickbar").buttons).toMatchObject([{ bar: 0, slot: 1 }, button]);
  expect(infoOf(world, ann.eid).suffix).toBe("the Bold");
  expect(firstOf(ann.loading, "sheet").sheet).toMatchObject({
    coin: 10203,
    adventure: { experience: 40 },
    tradeskill: { level: 2, experience: 50 },
  });
});
