import { expect, test } from "vitest";
import { on } from "../core/feature.ts";
import { reckoning } from "../hooks/formulas.ts";
import { countItem } from "../items/inventory.ts";
import { HERB, withGoods } from "../items/testing/goods.ts";
import { characterCreated } from "./events.ts";

test("SC-2: hooks replace health, power and the level earned, and see a new character once, outfitted", () => {
  const seen = [];
  const answers = { maxHealth: 500, maxPower: 7, earnedLevel: 2 };
  const listeners = [
    on(reckoning, (_, figure) => Object.assign(figure, { value: answers[figure.formula] })),
    on(characterCreated, (world, { player }) => seen.push(countItem(world, player, HERB))),
  ];
  const pack = { startingItems: [{ id: 1, item: HERB, count: 3 }] };
  const { ann } = withGoods({ pack, scripts: [{ name: "hooking", listeners }] });
  ann.command("/givexp 5000");
  expect(ann.take("sheet").at(-1).sheet).toMatchObject({
    stats: { health: 500, power: 7 },
    adventure: { level: 2, experience: 799 },
  });
  ann.disconnect();
  ann.connect();
  expect(seen).toEqual([3]);
});
