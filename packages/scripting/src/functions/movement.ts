import { attach, read } from "@shardwright/systems/core/entities";
import { distance } from "@shardwright/systems/core/geometry";
import { poseChanged, restyle, spawnById, spawnIdOf } from "@shardwright/systems/core/spawns";
import { paceOf } from "@shardwright/systems/effects/following";
import { face, turnTo } from "@shardwright/systems/movement/course";
import { addErrand, addPatrolPoint, clearErrands, pauseRoute } from "@shardwright/systems/spawning/routes";
import { teleport } from "@shardwright/systems/zones/travel";
import { define, type Library } from "../define.ts";
import * as t from "../types.ts";
import { about } from "./facts.ts";

const FOLLOW_METRES = 3;
const STILL_WITHIN = 0.05;

/** Clients steer their own characters. */
const steered: t.Type<number> = {
  ...t.spawn,
  from: (world, value) => (t.player.from(world, value) ? undefined : t.spawn.from(world, value)),
};

const addToLoop = {
  ...define(
    "Adds a point to the spawn's patrol. The callback runs when it arrives.",
    {
      spawn: steered,
      ...t.point,
      speed: t.measure,
      pauseSeconds: t.number,
      callback: t.text,
      heading: t.optional(t.number),
      ignoresHeading: t.boolean,
    },
    t.nothing,
    ({ world }, { spawn, x, y, z, speed, pauseSeconds, callback, heading, ignoresHeading }) =>
      addPatrolPoint(world, spawn, {
        x,
        y,
        z,
        speed: speed || paceOf(world, spawn),
        pauseSeconds,
        heading: ignoresHeading ? undefined : heading,
        label: callback || undefined,
      }),
  ),
  cost: 50,
};

export const movement: Library = {
  title: "Movement",
  functions: {
    FaceTarget: define(
      "Turns the NPC to face another spawn, and ends its idle action unless told not to.",
      { npc: t.npc, target: t.spawn, endsAction: t.optional(t.boolean) },
      t.nothing,
      ({ world }, { npc, target, endsAction = true }) => {
        if (npc !== target) face(world, npc, read(world.components.Pose, target));
        if (endsAction && read(world.components.Spawn, npc).info.actionState) restyle(world, npc, { actionState: 0 });
      },
    ),
    SetHeading: define(
      "Turns it, in degrees.",
      { spawn: t.spawn, heading: t.measure },
      t.nothing,
      ({ world }, { spawn, heading }) => turnTo(world, spawn, heading),
    ),
    MovementLoopAddLocation: addToLoop,
    MovementLoopAdd: addToLoop,
    MoveToLocation: define(
      "Sends it to a point, after those it is bound for already. The callback runs when it arrives.",
      { spawn: steered, ...t.point, speed: t.measure, callback: t.text },
      t.nothing,
      ({ world }, { spawn, x, y, z, speed, callback }) =>
        addErrand(world, spawn, {
          x,
          y,
          z,
          speed: speed || paceOf(world, spawn),
          pauseSeconds: 0,
          label: callback || undefined,
        }),
    ),
    ClearRunningLocations: define(
      "Forgets the points of MoveToLocation, and stops.",
      { spawn: steered },
      t.nothing,
      ({ world }, { spawn }) => clearErrands(world, spawn),
    ),
    PauseMovement: define(
      "Has it stand still for a while.",
      { spawn: steered, milliseconds: t.integer },
      t.nothing,
      ({ world }, { spawn, milliseconds }) => pauseRoute(world, spawn, milliseconds),
    ),
    SetSpeed: define(
      "Sets the metres a second of moves that name no speed.",
      { spawn: steered, speed: t.measure },
      t.nothing,
      ({ world }, { spawn, speed }) => attach(world, spawn, world.components.Pace, Math.max(0.1, speed)),
    ),
    GetSpeed: about("The metres a second of moves that name no speed.", t.number, paceOf),
    SetPosition: define(
      "Moves it within its zone, at once.",
      { spawn: t.spawn, ...t.point, heading: t.measure },
      t.nothing,
      ({ world }, { spawn, x, y, z, heading }) => teleport(world, spawn, { x, y, z, heading: heading || undefined }),
    ),
    SetGridID: define(
      "Sets the part of the zone's map that it is in.",
      { spawn: t.spawn, grid: t.integer },
      t.nothing,
      ({ world }, { spawn, grid }) => {
        read(world.components.Pose, spawn).gridId = grid >>> 0;
        poseChanged(world, spawn);
      },
    ),
    HasMoved: about("Whether it has moved since this was last asked.", t.boolean, (world, spawn) => {
      const { Pose, LastAsked } = world.components;
      const [before, { x, y, z }] = [LastAsked[spawn], read(Pose, spawn)];
      const now = attach(world, spawn, LastAsked, { x, y, z });
      return before !== undefined && distance(before, now) > STILL_WITHIN;
    }),
    SetFollowTarget: define(
      "Names whom it walks behind once ToggleFollow is on; nil is nobody.",
      { spawn: steered, leader: t.optional(t.spawn), distance: t.measure },
      t.nothing,
      ({ world }, { spawn, leader = 0, distance }) => {
        const { Follower } = world.components;
        attach(world, spawn, Follower, {
          leader: spawnIdOf(world, leader),
          distance: distance || FOLLOW_METRES,
          isOn: Follower[spawn]?.isOn ?? false,
        });
      },
    ),
    GetFollowTarget: about("Whom it is set to follow.", t.spawn, (world, spawn) =>
      spawnById(world, world.components.Follower[spawn]?.leader),
    ),
    ToggleFollow: define("Starts or stops following.", { spawn: steered }, t.nothing, ({ world }, { spawn }) => {
      const { leader = 0, distance = FOLLOW_METRES, isOn = false } = world.components.Follower[spawn] ?? {};
      attach(world, spawn, world.components.Follower, { leader, distance, isOn: !isOn });
    }),
    IsFollowing: about("Whether following is on.", t.boolean, (world, spawn) => world.components.Follower[spawn]?.isOn),
  },
};
