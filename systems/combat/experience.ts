import type { Con } from "@shardwright/schema/spawn";
import { giveExperience } from "../character/experience.ts";
import { on } from "../core/feature.ts";
import { tell } from "../core/outbox.ts";
import { levelOf } from "../core/spawns.ts";
import { reckon } from "../hooks/formulas.ts";
import { conOf } from "./con.ts";
import { killCredited } from "./events.ts";
import { strengthOf } from "./prowess.ts";
import { isAlive, tunablesAt } from "./state.ts";

const WORTH: { [Name in Con]: `Con.${Capitalize<Name>}Experience` } = {
  grey: "Con.GreyExperience",
  green: "Con.GreenExperience",
  blue: "Con.BlueExperience",
  white: "Con.WhiteExperience",
  yellow: "Con.YellowExperience",
  orange: "Con.OrangeExperience",
  red: "Con.RedExperience",
};

/** The highest level among them sets what the kill is worth, and the living share it equally. */
export const shareExperience = on(killCredited, (world, { victim, players }) => {
  const tuning = tunablesAt(world, victim);
  const level = levelOf(world, victim);
  const con = conOf(tuning, Math.max(...players.map((player) => levelOf(world, player))), level);
  const base = tuning["Combat.KillExperience"] + tuning["Combat.KillExperiencePerLevel"] * Math.max(0, level - 1);
  const living = players.filter((player) => isAlive(world, player));
  const together = 1 + (tuning["Group.ExperienceBonus"] / 100) * (living.length - 1);
  const total = base * tuning[WORTH[con]] * strengthOf(world, victim) * together * tuning["Combat.KillExperienceRate"];
  for (const player of living) {
    const share = reckon(world, "killExperience", [player, victim], total / living.length);
    const gained = giveExperience(world, player, Math.round(share));
    if (gained > 0) tell(world, player, `You gain ${gained} experience.`, "reward");
  }
});
