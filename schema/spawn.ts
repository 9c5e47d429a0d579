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
  /** Metres a second towards `toX`, `toY`, `toZ`; 0 when standing. */
  speed: number;
  toX: number;
  toY: number;
  toZ: number;
  /** The client's own posture flags (jumping, swimming), passed on to those who see it. */
  motion: number;
}

/** An entry of a spawn's right-click menu. */
export interface Verb {
  label: string;
  command: string;
  distance: number;
  errorText?: string;
}

/** What a door, a lift or a sign adds to a spawn. */
export interface Fixture {
  widgetId: number;
  origin: Point;
  includeLocation: boolean;
  includeHeading: boolean;
  icon: number;
  isOpen?: boolean;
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
  isTransporter?: boolean;
  mount?: { model: number; color?: Color; saddleColor?: Color };
  /** The other members of its spawn group. */
  group?: readonly SpawnId[];
  fixture?: Fixture;
}

export type Con = "grey" | "green" | "blue" | "white" | "yellow" | "orange" | "red";

/** What one viewer sees of a spawn, and others may not. Whatever is left out is off. */
export interface Regard {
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
  marker?: "offer" | "update" | "handIn";
  verbs?: readonly Verb[];
}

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
