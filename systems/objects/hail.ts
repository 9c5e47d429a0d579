import { spendLines } from "../chat/flood.ts";
import { optional, rest } from "../core/arguments.ts";
import { playerCommand } from "../core/command.ts";
import { emit } from "../core/emit.ts";
import { hailed, hailing } from "../core/events.ts";
import { distanceBetween, infoOf, nameOf, targetOf, zoneOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import { pauseRoute } from "../spawning/routes.ts";
import { useTransporter } from "./transporters.ts";

/** NP-27. */
export const hail = playerCommand({
  name: "hail",
  summary: "Greets your target, which answers if it is near and has something to say.",
  // Clients may add the target's id, which says nothing new.
  args: { target: optional(rest(100)) },
  run(world, player) {
    spendLines(world, player);
    const target = targetOf(world, player);
    const spawn = target === player ? undefined : target;
    emit(world, hailing, { player, text: spawn ? `Hail, ${nameOf(world, spawn)}` : "Hail" });
    if (!spawn || !world.components.Placed[spawn] || infoOf(world, spawn).dead) return;
    const values = tunables(world, zoneOf(world, player));
    if (distanceBetween(world, player, spawn) > values["Spawn.HailDistance"]) return;
    pauseRoute(world, spawn, values["Spawn.HailMovementPause"]);
    if (!emit(world, hailed, { player, spawn, answered: false }).answered) useTransporter(world, player, spawn);
  },
});
