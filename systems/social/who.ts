import type { Presence } from "@shardwright/components/chat";
import { optional, rest } from "../core/arguments.ts";
import { playerCommand } from "../core/command.ts";
import { read } from "../core/entities.ts";
import { sendLive } from "../core/outbox.ts";
import { tunables } from "../core/tunables.ts";
import type { World } from "../core/world.ts";

export function zoneTitle(world: World, zoneId: number): string {
  const zone = world.content.zones.get(zoneId);
  return zone?.description || zone?.name || "";
}

function matches(world: World, presence: Presence, word: string): boolean {
  const { classes, races } = world.content;
  const texts = [
    presence.name,
    classes.get(presence.classId)?.name,
    races.get(presence.race)?.name,
    zoneTitle(world, presence.zoneId),
  ];
  return word === "gm" ? presence.status > 0 : texts.some((text) => text?.toLowerCase().includes(word));
}

export const who = playerCommand({
  name: "who",
  summary: "Lists who is in your zone, or with `all` in the world. Add names, classes, races, a level or two, or `gm`.",
  args: { filter: optional(rest(100)) },
  run(world, player, { filter = "" }) {
    const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
    const levels = words.filter((word) => /^\d+$/.test(word)).map(Number);
    const texts = words.filter((word) => word !== "all" && !/^\d+$/.test(word));
    const { zoneId } = read(world.components.Player, player);
    const found = [...world.resources.directory.byId.values()].filter(
      (other) =>
        (words.includes("all") || other.zoneId === zoneId) &&
        (levels.length === 0 || (other.level >= Math.min(...levels) && other.level <= Math.max(...levels))) &&
        texts.every((word) => matches(world, other, word)),
    );
    const limit = tunables(world)["Player.MaxWhoResults"];
    const rows = found
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .slice(0, limit)
      .map(({ id: _, zoneId, ...row }) => ({ ...row, zone: zoneTitle(world, zoneId) }));
    sendLive(world, player, { type: "whoResult", rows, isCapped: found.length > limit });
  },
});
