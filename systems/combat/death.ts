import type { Zone } from "@shardwright/schema/pack/zones";
import { vitalsPart } from "@shardwright/schema/saves/combat";
import { emit } from "../core/emit.ts";
import { attach, detach, read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { distance } from "../core/geometry.ts";
import { send, tell } from "../core/outbox.ts";
import { zoneDefinitionOf } from "../core/players.ts";
import { commit } from "../core/saving.ts";
import { changeRegard } from "../core/sight.ts";
import { restyle, spawnIdOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { travel } from "../zones/travel.ts";
import { died, revived } from "./events.ts";
import { aimAt, isAlive, tellRestraints, tellWitnesses, tunablesAt } from "./state.ts";
import { restore, setVitals } from "./vitals.ts";

type RevivePoint = Zone["revivePoints"][number];

export function kill(world: World, victim: Entity, killer: Entity = 0): void {
  if (!isAlive(world, victim)) return;
  attach(world, victim, world.components.Dead, true);
  setVitals(world, victim, {});
  restyle(world, victim, { dead: true });
  aimAt(world, victim, 0);
  const ids = { killer: spawnIdOf(world, killer), victim: spawnIdOf(world, victim) };
  tellWitnesses(world, victim, killer, { type: "died", ...ids });
  if (world.components.Player[victim]) {
    commit(world, victim, vitalsPart);
    offerRevival(world, victim);
  }
  emit(world, died, { victim, killer });
  changeRegard(world, victim);
}

export function offerRevival(world: World, player: Entity): void {
  const here = read(world.components.Pose, player);
  const choices = revivePointsFor(world, player).map((point, index) => {
    const zone = world.content.zones.get(point.zone ?? read(world.components.Player, player).zoneId);
    const zoneName = zone?.description || zone?.name || "";
    return { id: index + 1, zoneName, name: point.name, distance: distance(here, point) };
  });
  tellRestraints(world, player);
  send(world, player, { type: "reviveChoices", choices });
}

/** Revives the player at one of the points that `offerRevival` numbered. */
export function reviveAt(world: World, player: Entity, choice: number): void {
  if (!world.components.Dead[player]) refuse("You are not dead.");
  const point = revivePointsFor(world, player)[choice - 1] ?? refuse("That is not one of the places offered.");
  revive(world, player);
  tell(world, player, `You regain consciousness at ${point.name}.`, "narrative");
  const zone = world.content.zones.get(point.zone ?? read(world.components.Player, player).zoneId);
  if (zone) travel(world, player, zone, point);
}

/** Brings a dead player back to life where it lies. */
function revive(world: World, player: Entity): void {
  detach(world, player, world.components.Dead);
  restyle(world, player, { dead: false });
  restore(world, player, tunablesAt(world, player)["Combat.ReviveHealth"]);
  commit(world, player, vitalsPart);
  tellRestraints(world, player);
  send(world, player, { type: "revived" });
  emit(world, revived, { player });
}

/** Those that are always offered and the nearest of the rest; with none, the safe point. */
function revivePointsFor(world: World, player: Entity): RevivePoint[] {
  const { zones } = world.content;
  const here = read(world.components.Pose, player);
  const zone = zoneDefinitionOf(world, player);
  const points = (zone?.revivePoints ?? []).filter((point) => point.zone === undefined || zones.has(point.zone));
  const byDistance = points.toSorted((a, b) => distance(here, a) - distance(here, b));
  const nearest = byDistance.find((point) => !point.always);
  const offered = byDistance.filter((point) => point.always || point === nearest);
  const { x, y, z, heading } = zone?.safePoint ?? here;
  return offered.length > 0 ? offered : [{ x, y, z, heading, name: "the safe point", always: true }];
}
