import fc from "fast-check";
import { expect, test } from "vitest";
import { IdSet } from "./id-set.ts";

test("it holds what a Set would, in rising order", () => {
  const property = fc.property(fc.array(fc.tuple(fc.constantFrom("add", "delete"), fc.nat(20))), (steps) => {
    const [ids, model] = [new IdSet(), new Set()];
    for (const [act, id] of steps) {
      for (const set of [ids, model]) set[act](id);
      expect([ids.has(id), ids.has(id + 1), ids.size]).toEqual([model.has(id), model.has(id + 1), model.size]);
    }
    expect([...ids]).toEqual([...model].sort((a, b) => a - b));
  });
  fc.assert(property, { seed: 3 });
});

test("a loop may empty it, and still meets every id", () => {
  const ids = new IdSet();
  for (const id of [3, 1, 2]) ids.add(id);
  for (const id of ids) ids.delete(id);
  expect(ids.size).toBe(0);
});
