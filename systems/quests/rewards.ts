import type { Quest } from "@shardwright/components/quests";
import type { OwedReward } from "@shardwright/schema/saves/quests";
import { addStatusPoints } from "../character/coin.ts";
import { giveExperience, giveTradeskillExperience } from "../character/experience.ts";
import { tell } from "../core/outbox.ts";
import type { Entity, World } from "../core/world.ts";
import { changeStanding } from "../factions/standing.ts";
import { offerReward } from "../rewards/offers.ts";
import { sendDetails, strikeOut } from "./journal.ts";
import { commitLog, logOf, outdateMarkers } from "./log.ts";

/** Opens the reward window for the oldest debt. Taking it strikes it off in the transaction that gives it. */
export function offerOwed(world: World, player: Entity): void {
  const { owed } = logOf(world, player);
  const [first] = owed;
  if (!first) return;
  const { name, description, level, coin, items, choices } = first;
  offerReward(world, player, {
    ...{ key: "quest", title: "Quest Reward!", name, description, level, text: description },
    rewards: { coin, xp: 0, items, choices },
    isDue: () => owed[0] === first,
    claimed() {
      owed.shift();
      commitLog(world, player);
      offerOwed(world, player);
    },
  });
}

function owe(world: World, player: Entity, reward: OwedReward): void {
  logOf(world, player).owed.push(reward);
  commitLog(world, player);
  offerOwed(world, player);
}

/** Items handed over in the middle of a quest, through the reward window. */
export function handOver(world: World, player: Entity, quest: Quest, description: string, itemIds: number[]): void {
  if (world.resources.quests.isReplaying) return;
  const items = itemIds.map((item) => ({ item, count: 1 }));
  owe(world, player, { name: quest.name, description, level: quest.level, coin: 0, items, choices: [] });
}

function recordCompletion(world: World, player: Entity, { id, category, description }: Quest): void {
  const { completed } = logOf(world, player);
  const definition = world.content.quests.get(id);
  completed.set(id, {
    id,
    count: (completed.get(id)?.count ?? 0) + 1,
    completedAtMs: world.clock.nowMs,
    category: category === definition?.category ? undefined : category,
    description: description === definition?.description ? undefined : description,
  });
  commitLog(world, player);
}

/** Ends the quest. What needs no room and no choice is given now, and the rest is owed; all is one transaction. */
export function finishQuest(world: World, player: Entity, quest: Quest): void {
  const { name, level, completedText, rewards } = quest;
  sendDetails(world, player, quest, logOf(world, player).unshown.get(quest.id));
  recordCompletion(world, player, quest);
  strikeOut(world, player, quest);
  outdateMarkers(world, player);
  tell(world, player, `You have completed ${name}.`, "reward");

  const xp = giveExperience(world, player, rewards.xp);
  if (xp > 0) tell(world, player, `You gain ${xp} experience.`, "reward");
  const tradeskillXp = giveTradeskillExperience(world, player, rewards.tradeskillXp);
  if (tradeskillXp > 0) tell(world, player, `You gain ${tradeskillXp} tradeskill experience.`, "reward");
  if (rewards.status > 0) addStatusPoints(world, player, rewards.status);
  for (const { faction, amount } of rewards.factions) changeStanding(world, player, faction, amount);

  const { items, choices } = rewards;
  const coin = rewards.maxCoin > rewards.coin ? world.random.integer(rewards.coin, rewards.maxCoin) : rewards.coin;
  if (coin + items.length + choices.length === 0) return;
  owe(world, player, { name, description: completedText, level, coin, items, choices });
}
