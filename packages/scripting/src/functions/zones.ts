import { TUNABLES, type TunableName } from "@shardwright/schema/tunables/index";
import type { Tunable } from "@shardwright/schema/tunables/tunable";
import { read } from "@shardwright/systems/core/entities";
import { attempt } from "@shardwright/systems/core/faults";
import { tell } from "@shardwright/systems/core/outbox";
import { levelOf, zoneOf } from "@shardwright/systems/core/spawns";
import { tunables } from "@shardwright/systems/core/tunables";
import type { Entity, World } from "@shardwright/systems/core/world";
import { bind, recall } from "@shardwright/systems/effects/binding";
import { isNight } from "@shardwright/systems/spawning/conditions";
import { findZone } from "@shardwright/systems/zones/lifecycle";
import { requireAdmission, travel } from "@shardwright/systems/zones/travel";
import { costly, define, type Library, transfer } from "../define.ts";
import * as t from "../types.ts";
import { about } from "./facts.ts";

const playersIn = (world: World, zone: Entity) => [...read(world.components.Zone, zone).players];

/** The player, not the script, hears why it cannot be done. */
const forPlayer = (world: World, player: Entity, action: () => void) =>
  attempt(world, "A script's journey", action, (cause) => tell(world, player, cause, "refusal"));

const rule = <Is>(type: t.Type<Is>) =>
  define(
    "A tunable's value for the world. The category may start with `R_`.",
    { category: t.text, name: t.text },
    type,
    ({ world, scripts }, { category, name }) => {
      const key = `${category.replace(/^R_/, "")}.${name}` as TunableName;
      const tunable: Tunable | undefined = TUNABLES[key];
      if (tunable && !tunable.secret) return type.from(world, Number(tunables(world)[key]));
      scripts.lacks(`the tunable ${key}`);
      return undefined;
    },
  );

export const zones: Library = {
  title: "Zones and rules",
  functions: {
    GetZone: define(
      "A spawn's zone, or a zone by its id or name.",
      { which: t.anything },
      { ...t.anything, lua: "Zone" },
      ({ world }, { which }) => {
        if (typeof which === "object")
          return t.zone.to(world, t.zone.from(world, which) ?? zoneOf(world, t.spawn.from(world, which) ?? 0));
        const zone = world.content.zones.lookup(t.text.from(world, which) ?? "");
        const running = zone && findZone(world, zone.id);
        return running ? t.zone.to(world, running) : zone && t.place.to(world, zone);
      },
    ),
    GetZoneID: define("Its id.", { zone: t.place }, t.integer, (_, { zone }) => zone.id),
    GetZoneName: define("Its name.", { zone: t.place }, t.text, (_, { zone }) => zone.name),
    GetPlayersInZone: costly(
      define("Its players.", { zone: t.zone }, t.list(t.spawn), ({ world }, { zone }) => playersIn(world, zone)),
    ),
    GetZonePlayerMinLevel: define(
      "The level of its lowest player, or 0.",
      { zone: t.zone },
      t.integer,
      ({ world }, { zone }) => Math.min(...playersIn(world, zone).map((player) => levelOf(world, player))),
    ),
    IsNight: define("Whether it is night in Norrath.", {}, t.boolean, ({ world }) => isNight(world)),
    Zone: transfer(
      define(
        "Takes the player to a zone: to the point, or with all zeros to its safe point.",
        { zone: t.place, player: t.player, ...t.point, heading: t.measure },
        t.nothing,
        ({ world }, { zone, player, ...at }) =>
          forPlayer(world, player, () => {
            requireAdmission(world, player, zone);
            travel(world, player, zone, at.x || at.y || at.z ? at : undefined);
          }),
      ),
    ),
    Bind: define(
      "Sets the character's home: where it stands, or a place in the zone with that id.",
      { player: t.player, zoneId: t.integer, ...t.point, heading: t.measure },
      t.nothing,
      ({ world }, { player, ...point }) =>
        forPlayer(world, player, () => bind(world, player, world.content.zones.has(point.zoneId) ? point : undefined)),
    ),
    GetBoundZoneID: about(
      "The zone of a character's home, or 0.",
      t.integer,
      (world, spawn) => world.components.BindPoint[spawn]?.zoneId,
    ),
    Gate: define("Takes the player home.", { player: t.player }, t.nothing, ({ world }, { player }) =>
      forPlayer(world, player, () => recall(world, player)),
    ),
    GetRuleFlagFloat: rule(t.number),
    GetRuleFlagInt32: rule(t.integer),
    GetRuleFlagBool: rule(t.flag),
  },
};
