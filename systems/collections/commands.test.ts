import { characterDeleted } from "@shardwright/schema/services/access";
import { expect, test } from "vitest";
import { grantPiece } from "./journal.ts";
import { atCollector, COCKLE, FEATHER, FINDS, SHELLS, WHELK } from "./testing/collector.ts";

const idsIn = (reply) => reply.split("\n").map((line) => Number.parseInt(line, 10));

/** Ann has completed one collection and begun the other; Bob, who is offline, has three pieces in the two. */
function afterCollecting() {
  const scene = atCollector();
  scene.add(FINDS, COCKLE, FEATHER);
  scene.handIn();
  scene.ann.command("/accept_reward");
  scene.add(SHELLS, WHELK);
  const bob = scene.join({ name: "Bob" });
  for (const piece of [COCKLE, WHELK]) grantPiece(scene.world, bob.eid, piece);
  bob.disconnect();
  return { ...scene, bob };
}

test("CO-15: collections are found by id, category, level, item and name", () => {
  const { console } = atCollector();
  const found = (filter) => idsIn(console(`collection list ${filter}`));
  expect(["", "shore", "2-30", "item a cockle", `item ${FEATHER}`].map(found)).toEqual([[1, 2], [1], [2], [1, 2], [2]]);
  expect(idsIn(console("collection search s"))).toEqual([FINDS, SHELLS]);
  expect(console("collection categories")).toBe("Odd: 1\nShore: 1");
  expect(console("collection info 1")).toMatch(
    /Pieces: a whelk \(21\), a cockle \(20\)\nRewards: 1 gold.*a ring \(a choice\)/,
  );
});

test("CO-16: the world's statistics count every character, online or not, after a restart too", () => {
  const { console } = atCollector({ store: afterCollecting().store });
  expect(console("collection stats").split("\n")).toEqual([
    ...["Collections: 2", "Categories: Odd 1, Shore 1", "Pieces: 4", "Mean pieces: 2.0", "Rewards: 7"],
    ...["Levels: 1 to 30", "Collectors: 2", "Active: 3", "Completed: 1", "Pieces found: 6"],
  ]);
});

test("CO-17: a character's statistics and missing pieces, online or not", () => {
  const { console } = afterCollecting();
  expect(console("collection progress ann").split("\n")).toEqual([
    "Ann: 2 started, 1 active, 0 ready, 1 completed; 3 pieces found, 1 missing (75%).",
    "1: Shells, in progress, 50%, missing a cockle",
    "2: Beach finds, completed, 100%",
  ]);
  expect(console("collection progress Bob Shore")).toMatch(
    /^Bob: 1 started, 1 active, 1 ready.*\n1: Shells, ready, 100%$/,
  );
  expect(console("collection progress Nobody")).toMatch(/no character/);
});

test("CO-20: staff reset a collection, which also withdraws its reward; players may not", () => {
  const { ann, console, add, handIn, stored, join } = atCollector();
  add(FINDS, COCKLE, FEATHER);
  handIn();
  expect(join({ name: "Bob" }).command(`/collection reset Ann ${FINDS}`)).toMatch(/needs admin status/);
  expect(console(`collection reset Ann ${FINDS}`)).toMatch(/is reset/);
  expect(ann.command("/accept_reward")).toMatch(/No reward/);
  expect(stored().parts.collections).toEqual([]);
  expect(console(`collection reset Ann ${FINDS}`)).toMatch(/has not started/);
  ann.disconnect();
  expect(console(`collection reset Ann ${FINDS}`)).toMatch(
    /^Ann is not online.*only while its character is in the game/,
  );
});

test("/collection top ranks collectors for any player, and forgets a deleted one", () => {
  const { join, notify, bob } = afterCollecting();
  const cyd = join({ name: "Cyd" });
  expect(cyd.command("/collection top")).toBe("1. Ann: 1 completed, 3 pieces\n2. Bob: 0 completed, 3 pieces");
  notify(characterDeleted, { characterId: bob.characterId, name: "Bob" });
  expect(cyd.command("/collection top")).not.toContain("Bob");
});

test("CO-20: validate lists the collections' faults, and reload tells how it went", () => {
  const fault = { severity: "error", message: "collection 1, level: must not be negative", file: "a.yaml", line: 4 };
  const report = { errors: 1, warnings: 0, faults: [fault] };
  const outcomes = [
    { ok: false, ...report },
    { ok: true, changes: {} },
  ];
  const services = {
    validateContent: ({ kind }) => (kind === "collections" ? report : { errors: 0, warnings: 0, faults: [] }),
    reloadContent: () => outcomes.shift(),
  };
  const { console } = atCollector({ services });
  const listed = `1 errors, 0 warnings.\na.yaml:4: error: ${fault.message}`;
  expect(["validate", "reload", "reload"].map((word) => console(`collection ${word}`))).toEqual([
    listed,
    listed,
    "Reloaded.",
  ]);
});
