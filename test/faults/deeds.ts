import { dialogOpen, dialogSelect } from "@shardwright/schema/layouts/dialogue";
import { offerQuest } from "@shardwright/schema/layouts/quests";
import { COIN, ITEMS, ZONES } from "./market.ts";

/** All that a player of the market can gain or lose. `zone` is an index into `ZONES`. */
export const NEWCOMER = {
  ...{ zone: 0, coin: COIN.start, pebbles: 0, jugs: 0, medals: 0, trophies: 0 },
  ...{ questsTaken: 0, questsDone: 0, setsFilled: 0, setsDone: 0 },
};

const use = (bot, name, command) => bot.useVerb(bot.view.spawn(name), command);
/** Otherwise `/accept_reward` would take the quest's reward, which is first in line. */
const isOwedNothing = (has) => has.medals === has.questsDone;

/** What a player can do: when it is possible, what it adds to the player's holdings, and how it is done. */
export const DEEDS = {
  collect: {
    may: (has) => has.pebbles < 3,
    adds: () => ({ pebbles: 1 }),
    start: (bot) => use(bot, "Shingle", "gather"),
  },
  addPiece: {
    may: (has, rounds) => has.pebbles > 0 && has.setsFilled === has.setsDone && has.setsDone < rounds,
    adds: () => ({ pebbles: -1, setsFilled: 1 }),
    start(bot, has) {
      const { index } = bot.view.items.find(({ itemId }) => itemId === ITEMS.pebbles);
      bot.command(`collection_additem ${has.setsFilled + 1} ${index}`);
    },
  },
  handIn: {
    may: (has) => has.setsFilled > has.setsDone && isOwedNothing(has),
    adds: () => ({ setsDone: 1, trophies: 1, coin: COIN.collection }),
    async start(bot) {
      use(bot, "Curator", "hail");
      bot.send(dialogSelect, { conversationId: (await bot.expect(dialogOpen)).conversationId, response: 0 });
      bot.command("accept_reward 0 0");
    },
  },
  buy: {
    may: (has) => has.jugs < 3,
    adds: () => ({ jugs: 1, coin: -COIN.jugCosts }),
    start(bot) {
      use(bot, "Potter", "frommerchant");
      bot.command(`buy_from_merchant ${ITEMS.jugs} 1`);
    },
  },
  sell: {
    may: (has) => has.jugs > 0,
    adds: () => ({ jugs: -1, coin: COIN.jugFetches }),
    start(bot) {
      use(bot, "Potter", "tomerchant");
      bot.command(`sell_to_merchant ${ITEMS.jugs} 1`);
    },
  },
  takeQuest: {
    may: (has, rounds) => has.questsTaken === has.medals && has.medals < rounds,
    adds: () => ({ questsTaken: 1 }),
    async start(bot) {
      use(bot, "Herald", "hail");
      bot.command((await bot.expect(offerQuest)).acceptCommand);
    },
  },
  finishQuest: {
    may: (has) => has.questsTaken > has.questsDone,
    adds: () => ({ questsDone: 1 }),
    start: (bot) => use(bot, "Herald", "hail"),
  },
  takeReward: {
    may: (has) => !isOwedNothing(has),
    adds: () => ({ medals: 1, coin: COIN.quest }),
    start: (bot) => bot.command("accept_reward 0 0"),
  },
  changeZone: {
    may: () => true,
    adds: (has) => ({ zone: has.zone === 0 ? 1 : -1 }),
    start: (bot, has) => bot.command(`zone ${ZONES[1 - has.zone]}`),
  },
};
