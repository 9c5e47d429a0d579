import fc from "fast-check";
import { expect, test } from "vitest";
import { say } from "../chat/speech.ts";
import { on } from "../core/feature.ts";
import { createScenario } from "../testing/scenario.ts";
import { knows, languageForgotten, languageLearned, languageUsed } from "./knowledge.ts";
import { scramble } from "./scramble.ts";

const [HUMAN, DWARF, DWARVEN] = [9, 2, 3];

function meeting(options) {
  const scenario = createScenario(options);
  const [ann, bob] = [scenario.join({ race: HUMAN }), scenario.join({ race: DWARF })];
  bob.command("/set_language dwarven");
  return { ...scenario, ann, bob };
}

test("LA-1 ids follow the table, and Common is 0", () => {
  const { languages } = createScenario().world.content;
  expect([0, 3, 44].map((id) => languages.get(id).name)).toEqual(["Common", "Dwarven", "Gymy"]);
  expect(languages.has(45)).toBe(false);
});

test("LA-2 names are unique, a character knows a limited number, and an id above 255 cannot be spoken", () => {
  const { ann, console } = meeting({
    pack: { languages: [{ id: 300, name: "Old" }] },
    tunables: { "Language.MaxKnown": 2 },
  });
  expect(console("/language add 99 DWARVEN")).toBe("Language 3 is Dwarven already.");
  console("/language teach Ann Old");
  expect(ann.command("/set_language 300")).toBe("Old cannot be spoken.");
  expect(console("/language teach Ann Dwarven")).toBe("No more languages can be learned.");
});

test("LA-3 everyone knows Common, speaks it at first, and cannot forget it", () => {
  const { ann, console } = meeting();
  expect(ann.command("/set_language")).toBe("You speak Common.");
  expect(console("/language forget Ann Common")).toBe("Common cannot be forgotten.");
});

test("LA-4 a new character knows its race's language, or its city's", () => {
  const { join, world } = createScenario();
  const known = Array.from(
    { length: 21 },
    (_, race) => [...world.components.Tongues[join({ race }).eid].known][0] ?? 0,
  );
  expect(known).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 12, 13, 14, 26, 15, 16, 35, 2, 36, 0, 0]);
  const pack = { startingLanguages: [{ id: 900, city: 2, language: 10 }] };
  const byCity = createScenario({ pack, tunables: { "World.StartingZoneLanguages": true } });
  expect(byCity.join({ race: DWARF, startingCity: 2 }).command("/languages")).toBe("You know Common, Lucanic.");
});

test("LA-5 learning, speaking and forgetting are refused with their cause; forgetting the spoken one selects Common", () => {
  const { ann, bob, console } = meeting();
  expect(console("/language teach Bob Dwarven")).toBe("Dwarven is known already.");
  expect(console("/language teach Bob 999")).toBe('There is no language "999".');
  expect(ann.command("/set_language 3")).toBe("You do not know Dwarven.");
  expect(console("/language forget Ann 3")).toBe("Dwarven is not known.");
  console("/language forget Bob 3");
  expect(bob.take("languages").at(-1)).toEqual({ type: "languages", known: [], speaking: 0 });
});

test("LA-6 known and spoken languages are stored before they are told, and sent at login", () => {
  const { bob, store, console, settle } = meeting();
  bob.take();
  store.isDown = true;
  console("/language teach Bob Kerran");
  expect(bob.take("languages")).toEqual([]);
  store.isDown = false;
  settle();
  const expected = { type: "languages", known: [DWARVEN, 13], speaking: DWARVEN };
  expect(bob.take("languages")).toEqual([expected]);
  expect(createScenario({ store }).join({ name: "Bob" }).loading).toContainEqual(expected);
});

test("LA-7 only those who know the language get the text, and a word sounds the same after a restart", () => {
  const { ann, bob, store } = meeting();
  bob.command("/say Strike the earth!");
  expect(bob.take("chat")).toMatchObject([{ text: "Strike the earth!", understood: true, language: DWARVEN }]);
  const [heard] = ann.take("chat");
  expect(heard).toMatchObject({ text: expect.stringMatching(/^(?!Strike)\w{6} \w{3} \w{5}!$/), understood: false });
  const later = meeting({ store, seed: 9 });
  later.bob.command("/tell Cyd earth");
  expect(later.ann.take("chat")[0].text).toBe(heard.text.slice(11, 16));
});

