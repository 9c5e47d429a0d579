import fc from "fast-check";
import { expect, test } from "vitest";
import { Grid } from "./grid.ts";

test("a search visits each member within its radius once, wherever members have moved", () => {
  const coordinate = fc.integer({ min: -300, max: 300 });
  const moves = fc.array(fc.tuple(fc.nat(600), coordinate, coordinate, fc.nat(9)), {
    minLength: 1000,
    maxLength: 1200,
  });
  const property = fc.property(moves, coordinate, coordinate, fc.constantFrom(20, 50, 400), (steps, x, z, radius) => {
    const [grid, places] = [new Grid(64), new Map()];
    for (const [member, toX, toZ, stays] of steps) {
      grid.place(member, toX, toZ);
      places.set(member, [toX, toZ]);
      if (!stays && places.delete(member)) grid.remove(member);
    }
    const visited = [];
    grid.forEachAround(x, z, radius, (member) => visited.push(member));
    const isNear = (member) => Math.hypot(places.get(member)[0] - x, places.get(member)[1] - z) <= radius;
    expect(visited.filter(isNear).sort()).toEqual([...places.keys()].filter(isNear).sort());
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
