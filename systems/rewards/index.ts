import { integer, optional } from "../core/arguments.ts";
import { playerCommand } from "../core/command.ts";
import { playerEntered } from "../core/events.ts";
import { type Feature, on } from "../core/feature.ts";
import { acceptOffer, showOffer } from "./offers.ts";

const number = optional(integer(-1, 0xffffffff));

export const rewards: Feature = {
  name: "rewards",
  commands: [
    playerCommand({
      name: "accept_reward",
      summary: "Takes the reward on offer, with the item that you choose by its id. Of two ids, the second counts.",
      args: { item: number, otherItem: number },
      commits: true,
      run: (world, player, { item = 0, otherItem = 0 }) => acceptOffer(world, player, otherItem > 0 ? otherItem : item),
    }),
  ],
  listeners: [on(playerEntered, (world, { player }) => showOffer(world, player))],
};
