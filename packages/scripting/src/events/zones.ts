import { eventEnded, eventStarted } from "@shardwright/systems/calendar/running";
import { died } from "@shardwright/systems/combat/events";
import { attach, detach, each, read } from "@shardwright/systems/core/entities";
import { leavingZone, loadingBegan, playerEntered, playerMoved, zoneOpened } from "@shardwright/systems/core/events";
import { defineSystem, type Feature, on } from "@shardwright/systems/core/feature";
import { zoneOf } from "@shardwright/systems/core/spawns";
import { isTurn } from "@shardwright/systems/core/timers";
import type { Entity, World } from "@shardwright/systems/core/world";
import { itemEquipped, itemUnequipped } from "@shardwright/systems/items/events";
import { isNight } from "@shardwright/systems/spawning/conditions";
import { zoneScriptOf } from "../binding.ts";
import type { Scripts } from "../define.ts";
import * as t from "../types.ts";
import type { Value } from "../values.ts";

const SKY_MS = 1000;

export function zoneEvents(scripts: Scripts): Feature {
  function tellZone(world: World, zone: Entity, name: string, ...args: Value[]): void {
    const path = zoneScriptOf(world, zone);
    if (path) scripts.call(world, path, name, [t.zone.to(world, zone), ...args]);
  }
  const tellOf = (world: World, spawn: Entity, name: string, ...more: Value[]) =>
    tellZone(world, zoneOf(world, spawn), name, t.spawn.to(world, spawn), ...more);

  function followGrid(world: World, { player }: { player: Entity }): void {
    const { KnownGrid, Pose } = world.components;
    const [before, { gridId }] = [KnownGrid[player], read(Pose, player)];
    if (before === gridId) return;
    attach(world, player, KnownGrid, gridId);
    if (before) tellOf(world, player, "leave_location", before);
    if (gridId) tellOf(world, player, "enter_location", gridId);
  }

  const watchSky = defineSystem({
    name: "dawnAndDusk",
    writes: ["KnownNight"],
    run(world, { KnownNight }) {
      if (!isTurn(world, SKY_MS)) return;
      const night = isNight(world);
      for (const zone of each(world, KnownNight)) {
        if (KnownNight[zone] === night) continue;
        attach(world, zone, KnownNight, night);
        const handle = t.zone.to(world, zone);
        scripts.defer(world, zoneScriptOf(world, zone) ?? "", night ? "dusk" : "dawn", () =>
          t.zone.from(world, handle) ? [handle] : undefined,
        );
      }
    },
  });

  const wearing =
    (name: string) =>
    (world: World, { player, itemId }: { player: Entity; itemId: number }) =>
      tellOf(world, player, name, itemId, world.content.items.get(itemId)?.name);

  const calendar =
    (name: string) =>
    (world: World, { event }: { event: { id: number; script?: string | undefined } }) =>
      event.script && scripts.call(world, event.script, name, [event.id]);

  return {
    name: "zoneScripts",
    systems: [watchSky],
    requests: { signal: (world, player, { name }) => tellOf(world, player, "signal_changed", name) },
    listeners: [
      on(zoneOpened, (world, { zone }) => {
        attach(world, zone, world.components.KnownNight, isNight(world));
        tellZone(world, zone, "preinit_zone_script");
        tellZone(world, zone, "init_zone_script");
      }),
      on(loadingBegan, (world, { player }) => tellOf(world, player, "new_client")),
      on(playerEntered, (world, { player }) => {
        tellOf(world, player, "player_entry");
        tellOf(world, player, "player_loadcomplete");
        followGrid(world, { player });
      }),
      on(playerMoved, followGrid),
      on(leavingZone, (world, { spawn }) => detach(world, spawn, world.components.KnownGrid)),
      on(died, (world, { victim, killer }) => tellOf(world, victim, "spawn_killed", t.spawn.to(world, killer))),
      on(itemEquipped, wearing("item_equipped")),
      on(itemUnequipped, wearing("item_unequipped")),
      on(eventStarted, calendar("started")),
      on(eventEnded, calendar("ended")),
    ],
  };
}
