import { setBrainKind } from "@shardwright/systems/brains/brain";
import { clearEncounter } from "@shardwright/systems/brains/encounters";
import { addHate, clearHate, mostHated } from "@shardwright/systems/brains/hate";
import { read } from "@shardwright/systems/core/entities";
import { distance } from "@shardwright/systems/core/geometry";
import { targetOf } from "@shardwright/systems/core/spawns";
import { tunables } from "@shardwright/systems/core/tunables";
import { playersOf } from "@shardwright/systems/groups/membership";
import { define, type Library } from "../define.ts";
import * as t from "../types.ts";
import { about } from "./facts.ts";

const ATTACK_HATE = 100;
const npc = { npc: t.npc };

export const brains: Library = {
  title: "Hate and brains",
  functions: {
    Attack: define("Has the NPC attack.", { ...npc, enemy: t.creature }, t.nothing, ({ world }, { npc, enemy }) =>
      addHate(world, npc, enemy, ATTACK_HATE),
    ),
    AddHate: define(
      "Makes the NPC hate the enemy more, or less.",
      { enemy: t.creature, ...npc, amount: t.integer },
      t.nothing,
      ({ world }, { enemy, npc, amount }) => addHate(world, npc, enemy, amount),
    ),
    ClearHate: define(
      "Forgets one enemy, or all.",
      { ...npc, enemy: t.optional(t.spawn) },
      t.nothing,
      ({ world }, { npc, enemy }) => clearHate(world, npc, enemy),
    ),
    GetMostHated: about("The enemy that an NPC hates most.", t.spawn, mostHated),
    GetHateList: about("An NPC's enemies.", t.list(t.spawn), (world, spawn) => [
      ...(world.components.Hate[spawn]?.keys() ?? []),
    ]),
    SetInCombat: define(
      "False ends the NPC's fight. True starts one with its target.",
      { ...npc, isOn: t.flag },
      t.nothing,
      ({ world }, { npc, isOn }) => {
        const target = targetOf(world, npc);
        if (!isOn) clearHate(world, npc);
        else if (target && world.components.Vitals[target]) addHate(world, npc, target, 1);
      },
    ),
    ClearEncounter: define("Frees the NPC for anyone to claim.", npc, t.nothing, ({ world }, { npc }) =>
      clearEncounter(world, npc),
    ),
    GetEncounter: about("The players who have claimed an NPC.", t.list(t.spawn), (world, spawn) =>
      playersOf(world, world.components.Encounter[spawn]?.members ?? []),
    ),
    GetRunbackDistance: about("Metres from where an NPC's fight began.", t.number, (world, spawn) => {
      const home = world.components.Brain[spawn]?.home;
      return home && distance(home, read(world.components.Pose, spawn));
    }),
    Runback: define("Ends the NPC's fight, so that it runs home.", npc, t.nothing, ({ world }, { npc }) =>
      clearHate(world, npc),
    ),
    SetAggroRadius: define(
      "Sets how near its enemies may come.",
      { ...npc, metres: t.measure },
      t.nothing,
      ({ world }, { npc, metres }) => {
        read(world.components.Brain, npc).aggroRadius = Math.max(
          0,
          Math.min(metres, tunables(world)["Zone.ViewDistance"]),
        );
      },
    ),
    SetSpellList: define(
      "Sets the ability lists that the NPC casts from.",
      { ...npc, listIds: t.several(t.integer) },
      t.nothing,
      ({ world }, { npc, listIds }) => {
        read(world.components.Brain, npc).abilityLists = listIds.filter((id) => id > 0);
      },
    ),
    SetLuaBrain: define(
      "Leaves the NPC's every decision to its script's `Think`.",
      npc,
      t.nothing,
      ({ world }, { npc }) => setBrainKind(world, npc, "scripted"),
    ),
    SetDefaultBrain: define("Gives the NPC the built-in brain again.", npc, t.nothing, ({ world }, { npc }) =>
      setBrainKind(world, npc, "default"),
    ),
    SetBrainTick: define(
      "Sets how often it thinks.",
      { ...npc, milliseconds: t.integer },
      t.nothing,
      ({ world }, { npc, milliseconds }) => {
        read(world.components.Brain, npc).thinkMs = Math.max(0, milliseconds);
      },
    ),
  },
};
