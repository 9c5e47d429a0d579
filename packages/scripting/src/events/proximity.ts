import type { Watch } from "@shardwright/components/scripts";
import { read } from "@shardwright/systems/core/entities";
import { defineSystem, type System } from "@shardwright/systems/core/feature";
import { isPlaying } from "@shardwright/systems/core/players";
import { playersNear, spawnById, spawnIdOf, spawnsNear, zoneOf } from "@shardwright/systems/core/spawns";
import { eachInTurn, strollingStride } from "@shardwright/systems/core/timers";
import type { Entity, World } from "@shardwright/systems/core/world";
import { callbackScript, zoneScriptOf } from "../binding.ts";
import type { Scripts } from "../define.ts";
import { startTimer } from "../timers.ts";
import * as t from "../types.ts";

const LOOK_MS = 250;

function within(world: World, owner: Entity, zone: Entity, { at, radius, only }: Watch): number[] {
  const { Pose, Placed } = world.components;
  const centre = at ?? read(Pose, owner);
  const found = only
    ? spawnsNear(world, zone, centre, radius).filter((eid) => eid !== owner && Placed[eid]?.[only.by] === only.id)
    : playersNear(world, zone, centre, radius).filter((player) => isPlaying(world, player));
  return found.map((eid) => spawnIdOf(world, eid));
}

/** Each call is made later, if both are still there by then. */
function report(world: World, scripts: Scripts, owner: Entity, watch: Watch, name: string, visitorId: number): void {
  const type = watch.at ? t.zone : t.spawn;
  const handle = type.to(world, owner);
  const isRegion = watch.regionType !== undefined;
  scripts.later(world, watch.script, () => {
    const visitor = spawnById(world, visitorId);
    if (!visitor || !type.from(world, handle)) return;
    const zoneScript = isRegion ? undefined : zoneScriptOf(world, owner);
    const path = zoneScript ?? callbackScript(world, scripts, owner, name, watch.script);
    const args = [handle, t.spawn.to(world, visitor), watch.regionType];
    const { value: everyMs } = scripts.call(world, path, name, args);
    if (!isRegion || name !== watch.onEnter || typeof everyMs !== "number" || !(everyMs > 0)) return;
    const visit = watch.inside.find((inside) => inside.id === visitorId);
    startTimer({ world, scripts, script: path }, visitor, "Tick", everyMs, () => {
      if (!visit || !watch.inside.includes(visit) || !type.from(world, handle)) return undefined;
      return scripts.call(world, path, "Tick", args).value === 1 ? undefined : everyMs;
    });
  });
}

const hasVisitors = (watches: readonly Watch[]) => watches.some(({ inside }) => inside.length > 0);

export const watchProximity = (scripts: Scripts): System =>
  defineSystem({
    name: "proximity",
    reads: ["Zone", "Dead", "Awake", "Gated"],
    writes: ["Watches"],
    run(world, { Watches, Zone, Dead, Awake, Gated }) {
      const isCrowded = strollingStride(world) > 1;
      for (const owner of eachInTurn(world, LOOK_MS, Watches)) {
        if (Dead[owner]) continue;
        // In a crowded world, a spawn that nobody is near enough to see keeps no watch.
        if (isCrowded && !Zone[owner] && !Awake[owner] && !Gated[owner] && !hasVisitors(read(Watches, owner))) continue;
        const zone = Zone[owner] ? owner : zoneOf(world, owner);
        for (const watch of read(Watches, owner)) {
          const before = watch.inside;
          const now = Zone[zone]?.players.size ? within(world, owner, zone, watch) : [];
          if (now.length + before.length === 0) continue;
          const visits = new Map(before.map((visit) => [visit.id, visit]));
          const come = now.filter((id) => !visits.has(id));
          watch.inside = now.map((id) => visits.get(id) ?? { id });
          for (const id of now) visits.delete(id);
          if (watch.onLeave) for (const id of visits.keys()) report(world, scripts, owner, watch, watch.onLeave, id);
          if (watch.onEnter) for (const id of come) report(world, scripts, owner, watch, watch.onEnter, id);
        }
      }
    },
  });
