import { BODY_COLORS, type Color, FACE_SHAPES, type Look } from "@shardwright/schema/look";
import type { Regard, SpawnInfo } from "@shardwright/schema/spawn";
import { setVitals } from "@shardwright/systems/combat/vitals";
import { detach, read } from "@shardwright/systems/core/entities";
import { changeRegard } from "@shardwright/systems/core/sight";
import { despawn, infoOf, poseChanged, restyle } from "@shardwright/systems/core/spawns";
import { after, cancelTimer } from "@shardwright/systems/core/timers";
import type { Entity, World } from "@shardwright/systems/core/world";
import { teleport } from "@shardwright/systems/zones/travel";

/** `index` picks one of a face shape's three sliders. */
type Setter = (world: World, spawn: Entity, value: string, index: number) => void;
type Body = NonNullable<Look["soga"]>;
type KeysOf<Shape, Value> = {
  [Key in keyof Shape]-?: NonNullable<Shape[Key]> extends Value ? Key : never;
}[keyof Shape];

const MOST = 2 ** 31 - 1;
const numberIn = (text: string) => Math.max(-MOST, Math.min(MOST, Number(text) || 0));
const wholeIn = (text: string) => Math.max(0, Math.trunc(numberIn(text)));
const isOn = (text: string) => text === "true" || numberIn(text) !== 0;

export const colorOf = (red = 0, green = 0, blue = 0): Color => [red & 255, green & 255, blue & 255];

export function changeLook(world: World, spawn: Entity, changes: Look): void {
  restyle(world, spawn, { look: { ...infoOf(world, spawn).look, ...changes } });
}

function changeStrength(world: World, spawn: Entity, changes: Partial<SpawnInfo>): void {
  if (!world.components.Brain[spawn]) return;
  restyle(world, spawn, changes);
  detach(world, spawn, world.components.Prowess);
  changeRegard(world, spawn);
}

export const setLevelOfNpc = (world: World, npc: Entity, level: number): void => changeStrength(world, npc, { level });

const info =
  (key: KeysOf<SpawnInfo, number>): Setter =>
  (world, spawn, value) =>
    restyle(world, spawn, { [key]: wholeIn(value) });
const label =
  (key: "name" | "subtitle" | "prefix" | "suffix" | "lastName"): Setter =>
  (world, spawn, value) => {
    // A character's name is how the world finds it.
    if (key !== "name" || !world.components.Player[spawn]) restyle(world, spawn, { [key]: value.slice(0, 100) });
  };
const strength =
  (key: "level" | "difficulty" | "heroic"): Setter =>
  (world, spawn, value) =>
    changeStrength(world, spawn, { [key]: wholeIn(value) });
const regard =
  (key: KeysOf<Regard, boolean>): Setter =>
  (world, spawn, value) =>
    changeRegard(world, spawn, { [key]: isOn(value) });
const look =
  (key: "race" | "gender" | "size"): Setter =>
  (world, spawn, value) =>
    changeLook(world, spawn, { [key]: wholeIn(value) });
const axis =
  (key: "x" | "y" | "z"): Setter =>
  (world, spawn, value) =>
    teleport(world, spawn, { ...read(world.components.Pose, spawn), [key]: numberIn(value) });
const angle =
  (key: "heading" | "pitch" | "roll"): Setter =>
  (world, spawn, value) => {
    read(world.components.Pose, spawn)[key] = numberIn(value);
    poseChanged(world, spawn);
  };
const pool =
  (now: "health" | "power", most: "maxHealth" | "maxPower"): Setter =>
  (world, spawn, value) => {
    if (world.components.Vitals[spawn]) setVitals(world, spawn, { [now]: wholeIn(value), [most]: wholeIn(value) });
  };
const brain =
  (key: "faction" | "aggroRadius"): Setter =>
  (world, spawn, value) => {
    Object.assign(world.components.Brain[spawn] ?? {}, { [key]: numberIn(value) });
    changeRegard(world, spawn);
  };

