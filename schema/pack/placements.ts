import { z } from "zod";
import { coordinates, count, id, listOf, measure, point, real, ref, scriptRef, stats } from "./fields.ts";
import { defineKind } from "./kind.ts";

const entry = z.strictObject({
  spawn: ref("spawns").describe("The template."),
  weight: measure("Its share of the draw.", 100),
  condition: count("Bits that must hold: 1 day, 2 night, 4 not raining, 8 raining."),
  script: scriptRef,
});

const waypoint = point.extend({
  speed: measure("Metres a second on the way there.", 2),
  pauseSeconds: measure("How long it waits there."),
});

const wander = z.strictObject({
  radius: measure("How far it strays, in metres.", 8),
  speed: measure("Metres a second.", 2),
  pauseSeconds: measure("How long it rests between walks, on average.", 10),
});

const overrides = z
  .strictObject({
    level: z.int().describe("Its level."),
    difficulty: z.int().describe("Its difficulty."),
    health: z.int().describe("Its health."),
    power: z.int().describe("Its power."),
    stats: stats.describe("Attributes and resistances."),
  })
  .partial();

export const placements = defineKind({
  noun: "placement",
  description: "A spot in a zone where a spawn appears.",
  schema: z.strictObject({
    id,
    zone: ref("zones").describe("The zone."),
    spawns: z.array(entry).describe("One of these is drawn at each spawning."),
    ...coordinates,
    heading: real("Degrees."),
    pitch: real("Degrees."),
    roll: real("Degrees."),
    gridId: count("The client's id for this part of the terrain."),
    offset: point.optional().describe("It appears up to this far away, either way, on each axis."),
    location: z.int().optional().describe("The location id that scripts know it by; if left out, its own id."),
    groups: listOf(z.int(), "Placements that share a number spawn and fight together. See `spawnGroups`."),
    respawnSeconds: measure("How long after its end it returns; 0 is never.", 300),
    respawnEarlySeconds: measure("It may return up to this much sooner."),
    respawnLateSeconds: measure("It may return up to this much later."),
    expireSeconds: measure("It leaves after this long; 0 is never."),
    expireOffsetSeconds: measure("That time varies by up to this much."),
    overrides: overrides.optional().describe("Values that replace the template's."),
    patrol: z.array(waypoint).optional().describe("Points that it walks in a loop."),
    wander: wander.optional().describe("Makes it stroll around its spot."),
    event: ref("events").optional().describe("It is there only while this event runs."),
    script: scriptRef,
  }),
  indexes: {
    zone: (placement) => placement.zone,
    spawn: (placement) => placement.spawns.map((entry) => entry.spawn),
    location: (placement) => placement.location ?? placement.id,
    group: (placement) => placement.groups,
    event: (placement) => placement.event,
  },
});
export type Placement = z.output<typeof placements.schema>;

export const spawnGroups = defineKind({
  noun: "spawn group",
  description: "The odds of a group of placements. A group that always spawns needs no entry.",
  schema: z.strictObject({
    id,
    chance: z.number().min(0).optional().describe("Its share, in percent, of the draw among its alternatives."),
    alternatives: listOf(z.int(), "Groups that never spawn while this one does."),
  }),
});
