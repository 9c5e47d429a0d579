import type { RewardOffer } from "@shardwright/components/items";
import type { ItemStack, Rewards } from "@shardwright/schema/pack/fields";
import { addCoin, describeCoin } from "../character/coin.ts";
import { giveExperience } from "../character/experience.ts";
import { attach } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { send, tell } from "../core/outbox.ts";
import { isPlaying } from "../core/players.ts";
import type { Entity, World } from "../core/world.ts";
import { addGoods, draftOf } from "../items/draft.ts";
import { definitionOf } from "../items/holdings.ts";
import { applyDraft } from "../items/inventory.ts";
import { describeItem } from "../items/showing.ts";

const MAX_OFFERS = 100;

/** Unknown items are dropped, and a count of 0 is 1 (CO-2, CO-19). */
export function givableRewards({ content }: World, rewards: Rewards): Rewards {
  const known = (stacks: ItemStack[]) =>
    stacks.filter(({ item }) => content.items.has(item)).map(({ item, count }) => ({ item, count: count || 1 }));
  return { ...rewards, items: known(rewards.items), choices: known(rewards.choices) };
}

function dueOffers(world: World, player: Entity): readonly RewardOffer[] {
  const { RewardOffers } = world.components;
  return attach(world, player, RewardOffers, RewardOffers[player]?.filter((offer) => offer.isDue()) ?? []);
}

/** Opens the window of the first offer, if there is one. */
export function showOffer(world: World, player: Entity): void {
  const [offer] = dueOffers(world, player);
  if (!offer || !isPlaying(world, player)) return;
  const { title, name, description, text, level } = offer;
  const { coin, xp, items, choices } = givableRewards(world, offer.rewards);
  const described = (stacks: ItemStack[]) =>
    stacks.map(({ item, count }) => describeItem(world, definitionOf(world, { itemId: item }), count));
  send(world, player, {
    ...{ type: "rewardOffer", title, name, description, text, level, coin, experience: xp },
    items: described(items),
    choices: described(choices),
  });
}

/**
 * Offers a reward, which `/accept_reward` takes. Offers wait their turn, and are not stored: whoever makes one keeps the
 * state that lets it be made again.
 */
export function offerReward(world: World, player: Entity, offer: RewardOffer): void {
  const offers = dueOffers(world, player);
  const at = offers.findIndex(({ key }) => key === offer.key);
  const queued = at < 0 ? [...offers, offer].slice(0, MAX_OFFERS) : offers.with(at, offer);
  attach(world, player, world.components.RewardOffers, queued);
  // One that was made before is being asked for again, so the window that holds it up must have been closed.
  if (at >= 0 || queued[0] === offer) showOffer(world, player);
}

/** Gives everything in one step, or refuses and leaves the offer standing (CO-11, CO-12). */
export function acceptOffer(world: World, player: Entity, chosenItemId: number): void {
  const [offer, ...waiting] = dueOffers(world, player);
  if (!offer) refuse("No reward is on offer.");
  const offered = givableRewards(world, offer.rewards);
  const chosen = offered.choices.find(({ item }) => item === chosenItemId);
  const given = { ...offered, choices: chosen ? [chosen] : [] };
  const stacks = [...given.items, ...given.choices];
  const draft = draftOf(world, player);
  try {
    if (offered.choices.length > 0 && !chosen) refuse("Choose one of the rewards that are listed.");
    for (const { item, count } of stacks) addGoods(draft, { itemId: item, count });
  } catch (error) {
    // The client closed the window when it asked.
    showOffer(world, player);
    throw error;
  }
  attach(world, player, world.components.RewardOffers, waiting);
  applyDraft(draft);
  addCoin(world, player, given.coin);
  const xp = giveExperience(world, player, given.xp);
  const lines = [
    ...stacks.map(({ item, count }) => `You receive ${count} ${definitionOf(world, { itemId: item }).name}.`),
    ...(given.coin > 0 ? [`You receive ${describeCoin(given.coin)}.`] : []),
    ...(xp > 0 ? [`You gain ${xp} experience.`] : []),
  ];
  for (const line of lines) tell(world, player, line, "reward");
  offer.claimed({ ...given, xp });
  if (waiting.length > 0) showOffer(world, player);
}
