import { BODY_COLORS, type Color, FACE_SHAPES, type Look } from "@shardwright/schema/look";
import type { SpawnTemplate } from "@shardwright/schema/pack/spawns";
import { tunables } from "../core/tunables.ts";
import type { World } from "../core/world.ts";

const BIT = { gender: 0, race: 1, model: 2, facialHair: 3, hair: 4, wings: 6, firstShape: 7, firstColor: 14 };
const RANDOM_COLORS = BODY_COLORS.slice(0, BODY_COLORS.indexOf("wing2") + 1);
const MALE = 1;
/** How the client names the models of the races that it does not simply call by their name. */
const MODEL_NAMES: Record<string, string> = {
  fae: "ec/pc/fae/fae_light_%",
  arasai: "ec/pc/fae/fae_dark_%",
  sarnak: "ec/pc01/sarnak_%/sarnak_%",
};
const WING_NAMES: Record<string, string> = {
  fae: "ec/pc/fae_wings/fae_wing",
  arasai: "ec/pc/fae_wings/fae_d_wing",
  aerakyn: "ec/pc/aerakyn/aerakyn_male_wings",
};

/** The template's look, with its size and the parts that `randomize` names drawn anew (NP-2, NP-28, NP-29). */
export function drawLook(world: World, template: SpawnTemplate): Look {
  const { randomize, sizeOffset } = template;
  if (randomize === 0 && sizeOffset === 0) return template.look;
  const { random } = world;
  const look = { ...template.look };
  const wants = (bit: number) => (randomize & (1 << bit)) !== 0;
  if (sizeOffset > 0) look.size = Math.max(1, (look.size ?? 0) + random.integer(-sizeOffset, sizeOffset));
  if (wants(BIT.gender)) look.gender = random.integer(1, 2);
  if (wants(BIT.race)) look.race = drawRace(world, template.alignment) ?? look.race;

  const race = world.content.races.get(look.race ?? -1);
  const raceName = race?.name.toLowerCase().replaceAll(" ", "") ?? "";
  const hasNewBody = wants(BIT.model) || look.race !== template.look.race || look.gender !== template.look.gender;
  const drawPart = (part: "model" | "hair" | "facialHair" | "wings", family: string | undefined) => {
    const model = family && random.pick(modelsNamed(world, family));
    if (model) Object.assign(look, { [part]: model, soga: { ...look.soga, [part]: model } });
  };
  if (hasNewBody && race && (look.gender === 1 || look.gender === 2)) {
    const pattern = MODEL_NAMES[raceName] ?? `ec/pc/${raceName}/${raceName}_%`;
    drawPart("model", pattern.replaceAll("%", look.gender === MALE ? "male" : "female"));
  }
  if (wants(BIT.facialHair)) drawPart("facialHair", "accessories/hair/face");
  if (wants(BIT.hair)) drawPart("hair", "accessories/hair/hair");
  if (wants(BIT.wings)) drawPart("wings", WING_NAMES[raceName] ?? WING_NAMES.fae);
  else if (hasNewBody) drawPart("wings", WING_NAMES[raceName]);

  const slider = () => random.integer(-100, 100);
  FACE_SHAPES.forEach((shape, at) => {
    if (wants(BIT.firstShape + at)) look.shapes = { ...look.shapes, [shape]: [slider(), slider(), slider()] };
  });
  RANDOM_COLORS.forEach((part, at) => {
    if (wants(BIT.firstColor + at)) look.colors = { ...look.colors, [part]: drawColor(world) };
  });
  return look;
}

function drawRace(world: World, side: SpawnTemplate["alignment"]): number | undefined {
  const fits = (alignment: string) => side === "none" || alignment === "neutral" || alignment === side;
  return world.random.pick(world.content.races.filter(({ alignment }) => fits(alignment)))?.id;
}

function drawColor(world: World): Color {
  const spread = tunables(world)["Spawn.ColorSpread"];
  const base = world.random.integer(0, 255);
  const channel = () => world.random.integer(Math.max(0, base - spread), Math.min(255, base + spread));
  return [channel(), channel(), channel()];
}

/** Searching all models takes too long for a tick, so those of bodies and hair are set aside when the content arrives. */
export function gatherModels({ content, resources: { lookModels } }: World): void {
  lookModels.families.clear();
  lookModels.all = ["ec/pc", "accessories/hair/"]
    .flatMap((folder) => content.models.search(folder))
    .filter(({ name }) => !/ghost|headless|elemental|test|zombie/.test(name));
}

function modelsNamed(world: World, family: string): number[] {
  const { all, families } = world.resources.lookModels;
  const ids = families.get(family) ?? all.filter(({ name }) => name.includes(family)).map(({ id }) => id);
  families.set(family, ids);
  return ids;
}