test("LA-8 scrambling changes every letter at 0 and none at 1, and keeps all else", () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(..."abXyÉñ ,.!7'") }), fc.nat(), (text, key) => {
    const heard = scramble(text, key);
    expect([...heard].map((letter, at) => letter === text[at])).toEqual(
      [...text].map((letter) => !/\p{L}/u.test(letter)),
    );
    expect(scramble(text, key, 1)).toBe(text);
  });
  fc.assert(property, { seed: 1 });
  const [first, second] = scramble("stone Stone", 5).toLowerCase().split(" ");
  expect(first).toBe(second);
  expect(scramble("stone", 6)).not.toBe(first);
});

test("LA-9 an NPC speaks the first of its languages, or Common", () => {
  const spawns = [
    { id: 1, name: "miner", languages: [DWARVEN, 13] },
    { id: 2, name: "guard" },
  ];
  const placements = [1, 2].map((id) => ({ id, zone: 1, spawns: [{ spawn: id }] }));
  const { world, ann, spawnsNamed, settle } = meeting({ pack: { spawns, placements } });
  for (const name of ["miner", "guard"]) say(world, spawnsNamed(name)[0], "Halt");
  settle();
  expect(ann.take("chat")).toMatchObject([
    { language: DWARVEN, understood: false },
    { language: 0, text: "Halt" },
  ]);
  expect(knows(world, spawnsNamed("miner")[0], 13)).toBe(true);
});

test("LA-10 learning, forgetting and use are events, and are counted", () => {
  const events = [];
  const listeners = [languageLearned, languageForgotten, languageUsed].map((topic) =>
    on(topic, () => events.push(topic)),
  );
  const { bob, console } = meeting({ scripts: [{ name: "ear", listeners }] });
  console("/language teach Ann 5");
  console("/language forget Ann 5");
  bob.command("/say Ho");
  expect(events).toEqual([languageLearned, languageForgotten, languageUsed]);
  expect(console("/language stats")).toMatch(/Languages: 45\n.*Common: 1\nLookups: 3\nLines in Dwarven: 1/);
});

test("LA-11 staff look languages up, and add and remove any but Common", () => {
  const edits = [];
  const editContent = (request) => edits.push(...request.edits) && { ok: true, changes: {} };
  const { console } = createScenario({ services: { editContent } });
  expect([console("/language info dwarven"), console("/language search WARV")]).toEqual(
    Array(2).fill("3 Dwarven, used 0 times"),
  );
  expect(console("/language list").split("\n")).toHaveLength(45);
  expect(console("/language remove 0")).toBe("Common cannot be removed.");
  console("/language add 50 High Gnoll");
  console("/language remove 3");
  expect(edits).toMatchObject([{ entry: { id: 50, name: "High Gnoll" } }, { action: "remove", id: 3 }]);
});

test("hearing a language teaches it, if a designer allows that", () => {
  const hear = (growth, lines) => {
    const { ann, bob } = meeting({ tunables: { "Language.GrowthPerLine": growth } });
    for (let line = 0; line < lines; line++) bob.command(`/say ${"granite ".repeat(3)}and basalt`);
    return ann.take("chat").map(({ text }) => text);
  };
  expect(new Set(hear(0, 5)).size).toBe(1);
  const heard = hear(0.25, 5);
  expect(new Set(heard).size).toBeGreaterThan(2);
  expect(heard[4]).toBe("granite granite granite and basalt");
});

test("a language that a reload removes is kept, and returns with it", () => {
  const pack = { languages: [{ id: 60, name: "Old" }] };
  const { ann, console, reload } = meeting({ pack });
  console("/language teach Ann Old");
  ann.command("/set_language Old");
  reload({});
  expect(ann.take("languages").at(-1)).toMatchObject({ known: [], speaking: 0 });
  reload(pack);
  expect(ann.take("languages").at(-1)).toMatchObject({ known: [60], speaking: 60 });
});
