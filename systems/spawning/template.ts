import type { Placement } from "@shardwright/schema/pack/placements";
import type { SpawnTemplate, SpawnVerb } from "@shardwright/schema/pack/spawns";
import { copyRegard, type Fixture, type Regard, type SpawnInfo, type Verb } from "@shardwright/schema/spawn";
import { emit } from "../core/emit.ts";
import { attach, read } from "../core/entities.ts";
import type { Place } from "../core/geometry.ts";
import { createSpawn, enterZone, zoneOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { spawnCreated, spawned } from "./events.ts";
import { joinGroup } from "./groups.ts";
import { drawLook } from "./random-look.ts";

export interface Origin {
  placement?: Placement;
  entryScript?: string;
  groupId?: number;
  isRespawn?: boolean;
}

/** Undefined for a player, and for a spawn whose template a reload has removed. */
export function templateOf(world: World, eid: Entity): SpawnTemplate | undefined {
  const placed = world.components.Placed[eid];
  return placed && world.content.spawns.get(placed.templateId);
}

/** The copies of a template that are in a zone. */
export const copiesOf = (world: World, zone: Entity, templateId: number): Entity[] => [
  ...(world.components.Population[zone]?.copies.get(templateId) ?? []),
];

/** Puts an independent copy of a template in a zone (NP-1, NP-2). */
export function spawnTemplate(
  world: World,
  zone: Entity,
  template: SpawnTemplate,
  place: Place,
  { placement, entryScript, groupId = 0, isRespawn = false }: Origin = {},
): Entity {
  const spawn = createSpawn(world, infoFrom(world, template, placement), regardFrom(template), place);
  const { x, y, z, heading = 0 } = place;
  attach(world, spawn, world.components.Placed, {
    templateId: template.id,
    placementId: placement?.id ?? 0,
    locationId: placement ? (placement.location ?? placement.id) : 0,
    groupId: 0,
    group: undefined,
    origin: { x, y, z, heading },
    entryScript,
    respawns: placement !== undefined,
  });
  const { copies, live } = read(world.components.Population, zone);
  copies.set(template.id, (copies.get(template.id) ?? new Set<Entity>()).add(spawn));
  if (placement) live.set(placement.id, spawn);
  if (groupId) joinGroup(world, zone, spawn, groupId);
  enterZone(world, spawn, zone);
  emit(world, spawnCreated, { spawn, zone, template, placement });
  if (zoneOf(world, spawn)) emit(world, spawned, { spawn, isRespawn });
  return spawn;
}

function infoFrom(world: World, template: SpawnTemplate, placement: Placement | undefined): SpawnInfo {
  const isNpc = template.kind === "npc";
  const { level, maxLevel = level } = template;
  return {
    kind: template.kind,
    name: template.name,
    look: drawLook(world, template),
    subtitle: template.subtitle,
    prefix: template.prefix,
    suffix: template.suffix,
    lastName: template.lastName,
    level: isNpc ? (placement?.overrides?.level ?? world.random.integer(level, Math.max(level, maxLevel))) : 0,
    classId: template.class,
    difficulty: isNpc ? (placement?.overrides?.difficulty ?? template.difficulty) : 0,
    heroic: template.heroic,
    visualState: template.visualState,
    actionState: template.actionState,
    moodState: template.moodState,
    emoteState: template.emoteState,
    positionState: template.positionState,
    activityStatus: template.activityStatus,
    collisionRadius: template.collisionRadius,
    disableSounds: template.disableSounds,
    isMerchant: template.merchant !== undefined,
    floats: template.flies || template.swimsOnly,
    fixture: fixtureFrom(template),
  };
}

function fixtureFrom({ widget, sign }: SpawnTemplate): Fixture | undefined {
  const piece = sign ?? widget;
  if (!piece) return undefined;
  const { widgetId, origin, includeLocation, includeHeading, icon } = piece;
  const writing = sign && {
    title: sign.title,
    description: sign.description,
    language: sign.language,
    distance: sign.distance,
  };
  return { widgetId, origin, includeLocation, includeHeading, icon, ...writing };
}

export const verbFrom = ({ label, command, distance, errorText }: SpawnVerb): Verb => ({
  label,
  command,
  distance,
  errorText: errorText || undefined,
});

/** Copies share their template's until `changeRegard` gives one its own. */
const regards = new WeakMap<SpawnTemplate, Regard>();

function regardFrom(template: SpawnTemplate): Regard {
  const known = regards.get(template);
  if (known) return known;
  const { targetable, attackable, showName, showLevel, showCommandIcon, handIcon } = template;
  const verbs = template.verbs.map(verbFrom);
  const regard = copyRegard({ targetable, attackable, showName, showLevel, showCommandIcon, handIcon, verbs });
  regards.set(template, regard);
  return regard;
}
