import type { Watch } from "@shardwright/components/scripts";
import { attach } from "@shardwright/systems/core/entities";
import { worldEntity } from "@shardwright/systems/core/timers";
import { tunables } from "@shardwright/systems/core/tunables";
import type { Entity, World } from "@shardwright/systems/core/world";
import { callbackScript } from "../binding.ts";
import { define, type Library } from "../define.ts";
import { startTimer, stopTimers } from "../timers.ts";
import * as t from "../types.ts";

const MAX_WATCHES = 500;
const BY_LOCATION = 1;
const schedule = { milliseconds: t.integer, callback: t.text, times: t.integer };
const callbacks = { onEnter: t.text, onLeave: t.text };

/** Gives the delay after each turn but the last. */
function countdown(milliseconds: number, times: number): () => number | undefined {
  let left = times < 0 ? Number.POSITIVE_INFINITY : times;
  return () => (--left > 0 ? milliseconds : undefined);
}

/** It takes the place of those that `replaces` picks. */
function watch(world: World, owner: Entity, added: Omit<Watch, "inside">, replaces: (old: Watch) => boolean): void {
  const all = world.components.Watches[owner] ?? [];
  const others = all.filter((old) => !replaces(old));
  const radius = Math.min(added.radius, tunables(world)["Scripts.MaxProximity"]);
  if (others.length >= MAX_WATCHES) throw new RangeError(`one owner watches ${MAX_WATCHES} places at most`);
  // Those already inside stay so, or a callback that sets its watch again would run for ever.
  if (radius > 0) others.push({ ...added, radius, inside: all.find(replaces)?.inside ?? [] });
  attach(world, owner, world.components.Watches, others);
}

const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

export const timing: Library = {
  title: "Timers and proximity",
  functions: {
    AddTimer: define(
      "Calls the spawn's script with the spawn and `other`, once or so many times; -1 is for ever. It ends with the spawn.",
      { spawn: t.spawn, ...schedule, other: t.anything },
      t.nothing,
      (call, { spawn, milliseconds, callback, times, other }) => {
        const { world, scripts, script } = call;
        if (milliseconds <= 0 || !callback) return;
        const next = countdown(milliseconds, times);
        startTimer(call, spawn, callback, milliseconds, () => {
          const args = [spawn, t.spawn.from(world, other) ?? 0].map((eid) => t.spawn.to(world, eid));
          scripts.call(world, callbackScript(world, scripts, spawn, callback, script), callback, args);
          return next();
        });
      },
    ),
    StopTimer: define(
      "Cancels the spawn's timers with that callback, or all.",
      { spawn: t.spawn, callback: t.text },
      t.nothing,
      ({ world }, { spawn, callback }) => stopTimers(world, spawn, callback),
    ),
    AddWorldTimer: define(
      "As AddTimer, for a function of this script that gets no arguments. It lasts until a restart.",
      schedule,
      t.nothing,
      (call, { milliseconds, callback, times }) => {
        const next = countdown(milliseconds, times);
        startTimer(call, worldEntity, `${call.script} ${callback}`, milliseconds, () => {
          const { status } = call.scripts.call(call.world, call.script, callback, []);
          return status === "absent" ? undefined : next();
        });
      },
    ),
    StopWorldTimer: define(
      "Cancels this script's world timers with that callback.",
      { callback: t.text },
      t.nothing,
      ({ world, script }, { callback }) => stopTimers(world, worldEntity, `${script} ${callback}`),
    ),
    SetPlayerProximityFunction: define(
      "Calls the spawn's script, with the spawn and the player, as one comes within a distance and as it leaves.",
      { spawn: t.spawn, radius: t.measure, ...callbacks },
      t.nothing,
      ({ world, script }, { spawn, ...rest }) => watch(world, spawn, { ...rest, script }, (old) => !old.only),
    ),
    AddSpawnProximity: define(
      "The same for the spawns of a template, or with `kind` 1 of a location.",
      { spawn: t.spawn, id: t.integer, kind: t.integer, radius: t.measure, ...callbacks },
      t.nothing,
      ({ world, script }, { spawn, id, kind, ...rest }) => {
        const only = { by: kind === BY_LOCATION ? "locationId" : "templateId", id } as const;
        watch(world, spawn, { ...rest, script, only }, (old) => isSame(old.only, only));
      },
    ),
    SetLocationProximityFunction: define(
      "Calls the zone's script, with the zone and the player, as one comes near a point and as it leaves.",
      { zone: t.zone, ...t.point, radius: t.measure, ...callbacks },
      t.nothing,
      ({ world, script }, { zone, x, y, z, ...rest }) =>
        watch(
          world,
          zone,
          { ...rest, script, at: { x, y, z } },
          (old) => isSame(old.at, { x, y, z }) && old.onEnter === rest.onEnter,
        ),
    ),
    AddRegion: define(
      "Makes a sphere a region, whose script gets `EnterRegion`, `Tick` and `LeaveRegion`. Type 1 is water and 2 is deadly.",
      { zone: t.zone, script: t.text, ...t.point, radius: t.measure, regionType: t.integer },
      t.nothing,
      ({ world }, { zone, x, y, z, ...rest }) => {
        if (!world.content.scripts.has(rest.script)) throw new RangeError(`no pack has the script ${rest.script}`);
        const region = { ...rest, at: { x, y, z }, onEnter: "EnterRegion", onLeave: "LeaveRegion" };
        watch(world, zone, region, (old) => isSame(old.at, region.at) && old.script === rest.script);
      },
    ),
  },
};
