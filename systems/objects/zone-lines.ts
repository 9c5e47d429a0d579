import type { ZoneLine } from "@shardwright/components/spawning";
import { attach, read } from "../core/entities.ts";
import { attempt } from "../core/faults.ts";
import { distance } from "../core/geometry.ts";
import { tell } from "../core/outbox.ts";
import type { Entity, World } from "../core/world.ts";
import { depart } from "./transporters.ts";
import { stopsOpenTo } from "./travel-terms.ts";

function linesOf(world: World, zoneId: number): ZoneLine[] {
  const { zoneLines } = world.resources;
  const lines =
    zoneLines.get(zoneId) ??
    world.content.transporters
      .by("triggerZone", zoneId)
      .flatMap(({ id, destinations }) =>
        destinations.flatMap(({ type, trigger }, index) =>
          type === "location" && trigger?.zone === zoneId ? { ...trigger, transporterId: id, index } : [],
        ),
      );
  zoneLines.set(zoneId, lines);
  return lines;
}

/** A line fires on being stepped into, so one that a character arrives in does not send it straight back. */
export function crossZoneLines(world: World, player: Entity, hasJustArrived: boolean): void {
  const lines = linesOf(world, read(world.components.Player, player).zoneId);
  if (lines.length === 0) return;
  const pose = read(world.components.Pose, player);
  const inside = lines.filter((line) => distance(pose, line) <= line.radius);
  const before = world.components.InZoneLines[player] ?? [];
  attach(world, player, world.components.InZoneLines, inside);
  const line = hasJustArrived ? undefined : inside.find((entered) => !before.includes(entered));
  const transporter = line && world.content.transporters.get(line.transporterId);
  if (!transporter) return;
  const stop = stopsOpenTo(world, player, undefined, transporter).find(({ path }) => path[0] === line.index);
  const refused = (cause: string) => tell(world, player, cause, "refusal");
  if (stop) attempt(world, "A zone line", () => depart(world, player, transporter, stop), refused);
}
