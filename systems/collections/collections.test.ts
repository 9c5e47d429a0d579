import { expect, test } from "vitest";
import { on } from "../core/feature.ts";
import { countItem } from "../items/inventory.ts";
import { BAG, HERB, RING, SHIELD, SWORD } from "../items/testing/goods.ts";
import * as events from "./events.ts";
import { grantPiece } from "./journal.ts";
import { percentFound } from "./progress.ts";
import { atCollector, COCKLE, COLLECTIONS, FEATHER, FINDS, SHELLS, WHELK } from "./testing/collector.ts";

const lastJournal = (player) => player.take("collections").at(-1).collections;

test("CO-1: the journal shows a collection's name, category, level and ordered pieces", () => {
  const { ann, add } = atCollector();
  add(SHELLS, COCKLE);
  const pieces = [
    { name: "a whelk", found: false },
    { name: "a cockle", found: true },
  ];
  expect(lastJournal(ann)).toMatchObject([{ id: SHELLS, name: "Shells", category: "Shore", level: 1, pieces }]);
  expect(() => atCollector({ collections: [{ id: 1, name: "x".repeat(513) }] })).toThrow(/512/);
});

test("CO-2: all items, the coin, the experience and one choice are given; a count of 0 is 1", () => {
  const { ann, world, add, handIn, stored } = atCollector();
  add(SHELLS, COCKLE, WHELK);
  handIn();
  expect(ann.command(`/accept_reward ${SHIELD}`)).toContain("1 gold, 2 silver, 3 copper");
  expect([BAG, HERB, SHIELD, RING].map((item) => countItem(world, ann.eid, item))).toEqual([1, 3, 1, 0]);
  expect(stored()).toMatchObject({ level: 2, parts: { coin: 10_203, progress: { experience: 100 } } });
});

test("CO-3, CO-4: a collection goes from not started to completed, and its progress follows", () => {
  const { ann, add, handIn, progress } = atCollector();
  const steps = [
    () => {},
    () => add(FINDS, COCKLE),
    () => add(FINDS, FEATHER),
    () => [handIn(), ann.command("/accept_reward")],
  ];
  const seen = steps.map((step) => {
    step();
    const { state, found, pieces } = progress(FINDS);
    return `${state} ${percentFound(found.length, pieces.length)}`;
  });
  expect(seen).toEqual(["notStarted 0", "inProgress 50", "ready 100", "completed 100"]);
  expect(percentFound(0, 0)).toBe(0);
});

test("CO-5: examining an item shows the collections that need it, started or not", () => {
  const { ann, add, summon } = atCollector();
  add(FINDS, FEATHER);
  summon(`${COCKLE} 3`);
  ann.command("/info inventory 0");
  const matches = [
    { collectionId: SHELLS, piece: 1 },
    { collectionId: FINDS, piece: 0 },
  ];
  expect(ann.take("collectionMatches")).toMatchObject([{ matches, unstarted: [{ id: SHELLS }] }]);
  ann.command(`/collection_additem ${SHELLS} 0`);
  ann.command("/collection_filter_matchitem 0");
  expect(ann.take("collectionMatches")[0].matches).toEqual(matches.slice(1));
  ann.command(`/collection_additem ${FINDS} 0`);
  expect(ann.command("/collection_filter_matchitem 0")).toMatch(/No collection needs/);
});

test("CO-6: adding uses up one item for that collection alone, and is told once stored", () => {
  const { ann, summon, held, progress, store, settle, stored } = atCollector();
  summon(`${COCKLE} 2`);
  store.isDown = true;
  ann.command(`/collection_additem ${SHELLS} 0`);
  expect(ann.take("pieceAdded")).toEqual([]);
  store.isDown = false;
  settle();
  expect(ann.take("pieceAdded")).toMatchObject([{ collectionId: SHELLS, piece: 1 }]);
  expect([held(COCKLE).count, progress(FINDS).state]).toEqual([1, "notStarted"]);
  expect(stored().parts).toMatchObject({ items: [{ count: 1 }], collections: [{ id: SHELLS, found: [COCKLE] }] });
});

