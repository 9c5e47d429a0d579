import type { SpawnInfo } from "@shardwright/schema/spawn";
import { archetypeOf, className } from "@shardwright/systems/character/classes";
import { spawnGroupOf } from "@shardwright/systems/combat/state";
import { read } from "@shardwright/systems/core/entities";
import { distanceBetween, infoOf } from "@shardwright/systems/core/spawns";
import type { Entity, World } from "@shardwright/systems/core/world";
import { partyOf } from "@shardwright/systems/groups/membership";
import { define, type Library } from "../define.ts";
import * as t from "../types.ts";

/** A collision radius is in 32nds of a metre. */
const RADIUS_PER_METRE = 32;

export const about = <Is>(summary: string, type: t.Type<Is>, get: (world: World, spawn: Entity) => Is | undefined) =>
  define(summary, { spawn: t.spawn }, type, ({ world }, { spawn }) => get(world, spawn));

const shown = <Is>(summary: string, type: t.Type<Is>, get: (info: Readonly<SpawnInfo>) => Is | undefined) =>
  about(summary, type, (world, spawn) => get(infoOf(world, spawn)));

const now = (axis: "x" | "y" | "z" | "heading") =>
  about(`Its ${axis}.`, t.number, (world, spawn) => read(world.components.Pose, spawn)[axis]);
const first = (axis: "x" | "y" | "z" | "heading") =>
  about(`The ${axis} that it spawned with.`, t.number, (world, spawn) => world.components.Placed[spawn]?.origin[axis]);

export const facts: Library = {
  title: "What a spawn is",
  functions: {
    GetName: shown("Its name.", t.text, ({ name }) => name),
    GetLevel: shown("Its level.", t.integer, ({ level }) => level),
    GetRace: shown("Its race's id.", t.integer, ({ look }) => look.race),
    GetRaceName: about(
      "Its race's name.",
      t.text,
      (world, spawn) => world.content.races.get(infoOf(world, spawn).look.race ?? 0)?.name,
    ),
    GetGender: shown("0 is female and 1 male.", t.integer, ({ look }) => look.gender),
    GetModelType: shown("Its model's id.", t.integer, ({ look }) => look.model),
    GetClass: shown("Its adventure class's id.", t.integer, ({ classId }) => classId),
    GetClassName: about("Its adventure class's name.", t.text, (world, spawn) =>
      className(world.content, infoOf(world, spawn).classId ?? 0),
    ),
    GetArchetypeName: about("Fighter, Priest, Mage or Scout.", t.text, (world, spawn) =>
      className(world.content, archetypeOf(world.content, infoOf(world, spawn).classId ?? 0)),
    ),
    GetDifficulty: shown("Its difficulty; 6 is an even match.", t.integer, ({ difficulty }) => difficulty),
    GetMount: shown("Its mount's model, or 0.", t.integer, ({ mount }) => mount?.model),
    IsHeroic: shown("Whether it is heroic.", t.boolean, ({ heroic }) => heroic === 1),
    IsEpic: shown("Whether it is epic.", t.boolean, ({ heroic = 0 }) => heroic > 1),
    IsPlayer: shown("Whether it is a player.", t.boolean, ({ kind }) => kind === "player"),
    IsNPC: shown("Whether it is an NPC.", t.boolean, ({ kind }) => kind === "npc"),
    IsEntity: shown("Whether it is a player or an NPC.", t.boolean, ({ kind }) => kind === "npc" || kind === "player"),
    IsStealthed: shown("Whether it sneaks.", t.boolean, ({ concealment }) => concealment === "stealthed"),
    IsInvis: shown("Whether it is invisible.", t.boolean, ({ concealment }) => concealment === "invisible"),
    IsPet: about("Whether it is a pet.", t.boolean, (world, spawn) => world.components.Pet[spawn] !== undefined),
    GetOwner: about("A pet's owner.", t.spawn, (world, spawn) => world.components.Pet[spawn]?.owner),
    GetSpawnID: about("Its template's id.", t.integer, (world, spawn) => world.components.Placed[spawn]?.templateId),
    GetSpawnLocationID: about(
      "Its location's id.",
      t.integer,
      (world, spawn) => world.components.Placed[spawn]?.locationId,
    ),
    GetSpawnLocationPlacementID: about(
      "Its placement's id.",
      t.integer,
      (world, spawn) => world.components.Placed[spawn]?.placementId,
    ),
    GetSpawnGroupID: about(
      "Its spawn group's id.",
      t.integer,
      (world, spawn) => world.components.Placed[spawn]?.groupId,
    ),
    GetCharacterID: about(
      "A player's character id.",
      t.integer,
      (world, spawn) => world.components.Player[spawn]?.characterId,
    ),
    GetClientVersion: about(
      "A player's client version.",
      t.integer,
      (world, spawn) => world.components.Link[spawn]?.clientVersion,
    ),
    GetShardID: about(
      "A spirit shard's id.",
      t.integer,
      (world, spawn) => world.components.SpiritShard[spawn]?.shardId,
    ),
    GetShardCharID: about(
      "Whose spirit shard it is.",
      t.integer,
      (world, spawn) => world.components.SpiritShard[spawn]?.characterId,
    ),
    GetShardCreatedTimestamp: about(
      "When the shard was made, as `os.time` counts.",
      t.integer,
      (world, spawn) => (world.components.SpiritShard[spawn]?.createdAtMs ?? 0) / 1000,
    ),
    GetGroup: about(
      "Its group or spawn group, itself included; nil if it is alone.",
      t.optional(t.list(t.spawn)),
      (world, spawn) => {
        const members = world.components.Player[spawn] ? partyOf(world, spawn) : spawnGroupOf(world, spawn);
        return members.length > 1 ? members : undefined;
      },
    ),
    GetX: now("x"),
    GetY: now("y"),
    GetZ: now("z"),
    GetHeading: now("heading"),
    GetOrigX: first("x"),
    GetOrigY: first("y"),
    GetOrigZ: first("z"),
    GetDistance: define(
      "Metres between the two, or between their edges.",
      { a: t.spawn, b: t.spawn, betweenEdges: t.flag },
      { ...t.number, zero: Number.MAX_VALUE },
      ({ world }, { a, b, betweenEdges }) => {
        const radii = (infoOf(world, a).collisionRadius ?? 0) + (infoOf(world, b).collisionRadius ?? 0);
        const metres = distanceBetween(world, a, b) - (betweenEdges ? radii / RADIUS_PER_METRE : 0);
        return Number.isFinite(metres) ? Math.max(0, metres) : undefined;
      },
    ),
    CompareSpawns: define(
      "Whether the two are the same.",
      { a: t.spawn, b: t.spawn },
      t.boolean,
      (_, { a, b }) => a === b,
    ),
  },
};
