import { factionsPart } from "@shardwright/schema/saves/combat";
import { killCredited } from "../combat/events.ts";
import { isPlayerSide } from "../combat/state.ts";
import { attach, read } from "../core/entities.ts";
import { regarding } from "../core/events.ts";
import { type Feature, on, storedPart } from "../core/feature.ts";
import { send } from "../core/outbox.ts";
import { spawnCreated } from "../spawning/events.ts";
import { attitudeOf, changeStanding, describeStanding, factionOf, LAST_FIXED_FACTION } from "./standing.ts";

export const factions: Feature = {
  name: "factions",
  parts: [
    storedPart(factionsPart, {
      load(world, player, stored = {}) {
        const standings = Object.entries(stored).map(([id, standing]) => [Number(id), standing] as const);
        attach(world, player, world.components.Standings, new Map(standings));
      },
      save: (world, player) => Object.fromEntries(read(world.components.Standings, player)),
    }),
  ],
  loading: {
    factions(world, player) {
      const known = [...read(world.components.Standings, player).keys()].flatMap(
        (id) => world.content.factions.get(id) ?? [],
      );
      send(world, player, {
        type: "factions",
        factions: known.map((faction) => describeStanding(world, player, faction)),
      });
    },
  },
  listeners: [
    on(spawnCreated, (world, { spawn, template: { kind, faction } }) => {
      if (kind === "npc" && faction) attach(world, spawn, world.components.Allegiance, faction);
    }),
    on(regarding, (world, { viewer, spawn, regard }) => {
      if (!world.components.Brain[spawn] || isPlayerSide(world, spawn)) return;
      regard.attitude = attitudeOf(world, viewer, factionOf(world, spawn));
    }),
    on(killCredited, (world, { victim, players }) => {
      const faction = world.content.factions.get(factionOf(world, victim));
      if (!faction || faction.id <= LAST_FIXED_FACTION) return;
      const lossOf = (id: number) => world.content.factions.get(id)?.loss ?? 0;
      const gainOf = (id: number) => world.content.factions.get(id)?.gain ?? 0;
      for (const player of players) {
        for (const id of new Set([faction.id, ...faction.friends])) changeStanding(world, player, id, -lossOf(id));
        for (const id of faction.enemies) changeStanding(world, player, id, gainOf(id));
      }
    }),
  ],
};