const MODELS = {
  model_type: "model",
  hair_type: "hair",
  facial_hair_type: "facialHair",
  wing_type: "wings",
  chest_type: "chest",
  legs_type: "legs",
  body_size: "bodySize",
  body_age: "bodyAge",
};
/** In the order of `BODY_COLORS` and `FACE_SHAPES`. */
const COLORS = [
  "eye_color hair_color1 hair_color2 hair_highlight hair_face_color hair_face_highlight_color hair_type_color",
  "hair_type_highlight_color skin_color wing_color1 wing_color2 shirt_color unknown_chest_color pants_color",
  "unknown_legs_color model_color",
]
  .join(" ")
  .split(" ");
const SHAPES = ["cheek_type", "chin_type", "ear_type", "eye_brow_type", "eye_type", "lip_type", "nose_type"];

type BodyChange = (body: Body, value: string, index: number) => Body;
const BODY_FIELDS: (readonly [string, BodyChange])[] = [
  ...Object.entries(MODELS).map(([field, key]): [string, BodyChange] => [
    field,
    (_, value) => ({ [key]: Math.trunc(numberIn(value)) }),
  ]),
  ...BODY_COLORS.map((key, at): [string, BodyChange] => [
    COLORS[at] ?? key,
    ({ colors }, value) => ({
      colors: {
        ...colors,
        [key]: colorOf(
          ...value
            .trim()
            .split(/[\s,]+/)
            .map(wholeIn),
        ),
      },
    }),
  ]),
  ...FACE_SHAPES.map((key, at): [string, BodyChange] => [
    SHAPES[at] ?? key,
    ({ shapes }, value, index) => {
      const sliders = (shapes?.[key] ?? [0, 0, 0]).map((slider, place) =>
        place === index ? (numberIn(value) << 24) >> 24 : slider,
      );
      return { shapes: { ...shapes, [key]: sliders } };
    },
  ]),
];

/** What SpawnSet can change, by EQ2Emu's names. */
export const SPAWN_FIELDS: ReadonlyMap<string, Setter> = new Map([
  ...Object.entries<Setter>({
    name: label("name"),
    sub_title: label("subtitle"),
    prefix: label("prefix"),
    suffix: label("suffix"),
    lastname: label("lastName"),
    level: strength("level"),
    difficulty: strength("difficulty"),
    heroic: strength("heroic"),
    heroic_flag: strength("heroic"),
    hp: pool("health", "maxHealth"),
    power: pool("power", "maxPower"),
    class: (world, spawn, value) => changeStrength(world, spawn, { classId: wholeIn(value) }),
    visual_state: info("visualState"),
    action_state: info("actionState"),
    mood_state: info("moodState"),
    emote_state: info("emoteState"),
    initial_state: info("positionState"),
    activity_state: info("activityStatus"),
    collision_radius: info("collisionRadius"),
    targetable: regard("targetable"),
    attackable: regard("attackable"),
    show_name: regard("showName"),
    show_level: regard("showLevel"),
    show_command_icon: regard("showCommandIcon"),
    display_hand_icon: (world, spawn, value) => changeRegard(world, spawn, { handIcon: wholeIn(value) }),
    race: look("race"),
    gender: look("gender"),
    size: look("size"),
    x: axis("x"),
    y: axis("y"),
    z: axis("z"),
    heading: angle("heading"),
    pitch: angle("pitch"),
    roll: angle("roll"),
    faction: brain("faction"),
    aggro_radius: brain("aggroRadius"),
    respawn(world, spawn, value) {
      const placed = world.components.Placed[spawn];
      if (placed) placed.respawnSeconds = wholeIn(value);
    },
    expire(world, spawn, value) {
      if (!world.components.Placed[spawn]) return;
      cancelTimer(world, spawn, "expire");
      if (numberIn(value) > 0) after(world, spawn, "expire", numberIn(value) * 1000, () => despawn(world, spawn));
    },
  }),
  ...BODY_FIELDS.flatMap(([field, change]): [string, Setter][] => [
    [field, (world, spawn, value, index) => changeLook(world, spawn, change(infoOf(world, spawn).look, value, index))],
    [
      `soga_${field}`,
      (world, spawn, value, index) => {
        const { soga = {} } = infoOf(world, spawn).look;
        changeLook(world, spawn, { soga: { ...soga, ...change(soga, value, index) } });
      },
    ],
  ]),
]);
