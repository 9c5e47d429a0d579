import { IdSet } from "@shardwright/engine";
import { expect, test } from "vitest";
import { plain } from "./plain.ts";

test("shows sets, maps and bytes, and hides secrets", () => {
  const row = { ids: new Set([1]), by: new Map([[7, { passwordHash: "$argon2", n: 1n }]]), raw: Uint8Array.of(1, 255) };
  expect(plain(row)).toEqual({ ids: [1], by: { 7: { passwordHash: "(hidden)", n: "1" } }, raw: "01ff" });
});

test("shows any other collection as a list", () => {
  const sees = new IdSet();
  sees.add(4);
  expect(plain({ sees })).toEqual({ sees: [4] });
});

test("ends on a value that is long, or holds itself", () => {
  const loop = { items: [] };
  loop.items = Array.from({ length: 500 }, () => loop);
  const shown = plain(loop);
  expect(shown.items.at(-1)).toBe("400 more");
  expect(JSON.stringify(shown).length).toBeLessThan(100_000);
});
