import { castOn } from "@shardwright/systems/abilities/events";
import { aggroed, combatReset, groupDied, thinking } from "@shardwright/systems/brains/events";
import { spoke } from "@shardwright/systems/chat/speech";
import { attacked, died, swinging, wounding } from "@shardwright/systems/combat/events";
import { attach, detach } from "@shardwright/systems/core/entities";
import { hailed, targeted, verbUsed } from "@shardwright/systems/core/events";
import { type Listener, on } from "@shardwright/systems/core/feature";
import { spawnById, spawnIdOf, targetOf, zoneOf } from "@shardwright/systems/core/spawns";
import type { Entity, World } from "@shardwright/systems/core/world";
import { doorUsed } from "@shardwright/systems/objects/doors";
import { judgingTerm } from "@shardwright/systems/objects/travel-terms";
import { spawned, waypointReached } from "@shardwright/systems/spawning/events";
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
  function tellLater(world: World, spawn: Entity, run: (spawn: Entity) => void, done = () => {}): void {
    const [id, path] = [spawnIdOf(world, spawn), ownScripts(world, spawn).at(-1)];
    const isQueued =
      path !== undefined &&
      scripts.later(world, path, () => {
        if (spawnById(world, id)) run(spawn);
        done();
      });
    if (!isQueued) done();
  }

  function begin(world: World, spawn: Entity, isRespawn: boolean): void {
    const handle = t.spawn.to(world, spawn);
    for (const path of ownScripts(world, spawn)) {
      scripts.call(world, path, "prespawn", [handle]);
      scripts.call(world, path, isRespawn && scripts.defines(world, path, "respawn") ? "respawn" : "spawn", [handle]);
    }
  }

  return [
    on(spawned, (world, { spawn, isRespawn }) => {
      // A script that makes a spawn expects it to be set up by its next line.
      if (scripts.isRunning) return begin(world, spawn, isRespawn);
      const { Unscripted, Zone } = world.components;
      const zone = zoneOf(world, spawn);
      const opening = Zone[zone];
      const count = (change: number) => {
        if (Zone[zone] !== opening || opening?.state !== "loading") return;
        if (!attach(world, zone, Unscripted, (Unscripted[zone] ?? 0) + change)) detach(world, zone, Unscripted);
      };
      count(1);
      tellLater(
        world,
        spawn,
        () => begin(world, spawn, isRespawn),
        () => count(-1),
      );
    }),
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
