import type { BODY_COLORS, Color, FACE_SHAPES, GearLook, Look } from "@shardwright/schema/look";
import type { Row } from "./sql/row.ts";

type Body = NonNullable<Look["soga"]>;
type BodyModel = "model" | "hair" | "facialHair" | "wings" | "chest" | "legs";

const MODEL_COLUMNS: [BodyModel, string][] = [
  ["model", "model_type"],
  ["hair", "hair_type"],
  ["facialHair", "facial_hair_type"],
  ["wings", "wing_type"],
  ["chest", "chest_type"],
  ["legs", "legs_type"],
];

const SHAPES: Record<string, (typeof FACE_SHAPES)[number]> = {
  cheek_type: "cheek",
  chin_type: "chin",
  ear_type: "ear",
  eye_brow_type: "brow",
  eye_type: "eye",
  lip_type: "lip",
  nose_type: "nose",
};

const COLORS: Record<string, (typeof BODY_COLORS)[number]> = {
  eye_color: "eye",
  hair_color1: "hair1",
  hair_color2: "hair2",
  hair_highlight: "hairHighlight",
  hair_face_color: "facialHair",
  hair_face_highlight_color: "facialHairHighlight",
  hair_type_color: "hairType",
  hair_type_highlight_color: "hairTypeHighlight",
  skin_color: "skin",
  wing_color1: "wing1",
  wing_color2: "wing2",
  shirt_color: "shirt",
  shirt_highlight_color: "shirtHighlight",
  unknown_chest_color: "shirtHighlight",
  pants_color: "pants",
  pants_highlight_color: "pantsHighlight",
  unknown_legs_color: "pantsHighlight",
  model_color: "model",
};

// The tables hold a byte as signed or unsigned, whichever the tool that wrote it chose.
const unsigned = (value: number) => value & 0xff;
const signed = (value: number) => (value << 24) >> 24;

function triple(row: Row, prefix: string, asByte: (value: number) => number): Color | undefined {
  const read = (channel: string) => asByte(row.number(prefix + channel));
  const values: Color = [read("red"), read("green"), read("blue")];
  return values.some(Boolean) ? values : undefined;
}

function addFeature(body: Body, type: string, row: Row): void {
  const shape = SHAPES[type];
  const color = COLORS[type];
  const values = triple(row, "", color ? unsigned : signed);
  if (!values) return;
  if (shape) body.shapes = Object.assign(body.shapes ?? {}, { [shape]: values });
  else if (color) body.colors = Object.assign(body.colors ?? {}, { [color]: values });
  else if (type === "body_size") body.bodySize = values[0];
  else if (type === "body_age") body.bodyAge = values[0];
}

/** A body from the rows that name its models, and its rows of `npc_appearance` or `char_colors`. */
export function bodyOf(modelRows: readonly Row[], features: readonly Row[] = []): Look {
  const body: Body = {};
  const soga: Body = {};
  for (const row of modelRows) {
    for (const [part, column] of MODEL_COLUMNS) {
      const read = (prefix: string) => row.number(prefix + column) || row.number(`${prefix}${column}_id`);
      if (read("") > 0) body[part] = read("");
      if (read("soga_") > 0) soga[part] = read("soga_");
    }
  }
  for (const row of features) {
    const type = row.text("type");
    if (type.startsWith("soga_")) addFeature(soga, type.slice("soga_".length), row);
    else addFeature(body, type, row);
  }
  return Object.keys(soga).length > 0 ? { ...body, soga } : body;
}

/** From a row of `npc_appearance_equip` or `item_appearances`. */
export const gearLookOf = (row: Row): Omit<GearLook, "slot"> => ({
  model: row.number("equip_type"),
  color: triple(row, "", unsigned),
  highlight: triple(row, "highlight_", unsigned),
});
