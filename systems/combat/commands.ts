import { integer, oneOf, optional, word } from "../core/arguments.ts";
import { playerCommand, STAFF } from "../core/command.ts";
import { attach, detach } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { tell } from "../core/outbox.ts";
import { playerNamed } from "../core/players.ts";
import { nameOf, targetOf, zoneOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { enemyTargetOf, setAutoAttack } from "./attack.ts";
import { kill, reviveAt } from "./death.ts";
import { prowessOf } from "./prowess.ts";
import { aimAt, isAlive, isPlayerSide } from "./state.ts";
import { restore } from "./vitals.ts";

const MODES = { "0": "off", "1": "melee", "2": "ranged" } as const;

export function refuseIfDead(world: World, player: Entity): void {
  if (!isAlive(world, player)) refuse("You cannot do that while you are dead.");
}

export function startAttack(world: World, player: Entity, mode: "melee" | "ranged"): void {
  refuseIfDead(world, player);
  if (prowessOf(world, player)[mode].length === 0) refuse("You have no ranged weapon equipped.");
  const target = targetOf(world, player);
  if (target && isAlive(world, target) && !isPlayerSide(world, target) && !enemyTargetOf(world, player))
    refuse(`You cannot attack ${nameOf(world, target)}.`);
  setAutoAttack(world, player, mode);
}

function livingTargetOf(world: World, player: Entity): Entity {
  const target = targetOf(world, player);
  return target && isAlive(world, target) ? target : refuse("Target something that is alive first.");
}

export const combatCommands = [
  playerCommand({
    name: "autoattack",
    aliases: ["attack"],
    summary: "Starts to attack your target: 1 in melee, 2 at range. 0 stops.",
    args: { mode: optional(oneOf("0", "1", "2")) },
    run(world, player, { mode = "1" }) {
      if (mode === "0") setAutoAttack(world, player, "off");
      else startAttack(world, player, MODES[mode]);
    },
  }),
  playerCommand({
    name: "assist",
    summary: "Takes the target of the named player, or of your own target.",
    args: { name: optional(word()) },
    run(world, player, { name }) {
      const friend = name ? playerNamed(world, name) : targetOf(world, player);
      if (!friend || zoneOf(world, friend) !== zoneOf(world, player))
        refuse("There is nobody like that here to assist.");
      const target = targetOf(world, friend);
      const isInView = target === player || (target && world.components.Player[player]?.sees.has(target));
      if (!target || !isInView) refuse(`${nameOf(world, friend)} has no target that you can see.`);
      aimAt(world, player, target);
    },
  }),
  playerCommand({
    name: "select_junction",
    aliases: ["revive"],
    summary: "Revives you at one of the places offered; by default, the nearest.",
    args: { choice: optional(integer()) },
    commits: true,
    run: (world, player, { choice }) => reviveAt(world, player, choice || 1),
  }),
  playerCommand({
    name: "kill",
    summary: "Kills your target, with no reward for you.",
    status: STAFF,
    run: (world, player) => kill(world, livingTargetOf(world, player)),
  }),
  playerCommand({
    name: "heal",
    summary: "Gives your target full health and power.",
    status: STAFF,
    run: (world, player) => restore(world, livingTargetOf(world, player)),
  }),
  playerCommand({
    name: "invulnerable",
    summary: "Makes you proof against all damage (1), or not (0).",
    status: STAFF,
    args: { state: oneOf("0", "1") },
    run(world, player, { state }) {
      if (state === "1") attach(world, player, world.components.Invulnerable, true);
      else detach(world, player, world.components.Invulnerable);
      tell(world, player, `You are ${state === "1" ? "now" : "no longer"} invulnerable.`);
    },
  }),
];
