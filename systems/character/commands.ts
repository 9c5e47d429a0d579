import { integer, oneOf, optional, phrase } from "../core/arguments.ts";
import { playerCommand, STAFF } from "../core/command.ts";
import { refuse } from "../core/faults.ts";
import { tell } from "../core/outbox.ts";
import { targetOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { advanceClass, setClass } from "./class-changes.ts";
import { requireClass } from "./class-commands.ts";
import { addCoin, coinOf, describeCoin, MAX_COIN, takeCoin } from "./coin.ts";
import { giveExperience, giveTradeskillExperience, setLevel, setTradeskillLevel } from "./experience.ts";

const HELPER = 10;
const track = optional(oneOf("adventure", "tradeskill"));

/** The player that staff have targeted, or else themselves. */
function subjectOf(world: World, staff: Entity): Entity {
  const target = targetOf(world, staff);
  return target && world.components.Player[target] ? target : staff;
}

export const characterCommands = [
  playerCommand({
    name: "level",
    summary: "Sets your level.",
    status: STAFF,
    commits: true,
    args: { level: integer(1, 255), track },
    run(world, player, { level, track }) {
      const isTradeskill = track === "tradeskill";
      const cap = tunables(world)[isTradeskill ? "Player.MaxTradeskillLevel" : "Player.MaxLevel"];
      if (level > cap) refuse(`The highest level is ${cap}.`);
      (isTradeskill ? setTradeskillLevel : setLevel)(world, player, level);
    },
  }),
  playerCommand({
    name: "class",
    summary: "Sets your adventure or tradeskill class, by id or name.",
    status: HELPER,
    commits: true,
    args: { class: phrase() },
    run: (world, player, values) => setClass(world, player, requireClass(world, values.class).id),
  }),
  playerCommand({
    name: "advanceclass",
    summary: "Advances the player you have targeted, or you, to a class further down the same branch.",
    status: STAFF,
    commits: true,
    args: { class: phrase() },
    run: (world, staff, values) => advanceClass(world, subjectOf(world, staff), requireClass(world, values.class).id),
  }),
  playerCommand({
    name: "givexp",
    summary: "Gives experience to the player you have targeted, or to you.",
    status: STAFF,
    commits: true,
    args: { amount: integer(1, 1e9), track },
    run(world, staff, { amount, track }) {
      const player = subjectOf(world, staff);
      const gained = (track === "tradeskill" ? giveTradeskillExperience : giveExperience)(world, player, amount);
      if (gained === 0) refuse("No experience can be gained now.");
      tell(world, player, `You gain ${gained} experience.`, "reward");
    },
  }),
  playerCommand({
    name: "givecoin",
    summary: "Gives copper to the player you have targeted, or to you.",
    status: STAFF,
    commits: true,
    args: { copper: integer(1, MAX_COIN) },
    run(world, staff, { copper }) {
      const player = subjectOf(world, staff);
      if (coinOf(world, player) + copper > MAX_COIN) refuse("That is more than a purse holds.");
      addCoin(world, player, copper);
      tell(world, player, `You receive ${describeCoin(copper)}.`, "reward");
    },
  }),
  playerCommand({
    name: "takecoin",
    summary: "Takes copper from the player you have targeted, or from you.",
    status: STAFF,
    commits: true,
    args: { copper: integer(1, MAX_COIN) },
    run(world, staff, { copper }) {
      const player = subjectOf(world, staff);
      if (!takeCoin(world, player, copper)) refuse(`There is only ${describeCoin(coinOf(world, player))} to take.`);
      tell(world, player, `You lose ${describeCoin(copper)}.`);
    },
  }),
];
