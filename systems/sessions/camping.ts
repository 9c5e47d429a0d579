import { optional, rest } from "../core/arguments.ts";
import { playerCommand } from "../core/command.ts";
import { read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { hasStrayed } from "../core/geometry.ts";
import { sendLive } from "../core/outbox.ts";
import { statusOf } from "../core/players.ts";
import { infoOf, zoneOf } from "../core/spawns.ts";
import { after, cancelTimer, every } from "../core/timers.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { logOut } from "./departure.ts";

const TIMER = "camp";
const WATCH_MS = 250;

function camp(world: World, player: Entity, toDesktop: boolean): void {
  if (infoOf(world, player).inCombat) refuse("You cannot camp during a fight.");
  const seconds = tunables(world)[statusOf(world, player) > 0 ? "World.GMCampedTimer" : "World.PlayerCampedTimer"];
  const pose = read(world.components.Pose, player);
  const [spot, zone] = [{ ...pose }, zoneOf(world, player)];
  cancelTimer(world, player, TIMER);
  after(world, player, TIMER, seconds * 1000, () => logOut(world, player, "camped"));
  every(world, player, TIMER, WATCH_MS, () => {
    const isStill = zoneOf(world, player) === zone && !hasStrayed(pose, spot);
    if (!isStill || infoOf(world, player).inCombat) abortCamp(world, player);
  });
  sendLive(world, player, { type: "campStarted", seconds, toDesktop });
}

export function abortCamp(world: World, player: Entity): void {
  if (cancelTimer(world, player, TIMER)) sendLive(world, player, { type: "campAborted" });
}

export const campingCommands = [
  playerCommand({
    name: "camp",
    summary: "Logs you out after a short wait. Moving or fighting cancels it.",
    args: { destination: optional(rest(100)) },
    run: (world, player, { destination }) => camp(world, player, destination?.toLowerCase() === "desktop"),
  }),
  playerCommand({
    name: "quit",
    aliases: ["exit"],
    summary: "Camps, then closes the game.",
    run: (world, player) => camp(world, player, true),
  }),
];
