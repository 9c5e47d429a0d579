import type { Color, Look } from "./look.ts";

/** Names a spawn for the life of the process and is never reused, so a stale one finds nothing. 0 is none. */
export type SpawnId = number;
export type SpawnKind = "player" | "npc" | "object" | "widget" | "sign" | "ground";

export interface Point {
  x: number;
  y: number;
  z: number;
}

/** Where a spawn is and where it is going. Angles are in degrees, as in the packs. */
export interface Pose extends Point {
  heading: number;
  pitch: number;
  roll: number;
  gridId: number;
  /** Metres a second towards `toX`, `toY`, `toZ`; 0 when standing. For a player, that is where it will be in a second. */
  speed: number;
  toX: number;
  toY: number;
  toZ: number;
  /** The client's own posture flags (jumping, swimming), passed on to those who see it. */
  motion: number;
}

/** Spelled out, since V8 changes the numbers of such a copy in place, and those of a spread only by allocating. */
export function copyPose(from: Readonly<Pose>): Pose {
  const { x, y, z, heading, pitch, roll, gridId, speed, toX, toY, toZ, motion } = from;
  return { x, y, z, heading, pitch, roll, gridId, speed, toX, toY, toZ, motion };
}

/** Spelled out, which is many times faster than `Object.assign`, and allocates nothing. */
export function setPose(pose: Pose, to: Readonly<Pose>): void {
  pose.x = to.x;
  pose.y = to.y;
  pose.z = to.z;
  pose.heading = to.heading;
  pose.pitch = to.pitch;
  pose.roll = to.roll;
  pose.gridId = to.gridId;
  pose.speed = to.speed;
  pose.toX = to.toX;
  pose.toY = to.toY;
  pose.toZ = to.toZ;
  pose.motion = to.motion;
}

/** An entry of a spawn's right-click menu. */
export interface Verb {
  label: string;
  command: string;
  distance: number;
  errorText?: string;
  castSeconds?: number;
  /** The client's effect, shown meanwhile. */
  visual?: number;
}

/** What a door, a lift or a sign adds to a spawn. */
export interface Fixture {
  widgetId: number;
  origin: Point;
  includeLocation: boolean;
  includeHeading: boolean;
  icon: number;
  /** An open door can be walked through. Its swing is a change of pose. */
  isOpen?: boolean;
  /** A lift that stops at several floors; clients place it relative to `origin`. */
  multiFloor?: boolean;
  title?: string;
  description?: string;
  language?: number;
  distance?: number;
}

/** What every viewer sees of a spawn. Whatever is left out is zero, or full for health and power. */
export interface SpawnInfo {
  kind: SpawnKind;
  name: string;
  look: Look;
  subtitle?: string;
  prefix?: string;
  suffix?: string;
  lastName?: string;
  level?: number;
  classId?: number;
  difficulty?: number;
  heroic?: number;
  healthPercent?: number;
  powerPercent?: number;
  target?: SpawnId;
  following?: SpawnId;
  inCombat?: boolean;
  dead?: boolean;
  visualState?: number;
  actionState?: number;
  moodState?: number;
  emoteState?: number;
  activityStatus?: number;
  positionState?: number;
  collisionRadius?: number;
  disableSounds?: boolean;
  /** A boat or lift, which carries whoever stands on it. */
  isTransporter?: boolean;
  isMerchant?: boolean;
  /** A corpse with something on it. */
  lootable?: boolean;
  /** Flies or swims, so clients must not drop it to the ground. */
  floats?: boolean;
  concealment?: "none" | "invisible" | "stealthed";
  /** Shown under its name when it is targeted; clients have room for 30. */
  effects?: readonly { spellId: number; icon: number; backdrop: number }[];
  mount?: { model: number; color?: Color; saddleColor?: Color };
  /** The other members of its spawn group. */
  group?: readonly SpawnId[];
  fixture?: Fixture;
}

