import { expect, test } from "vitest";
import { character } from "../character/index.ts";
import { collections } from "../collections/index.ts";
import { dialogue } from "../dialogue/index.ts";
import { harvesting } from "../harvesting/index.ts";
import { merchants } from "../merchants/index.ts";
import { rewards } from "../rewards/index.ts";
import { items } from "./index.ts";
import { BAG, HERB, SWORD, withGoods } from "./testing/goods.ts";

const BAD = ["x".repeat(2000), '""', '"open', "abc", "-5", "1.5", "99999999999999999999999", "0x1"];
const commands = [character, items, collections, merchants, rewards, harvesting, dialogue].flatMap(
  (feature) => feature.commands,
);

test("bad arguments to any command of characters, items or trade get an answer and change nothing", () => {
  const { ann, summon, stored } = withGoods();
  summon(BAG, `${HERB} 5`, SWORD);
  ann.command("/givecoin 50");
  const before = structuredClone(stored());
  for (const { name, args } of commands) {
    const repeated = (bad) => Array.from({ length: Math.max(1, Object.keys(args).length) }, () => bad).join(" ");
    const missing = Object.values(args).some(({ isOptional }) => !isOptional) ? [""] : [];
    for (const rest of [...missing, ...BAD.map(repeated)]) {
      expect(ann.command(`/${name} ${rest}`), `/${name} ${rest.slice(0, 30)}`).not.toBe("");
    }
  }
  ann.command("/level 1");
  expect(stored()).toEqual(before);
});
