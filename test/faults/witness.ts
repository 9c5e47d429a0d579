import { isDeepStrictEqual } from "node:util";
import { createBot } from "@shardwright/bot";
import { createRandom } from "@shardwright/engine";
import { displayText } from "@shardwright/schema/layouts/chat";
import { collectionUpdate } from "@shardwright/schema/layouts/collections";
import { zoneChange } from "@shardwright/schema/layouts/zone";
import { DEEDS, NEWCOMER } from "./deeds.ts";
import { ITEMS, ZONES } from "./market.ts";

const PATIENCE_MS = 60_000;

/** A player of the market who remembers what it was told, from one server's life to the next. It sees only packets. */
export function createWitness({ name, codec, seed, rounds }) {
  const random = createRandom(seed);
  let told = NEWCOMER;
  /** What the deed under way will lead to. The player has had no word of it yet. */
  let hoped;
  let knownItems = [];
  let bot, order, sets;

  function shown() {
    const { sheet, items, journal } = bot.view;
    const count = (id) => items.reduce((sum, { itemId, count }) => sum + (itemId === id ? Math.max(1, count) : 0), 0);
    return {
      zone: Math.abs(ZONES.indexOf(bot.zone.zone) - (order ? 1 : 0)),
      coin: sheet.coinsCopper + 100 * (sheet.coinsSilver + 100 * (sheet.coinsGold + 100 * sheet.coinsPlat)),
      ...Object.fromEntries(Object.entries(ITEMS).map(([what, id]) => [what, count(id)])),
      questsTaken: journal.quests.length,
      questsDone: journal.quests.filter(({ isCompleted }) => isCompleted).length,
      setsFilled: sets.size,
      setsDone: [...sets.values()].filter(Boolean).length,
    };
  }

  /** Once a reply has come, so has all that the server sent before it. */
  async function catchUp() {
    bot.command("loc");
    await bot.expect(displayText, ({ text }) => text.startsWith("You are at"));
  }

  const itemsShown = () => bot.view.items.map(({ uniqueId, itemId }) => ({ uniqueId, itemId }));
  const mismatch = (what, wanted, found) =>
    new Error(`${name} ${what} ${JSON.stringify(wanted)}, but has ${JSON.stringify(found)}`);

  return {
    name,
    /** Each item that it holds, as last shown. */
    items: () => knownItems,

    /** Logs in, and throws unless all is as it was told. Answers with the fate of a deed that a kill cut short. */
    async enter(port) {
      bot = createBot({ port, version: codec, patienceMs: PATIENCE_MS });
      [order, sets] = [undefined, new Map()];
      bot.on(zoneChange, (received) => {
        order = received;
      });
      bot.on(collectionUpdate, ({ collectionList }) => {
        for (const { collectionId, completed } of collectionList) sets.set(collectionId, completed === 1);
      });
      await bot.enter(name);
      await catchUp();
      // A reward that could be taken twice would show now.
      if (shown().medals === shown().questsDone) bot.command("accept_reward 0 0");
      await catchUp();
      const found = shown();
      const fate = hoped && (isDeepStrictEqual(found, hoped) ? "whole" : "undone");
      if (fate !== "whole" && !isDeepStrictEqual(found, told)) throw mismatch("was told of", told, found);
      const ids = (items) => items.map(({ uniqueId }) => uniqueId).sort();
      if (fate !== "whole" && knownItems.length > 0 && !isDeepStrictEqual(ids(itemsShown()), ids(knownItems))) {
        throw mismatch("was shown the items", knownItems, itemsShown());
      }
      [told, hoped, knownItems] = [found, undefined, itemsShown()];
      return fate;
    },

    /** Does one deed. `onTold` runs at the first packet that shows any part of its outcome. */
    async act(onTold) {
      const deed = random.pick(Object.keys(DEEDS).filter((deed) => DEEDS[deed].may(told, rounds)));
      const added = DEEDS[deed].adds(told);
      const outcome = Object.fromEntries(Object.entries(told).map(([what, had]) => [what, had + (added[what] ?? 0)]));
      hoped = outcome;
      const stop = bot.listen(() => {
        if (!hoped || isDeepStrictEqual(shown(), told)) return;
        [told, hoped, knownItems] = [outcome, undefined, []];
        onTold(deed);
      });
      await DEEDS[deed].start(bot, told);
      await bot
        .until(() => !hoped && isDeepStrictEqual(shown(), outcome), `the outcome of ${name}'s ${deed}`)
        .catch((error) => {
          const said = bot.take(displayText).map(({ text }) => text);
          throw Object.assign(error, { outcome, shown: shown(), lastSaid: said.slice(-3) });
        });
      stop();
      knownItems = itemsShown();
      if (!order) return;
      await bot.followZoneChange(order);
      order = undefined;
      await catchUp();
      if (!isDeepStrictEqual(shown(), told)) throw mismatch("left a zone with", told, shown());
    },

    drop: () => bot?.drop(),
  };
}
