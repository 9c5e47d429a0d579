import { contentChanged } from "@shardwright/schema/services/content";
import type { SpawnId } from "@shardwright/schema/spawn";
import { playerCommand } from "../core/command.ts";
import { attach } from "../core/entities.ts";
import { playerEntered, playerMoved } from "../core/events.ts";
import { refuse } from "../core/faults.ts";
import { type Feature, on } from "../core/feature.ts";
import { sendLive } from "../core/outbox.ts";
import { isPlaying } from "../core/players.ts";
import { spawnById, targetOf, viewersOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { spawnCreated } from "../spawning/events.ts";
import { device } from "./devices.ts";
import { hail } from "./hail.ts";
import { chooseDestination, trips } from "./transporters.ts";
import { requireWithin, useVerb, verbsOf } from "./verbs.ts";
import { crossZoneLines } from "./zone-lines.ts";

/** A menu stays open while its reader shuffles about, so choosing reaches further than opening does. */
const MENU_REACH_FACTOR = 2;

function inSight(world: World, player: Entity, id: SpawnId): Entity {
  if (!isPlaying(world, player)) refuse("You cannot do that while you change zone.");
  const spawn = spawnById(world, id);
  return spawn && viewersOf(world, spawn).has(player) ? spawn : refuse("That is not here.");
}

const use = playerCommand({
  name: "use",
  summary: "Uses your target: a door, a sign, a transporter or another object.",
  run(world, player) {
    const spawn = targetOf(world, player) ?? refuse("You have no target.");
    const { kind } = world.components.Spawn[spawn]?.info ?? {};
    if (kind === "npc" || kind === "player") refuse("That cannot be used. Try /hail.");
    useVerb(world, player, spawn, "");
  },
});

export const objects: Feature = {
  name: "objects",
  commands: [hail, use, device],
  parts: [trips],
  requests: {
    listVerbs: (world, player, { spawn }) =>
      sendLive(world, player, { type: "verbs", spawn, verbs: verbsOf(world, player, inSight(world, player, spawn)) }),
    useVerb: (world, player, { spawn, verb }) => useVerb(world, player, inSight(world, player, spawn), verb),
    chooseDestination(world, player, request) {
      const spawn = inSight(world, player, request.spawn);
      const reaches = verbsOf(world, player, spawn).map(({ distance }) => distance);
      requireWithin(
        world,
        player,
        spawn,
        Math.max(tunables(world)["Spawn.UseDistance"] * MENU_REACH_FACTOR, ...reaches),
      );
      chooseDestination(world, player, spawn, request.choice);
    },
  },
  listeners: [
    on(spawnCreated, (world, { spawn, template: { widget } }) => {
      if (widget && widget.type !== "generic") attach(world, spawn, world.components.Door, { isOpen: false });
    }),
    on(playerEntered, (world, { player }) => crossZoneLines(world, player, true)),
    on(playerMoved, (world, { player }) => crossZoneLines(world, player, false)),
    on(contentChanged, (world, changes) => changes.transporters && world.resources.zoneLines.clear()),
  ],
};
