import type { Decoded } from "@shardwright/codec";
import type { createCharacter } from "@shardwright/schema/layouts/creation";
import type { CharacterDraft } from "@shardwright/schema/lobby";
import type { Color, Look } from "@shardwright/schema/look";

type Request = Decoded<typeof createCharacter>;
type Body = NonNullable<Look["soga"]>;

/** The request's field for each part of a look. The alternative models' fields have `soga` in front. */
const FILES = {
  model: "raceFile",
  hair: "hairFile",
  facialHair: "faceFile",
  wings: "wingFile",
  chest: "chestFile",
  legs: "legsFile",
} as const;
const COLORS = {
  skin: "skinColor",
  eye: "eyeColor",
  hair1: "hairColor1",
  hair2: "hairColor2",
  hairHighlight: "hairHighlight",
  hairType: "hairTypeColor",
  hairTypeHighlight: "hairTypeHighlightColor",
  facialHair: "hairFaceColor",
  facialHairHighlight: "hairFaceHighlightColor",
  wing1: "wingColor1",
  wing2: "wingColor2",
  shirt: "shirtColor",
  pants: "pantsColor",
} as const;
const SHAPES = {
  eye: "eyes2",
  ear: "ears",
  brow: "eyeBrows",
  cheek: "cheeks",
  lip: "lips",
  chin: "chin",
  nose: "nose",
} as const;

type Field<Table> = Table[keyof Table];
type BodyField = Field<typeof FILES> | Field<typeof COLORS> | Field<typeof SHAPES> | "bodySize" | "bodyAge";
type ReadField = <Name extends BodyField>(name: Name) => Request[Name];

const scaled = (value: number, factor: number, least: number, most: number): number =>
  Math.min(Math.max(Math.round(value * factor) || 0, least), most);
const channel = (value: number): number => scaled(value, 255, 0, 255);
const slider = (value: number): number => scaled(value, 100, -128, 127);

/** Leaves out what is all zero. */
function triples(
  table: Record<string, Field<typeof COLORS> | Field<typeof SHAPES>>,
  read: ReadField,
  scale: typeof slider,
) {
  const entries = Object.entries(table).map(([part, field]): [string, Color] => {
    const [a = 0, b = 0, c = 0] = read(field);
    return [part, [scale(a), scale(b), scale(c)]];
  });
  return Object.fromEntries(entries.filter(([, triple]) => triple.some(Boolean)));
}

const bodyOf = (read: ReadField): Body => ({
  bodySize: slider(read("bodySize")),
  bodyAge: slider(read("bodyAge")),
  colors: triples(COLORS, read, channel),
  shapes: triples(SHAPES, read, slider),
});

const filesOf = (read: ReadField): Record<string, string> =>
  Object.fromEntries(Object.entries(FILES).flatMap(([part, field]) => (read(field) ? [[part, read(field)]] : [])));

/** The client sends colours and sliders as fractions. */
export function draftOf(request: Request, clientVersion: number): CharacterDraft {
  const classic: ReadField = (name) => request[name];
  const soga: ReadField = (name) => Reflect.get(request, `soga${name.charAt(0).toUpperCase()}${name.slice(1)}`);
  const { name, race, gender, deity } = request;
  return {
    name,
    race,
    gender,
    deity,
    clientVersion,
    classId: request.class,
    startingCity: request.startingZone,
    look: { race, gender, ...bodyOf(classic), ...(request.sogaRaceFile ? { soga: bodyOf(soga) } : {}) },
    modelFiles: { classic: filesOf(classic), soga: filesOf(soga) },
  };
}