test("CO-7: adding is refused for an unknown collection, an empty slot, a stranger and a repeat", () => {
  const { ann, world, add } = atCollector();
  expect(ann.command(`/collection_additem ${SHELLS} 0`)).toMatch(/no item in that slot/);
  expect(add(9, WHELK)).toMatch(/no collection 9/);
  expect(add(SHELLS, FEATHER, COCKLE, COCKLE)).toMatch(/no piece of Shells.\n.*\nShells has a cockle already/);
  expect([WHELK, FEATHER, COCKLE].map((item) => countItem(world, ann.eid, item))).toEqual([1, 1, 1]);
});

test("CO-8: picking an item up marks nothing, and a script's grant marks it everywhere", () => {
  const { ann, world, summon, progress } = atCollector();
  summon(COCKLE);
  expect(progress(SHELLS).found).toEqual([]);
  expect([grantPiece(world, ann.eid, COCKLE), grantPiece(world, ann.eid, COCKLE)]).toEqual([2, 0]);
  expect([progress(SHELLS).found, progress(FINDS).found]).toEqual([[COCKLE], [COCKLE]]);
});

test("CO-9: level limits the available list, and never a piece", () => {
  const { ann, add } = atCollector();
  expect(add(FINDS, COCKLE)).toMatch(/You add/);
  expect(ann.command("/collection available")).toBe("1: Shells (Shore, level 1)");
});

test("CO-10: a collector is marked while something is ready, and offers the lowest id first", () => {
  const { ann, add, hail, handIn } = atCollector();
  const marker = () => ann.take("regardChanged").at(-1).regard.marker;
  add(FINDS, COCKLE);
  expect([marker(), hail().choices.join()]).toEqual([undefined, expect.not.stringContaining("I have")]);
  add(FINDS, FEATHER);
  add(SHELLS, COCKLE, WHELK);
  expect([marker(), hail().choices[0]]).toEqual(["handIn", "I have a collection for you."]);
  handIn();
  expect(ann.take("rewardOffer").map(({ name }) => name)).toEqual(["Shells"]);
  ann.command(`/accept_reward 0 ${RING}`);
  expect(ann.take("rewardOffer").map(({ name }) => name)).toEqual(["Beach finds"]);
  ann.command("/accept_reward 0 0");
  expect(marker()).toBeUndefined();
});

test("CO-11: accepting is refused with no offer, a bad choice or too few slots, and the offer stays", () => {
  const { ann, add, handIn, summon, progress, held } = atCollector();
  add(SHELLS, COCKLE, WHELK);
  expect(ann.command(`/accept_reward ${RING}`)).toMatch(/No reward/);
  handIn();
  for (const rest of ["", `${SWORD}`, `${RING} ${SWORD}`])
    expect(ann.command(`/accept_reward ${rest}`)).toMatch(/Choose one/);
  summon(`${SWORD} 6`);
  expect(ann.command(`/accept_reward ${RING}`)).toMatch(/too few free slots/);
  expect([progress(SHELLS).state, held(BAG)]).toEqual(["ready", undefined]);
  ann.command("/inventory destroy 0");
  ann.command(`/accept_reward ${SHIELD} ${RING}`);
  expect([progress(SHELLS).state, held(RING).count]).toEqual(["completed", 1]);
});

test("CO-12: a reward is given exactly once, even across a crash", () => {
  const first = atCollector();
  first.add(SHELLS, COCKLE, WHELK);
  first.handIn();
  first.store.isDown = true;
  expect(first.ann.command(`/accept_reward ${RING}`)).toBe("");
  first.store.isDown = false;

  const second = atCollector({ store: first.store });
  expect([second.progress(SHELLS).state, second.held(RING)]).toEqual(["ready", undefined]);
  second.handIn();
  second.ann.inject({ type: "command", name: "accept_reward", rest: `${RING}` });
  second.ann.command(`/accept_reward ${RING}`);

  const third = atCollector({ store: first.store });
  third.handIn();
  expect(third.ann.command(`/accept_reward ${RING}`)).toMatch(/No reward/);
  expect([third.stored().parts.coin, countItem(third.world, third.ann.eid, RING)]).toEqual([10_203, 1]);
});

