import { read } from "../core/entities.ts";
import type { Feature } from "../core/feature.ts";
import { send } from "../core/outbox.ts";
import { infoOf } from "../core/spawns.ts";

const admits = (ids: readonly number[], id = 0) => ids.length === 0 || ids.includes(id);

export const chat: Feature = {
  name: "chat",
  loading: {
    languages(world, player) {
      const { race } = infoOf(world, player).look;
      const { startingCity } = read(world.components.Player, player);
      const rows = world.content.startingLanguages.filter(
        (row) => (row.race ?? race) === race && (row.city ?? startingCity) === startingCity,
      );
      send(world, player, {
        type: "languages",
        known: [...new Set(rows.map((row) => row.language).filter(Boolean))],
        speaking: 0,
      });
    },
    relationships(world, player) {
      for (const list of ["friends", "ignored"] as const)
        send(world, player, { type: "relationships", list, people: [] });
    },
    channels(world, player) {
      const { level = 0, classId, look } = infoOf(world, player);
      const open = world.content.channels.filter(
        ({ minLevel, races, classes }) => level >= minLevel && admits(races, look.race) && admits(classes, classId),
      );
      send(world, player, { type: "availableChannels", names: open.map(({ name }) => name) });
    },
  },
};
