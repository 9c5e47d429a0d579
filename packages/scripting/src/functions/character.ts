import { catchUp, learn } from "@shardwright/systems/abilities/book";
import { setClass } from "@shardwright/systems/character/class-changes";
import { className } from "@shardwright/systems/character/classes";
import { giveExperience, setLevel, setTradeskillLevel } from "@shardwright/systems/character/experience";
import { adventureLevelCost } from "@shardwright/systems/character/level-costs";
import { removeSkill, setSkills, skillOf } from "@shardwright/systems/character/skills";
import { grantTitle, showTitle } from "@shardwright/systems/character/titles";
import { read } from "@shardwright/systems/core/entities";
import { infoOf } from "@shardwright/systems/core/spawns";
import { tunables } from "@shardwright/systems/core/tunables";
import type { Entity, World } from "@shardwright/systems/core/world";
import { changeStanding, factionOf, standingOf } from "@shardwright/systems/factions/standing";
import { setVariable, variableOf } from "@shardwright/systems/variables/variables";
import { costly, define, type Library, transfer } from "../define.ts";
import * as t from "../types.ts";
import { about } from "./facts.ts";

const ALIGNMENT = "alignment";
const SIDES = { evil: 0, good: 1 };
const skill = { player: t.player, skillId: t.integer };
const faction = { player: t.player, factionId: t.integer };

/** A character of a neutral race took the side that its client sent as the deity. */
function alignmentOf(world: World, spawn: Entity): number {
  const chosen = variableOf(world, "character", spawn, ALIGNMENT);
  const side = world.content.races.get(infoOf(world, spawn).look.race ?? 0)?.alignment ?? "neutral";
  if (typeof chosen === "number") return chosen;
  return side === "neutral" ? Number(world.components.Player[spawn]?.deity !== SIDES.evil) : SIDES[side];
}

const levelling = (summary: string, cap: "Player.MaxLevel" | "Player.MaxTradeskillLevel", set: typeof setLevel) =>
  costly(
    define(
      summary,
      { player: t.player, level: t.integer },
      t.nothing,
      ({ world }, { player, level }) => level > 0 && set(world, player, Math.min(level, tunables(world)[cap])),
    ),
  );

const changeClass = costly(
  define(
    "Sets the class, whatever it was before.",
    { player: t.player, classId: t.integer },
    t.nothing,
    ({ world }, { player, classId }) => setClass(world, player, classId),
  ),
);

const showing = (isPrefix: boolean) =>
  define(
    "Grants the title, and shows it.",
    { player: t.player, title: t.text },
    t.nothing,
    ({ world }, { player, title }) =>
      title && showTitle(world, player, grantTitle(world, player, title, isPrefix), isPrefix),
  );

export const character: Library = {
  title: "Characters",
  functions: {
    GiveExp: transfer(
      costly(
        define(
          "Gives experience.",
          { player: t.player, amount: t.integer },
          t.nothing,
          ({ world }, { player, amount }) => giveExperience(world, player, amount),
        ),
      ),
    ),
    GetExpRequiredByLevel: define(
      "The experience that it takes to leave a level.",
      { level: t.integer },
      t.integer,
      ({ world }, { level }) => adventureLevelCost(world, level),
    ),
    SetPlayerLevel: levelling("Sets the adventure level.", "Player.MaxLevel", setLevel),
    SetTradeskillLevel: levelling("Sets the tradeskill level.", "Player.MaxTradeskillLevel", setTradeskillLevel),
    SetAdventureClass: changeClass,
    SetTradeskillClass: changeClass,
    GetTradeskillLevel: about(
      "Its tradeskill level.",
      t.integer,
      (world, spawn) => world.components.Progress[spawn]?.tradeskillLevel,
    ),
    GetTradeskillClass: about(
      "Its tradeskill class's id, or 0.",
      t.integer,
      (world, spawn) => world.components.Progress[spawn]?.tradeskillClassId,
    ),
    GetTradeskillClassName: about("Its tradeskill class's name.", t.text, (world, spawn) =>
      className(world.content, world.components.Progress[spawn]?.tradeskillClassId ?? 0),
    ),
    GetDeity: about(
      "The deity that the character was made with.",
      t.integer,
      (world, spawn) => world.components.Player[spawn]?.deity,
    ),
    GetAlignment: about("0 is evil, 1 good and 2 neutral.", t.integer, alignmentOf),
    SetAlignment: define(
      "Sets it, in the saved variable `alignment`.",
      { player: t.player, alignment: t.integer },
      t.nothing,
      ({ world }, { player, alignment }) => setVariable(world, "character", player, ALIGNMENT, alignment),
    ),
    GetFactionAmount: define("The character's standing.", faction, t.integer, ({ world }, { player, factionId }) =>
      standingOf(world, player, factionId),
    ),
    ChangeFaction: transfer(
      define(
        "Raises or lowers the standing.",
        { ...faction, change: t.integer },
        t.nothing,
        ({ world }, { player, factionId, change }) => changeStanding(world, player, factionId, change),
      ),
    ),
    GetFactionID: about("An NPC's faction, or 0.", t.integer, factionOf),
    HasSkill: define(
      "Whether the character has the skill.",
      skill,
      t.boolean,
      ({ world }, { player, skillId }) => skillOf(world, player, skillId) !== undefined,
    ),
    AddSkill: define(
      "Teaches a skill that the character lacks.",
      { ...skill, value: t.integer, max: t.integer },
      t.boolean,
      ({ world }, { player, skillId: id, value, max }) => {
        if (!world.content.skills.has(id) || read(world.components.Skills, player).has(id)) return false;
        setSkills(world, player, [{ id, value: Math.max(0, value), max: Math.max(0, max) }]);
        return true;
      },
    ),
    RemoveSkill: define("Takes the skill away.", skill, t.nothing, ({ world }, { player, skillId }) =>
      removeSkill(world, player, skillId),
    ),
    AddSpellBookEntry: costly(
      define(
        "Teaches an ability.",
        { player: t.player, abilityId: t.integer, tier: t.integer },
        t.nothing,
        ({ world }, { player, abilityId, tier }) => {
          const ability = world.content.abilities.get(abilityId);
          if (ability) learn(world, player, ability, Math.max(1, tier));
        },
      ),
    ),
    SendNewAdventureSpells: costly(
      define(
        "Teaches what the character's class and level have earned.",
        { player: t.player },
        t.nothing,
        ({ world }, { player }) => catchUp(world, player),
      ),
    ),
    SetCharacterTitlePrefix: showing(true),
    SetCharacterTitleSuffix: showing(false),
  },
};
