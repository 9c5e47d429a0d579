import { castOn } from "@shardwright/systems/abilities/events";
import { aggroed, combatReset, groupDied, thinking } from "@shardwright/systems/brains/events";
import { spoke } from "@shardwright/systems/chat/speech";
import { attacked, died, swinging, wounding } from "@shardwright/systems/combat/events";
import { hailed, targeted, verbUsed } from "@shardwright/systems/core/events";
import { type Listener, on } from "@shardwright/systems/core/feature";
import { spawnById, spawnIdOf, targetOf } from "@shardwright/systems/core/spawns";
import type { Entity, World } from "@shardwright/systems/core/world";
import { doorUsed } from "@shardwright/systems/objects/doors";
import { judgingTerm } from "@shardwright/systems/objects/travel-terms";
import { waypointReached } from "@shardwright/systems/spawning/events";
import { scriptsOf } from "../binding.ts";
import type { Outcome, Scripts } from "../define.ts";
import * as t from "../types.ts";
import type { Value } from "../values.ts";

const ownScripts = (world: World, spawn: Entity) => (world.components.Placed[spawn] ? scriptsOf(world, spawn) : []);

/** SC-4. */
export function spawnListeners(scripts: Scripts): Listener[] {
  /** Gives the outcomes of those scripts that have the function. */
  const tell = (world: World, spawn: Entity, name: string, other = 0, ...more: Value[]): Outcome[] =>
    ownScripts(world, spawn)
      .map((path) => scripts.call(world, path, name, [t.spawn.to(world, spawn), t.spawn.to(world, other), ...more]))
      .filter(({ status }) => status !== "absent");

  /** For events that no player waits on. */
  function tellLater(world: World, spawn: Entity, run: () => void): void {
    const [id, path] = [spawnIdOf(world, spawn), ownScripts(world, spawn).at(-1)];
    if (path !== undefined) scripts.later(world, path, () => spawnById(world, id) && run());
  }

  return [
    on(hailed, (world, hail) => {
      const name = world.components.InCombat[hail.spawn] ? "hailed_busy" : "hailed";
      hail.answered ||= tell(world, hail.spawn, name, hail.player).length > 0;
    }),
    on(spoke, (world, { speaker, line }) => {
      const target = line.kind === "say" && world.components.Player[speaker] && targetOf(world, speaker);
      if (target) tell(world, target, "hear_say", speaker, line.text);
    }),
    on(targeted, (world, { player, target }) => tell(world, target, "targeted", player)),
    on(verbUsed, (world, { player, spawn, command }) => {
      tell(world, spawn, "casted_on", player, command);
      if (!world.rules.commands.has(command.toLowerCase())) tell(world, spawn, command, player);
    }),
    on(castOn, (world, { caster, target, ability }) => tell(world, target, "casted_on", caster, ability.name)),
    on(doorUsed, (world, use) => {
      // A script that works a door is not asked about it again.
      if (use.user || !scripts.isRunning)
        use.handled ||= tell(world, use.door, "usedoor", use.user, use.isOpen).length > 0;
    }),
    on(attacked, (world, { attacker, victim }) => tell(world, victim, "attacked", attacker)),
    on(aggroed, (world, { npc, enemy }) => tell(world, npc, "aggro", enemy)),
    on(swinging, (world, { attacker, victim }) => tell(world, attacker, "auto_attack_tick", victim)),
    on(wounding, (world, blow) => {
      // A negative answer wards the blow off, and a positive one replaces its damage.
      for (const { value } of tell(world, blow.victim, "healthchanged", blow.attacker, blow.amount)) {
        if (typeof value === "number" && value) blow.amount = Math.max(0, t.integer.from(world, value) ?? 0);
      }
    }),
    on(combatReset, (world, { npc }) => tell(world, npc, "CombatReset")),
    on(died, (world, { victim, killer }) => {
      tell(world, killer, "killed", victim);
      tell(world, victim, "death", killer);
    }),
    on(groupDied, (world, { npc, killer }) => tell(world, npc, "group_dead", killer)),
    on(thinking, (world, { npc, enemy }) => {
      const id = spawnIdOf(world, enemy);
      tellLater(world, npc, () => tell(world, npc, "Think", spawnById(world, id)));
    }),
    on(
      waypointReached,
      (world, { spawn, waypoint: { label } }) => label && tellLater(world, spawn, () => tell(world, spawn, label)),
    ),
    on(judgingTerm, (world, judged) => {
      const { term, terms, spawn = 0, player } = judged;
      if (term === "test")
        judged.met = tell(world, spawn, terms.test ?? "", player).some(({ value }) => value === true);
    }),
  ];
}