test("CO-13: the list comes at login, and progress in a collection that has gone is kept but hidden", () => {
  const { ann, add, redefine } = atCollector();
  add(SHELLS, COCKLE);
  redefine(COLLECTIONS.slice(1));
  expect(lastJournal(ann)).toEqual([]);
  add(FINDS, FEATHER);
  ann.disconnect();
  ann.connect();
  expect(ann.loading.find(({ type }) => type === "collections").collections).toMatchObject([{ id: FINDS }]);
  redefine([{ ...COLLECTIONS[0], pieces: [COCKLE] }]);
  expect(lastJournal(ann)).toMatchObject([{ id: SHELLS, state: "ready" }]);
});

test("CO-14: listeners hear of the start, each piece, the completion and the reward", () => {
  const heard = [];
  const listeners = Object.values(events).map((topic) => on(topic, (_, { given }) => heard.push(given ?? topic.name)));
  const { ann, add, handIn } = atCollector({ scripts: [{ name: "listening", listeners }] });
  add(SHELLS, COCKLE, WHELK);
  handIn();
  ann.command(`/accept_reward ${RING}`);
  const given = { coin: 10_203, xp: 700, items: [{ item: BAG }, { item: HERB }], choices: [{ item: RING }] };
  expect(heard).toMatchObject(["collectionStarted", "pieceFound", "pieceFound", "collectionCompleted", given]);
});

test("CO-19: unknown and repeated pieces are dropped, and a collection with none is never ready", () => {
  const collections = [
    { id: 1, name: "Faulty", pieces: [999, WHELK, COCKLE, WHELK] },
    { id: 2, name: "Empty" },
  ];
  const parts = { collections: [{ id: 2, found: [] }] };
  const { add, progress } = atCollector({ collections, ann: { parts } });
  add(1, WHELK, COCKLE);
  expect(progress(1)).toMatchObject({ state: "ready", pieces: [WHELK, COCKLE] });
  expect(progress(2).state).toBe("inProgress");
});

test.each([
  [{ start: "12-01", end: "01-01" }, true],
  [{ start: "12-01", end: "12-31" }, false],
  [{ start: "2026-01-01", end: "2026-01-01" }, true],
  [{ start: "2024-12-01", end: "2025-02-01" }, false],
])("on 2026-01-01 a season of %o takes pieces: %s", (season, isOpen) => {
  const { add } = atCollector({ collections: [{ ...COLLECTIONS[0], season }] });
  expect(add(SHELLS, COCKLE)).toMatch(isOpen ? /You add/ : /out of season/);
});

test("a scheduled event opens a collection, and a ready one can be handed in after it", () => {
  const pack = { events: [{ id: 1, name: "Frost" }] };
  const { ann, world, add, handIn } = atCollector({ pack, collections: [{ ...COLLECTIONS[1], event: 1 }] });
  expect(add(FINDS, COCKLE)).toMatch(/out of season/);
  world.resources.runningEvents.add(1);
  add(FINDS, COCKLE, FEATHER);
  world.resources.runningEvents.clear();
  handIn();
  expect(ann.command("/accept_reward")).toContain("You have completed Beach finds.");
});

test("LA-9: a collector with no script talks in its own language", () => {
  const { ann, hail } = atCollector({
    pack: { spawns: [{ id: 1, name: "Perrin", collector: true, languages: [19] }] },
  });
  expect(hail().text).not.toContain("collection");
  ann.command(`/language teach ${ann.name} Draconic`);
  expect(hail().text).toContain("collection");
});