/** A copy with every field, so that all spawns' infos have one shape in V8, whatever is set on them later. */
export const copyInfo = (info: SpawnInfo): { [Key in keyof Required<SpawnInfo>]: SpawnInfo[Key] } => ({
  kind: info.kind,
  name: info.name,
  look: info.look,
  subtitle: info.subtitle,
  prefix: info.prefix,
  suffix: info.suffix,
  lastName: info.lastName,
  level: info.level,
  classId: info.classId,
  difficulty: info.difficulty,
  heroic: info.heroic,
  healthPercent: info.healthPercent,
  powerPercent: info.powerPercent,
  target: info.target,
  following: info.following,
  inCombat: info.inCombat,
  dead: info.dead,
  visualState: info.visualState,
  actionState: info.actionState,
  moodState: info.moodState,
  emoteState: info.emoteState,
  activityStatus: info.activityStatus,
  positionState: info.positionState,
  collisionRadius: info.collisionRadius,
  disableSounds: info.disableSounds,
  isTransporter: info.isTransporter,
  isMerchant: info.isMerchant,
  lootable: info.lootable,
  floats: info.floats,
  concealment: info.concealment,
  effects: info.effects,
  mount: info.mount,
  group: info.group,
  fixture: info.fixture,
});

export type Con = "grey" | "green" | "blue" | "white" | "yellow" | "orange" | "red";

/** What one viewer sees of a spawn, and others may not. Whatever is left out is off. */
export interface Regard {
  /** The viewer's own character. */
  own?: boolean;
  targetable?: boolean;
  attackable?: boolean;
  showName?: boolean;
  showLevel?: boolean;
  showCommandIcon?: boolean;
  handIcon?: number;
  con?: Con;
  /** From -4 (attacks on sight) to 4 (ally). */
  attitude?: number;
  /** Another encounter holds it, so this viewer would get no reward. */
  lockedOut?: boolean;
  /** The viewer's share of its hate, from 0 to 100. */
  hatePercent?: number;
  /** The first three are about quests; `collection` is a collector who would take a finished collection. */
  marker?: "offer" | "update" | "handIn" | "collection";
  /** The colour of the `offer` marker, from 1 to 3; 0 is plain. */
  feather?: number;
  /** The viewer knows the language of this sign. */
  readsSign?: boolean;
  verbs?: readonly Verb[];
}

function sameVerbs(a: readonly Verb[] = [], b: readonly Verb[] = []): boolean {
  const isSame = (verb: Verb, other: Verb | undefined) =>
    verb.label === other?.label &&
    verb.command === other.command &&
    verb.distance === other.distance &&
    verb.errorText === other.errorText &&
    verb.castSeconds === other.castSeconds &&
    verb.visual === other.visual;
  return a === b || (a.length === b.length && a.every((verb, at) => isSame(verb, b[at])));
}

/** Spelled out, since a loop over the keys is several times slower, and this runs for every viewer of every change. */
export const sameRegard = (a: Regard, b: Regard): boolean =>
  a.con === b.con &&
  a.lockedOut === b.lockedOut &&
  a.attitude === b.attitude &&
  a.own === b.own &&
  a.targetable === b.targetable &&
  a.attackable === b.attackable &&
  a.showName === b.showName &&
  a.showLevel === b.showLevel &&
  a.showCommandIcon === b.showCommandIcon &&
  a.handIcon === b.handIcon &&
  a.hatePercent === b.hatePercent &&
  a.marker === b.marker &&
  a.feather === b.feather &&
  a.readsSign === b.readsSign &&
  sameVerbs(a.verbs, b.verbs);

/** A copy with every field, so that all copies have one shape in V8, whatever listeners then set. */
export const copyRegard = (regard: Regard): { [Key in keyof Required<Regard>]: Regard[Key] } => ({
  own: regard.own,
  targetable: regard.targetable,
  attackable: regard.attackable,
  showName: regard.showName,
  showLevel: regard.showLevel,
  showCommandIcon: regard.showCommandIcon,
  handIcon: regard.handIcon,
  con: regard.con,
  attitude: regard.attitude,
  lockedOut: regard.lockedOut,
  hatePercent: regard.hatePercent,
  marker: regard.marker,
  feather: regard.feather,
  readsSign: regard.readsSign,
  verbs: regard.verbs,
});

/** Each change crosses to the workers once, without recipients: they know who sees the spawn. */
export interface SpawnFeed {
  /** Comes before the spawn first appears to anyone. Repeating it replaces the spawn's state. */
  define(id: SpawnId, zoneKey: number, info: SpawnInfo, pose: Readonly<Pose>): void;
  patch(id: SpawnId, changes: Partial<SpawnInfo>): void;
  /** `pose` is valid only during the call. */
  move(id: SpawnId, pose: Readonly<Pose>): void;
  /** Comes after it has vanished for every viewer. */
  forget(id: SpawnId): void;
}
