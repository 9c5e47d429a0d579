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
      summary: "Takes the reward on offer. The item chosen is the second number, or else the first.",
      args: { a: number, b: number },
      commits: true,
      run: (world, player, { a = 0, b = 0 }) => acceptOffer(world, player, b > 0 ? b : a),
    }),
  ],
  listeners: [on(playerEntered, (world, { player }) => showOffer(world, player))],
};
