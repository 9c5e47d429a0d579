import { z } from "zod";

export const FACE_SHAPES = ["cheek", "chin", "ear", "brow", "eye", "lip", "nose"] as const;
export const BODY_COLORS = [
  "eye",
  "hair1",
  "hair2",
  "hairHighlight",
  "facialHair",
  "facialHairHighlight",
  "hairType",
  "hairTypeHighlight",
  "skin",
  "wing1",
  "wing2",
  "shirt",
  "shirtHighlight",
  "pants",
  "pantsHighlight",
  "model",
] as const;

const channel = z.int().min(0).max(255);
const slider = z.int().min(-128).max(127);
const modelId = z.int().min(0).max(0xffffffff);
export const color = z.tuple([channel, channel, channel]);

const body = z
  .strictObject({
    model: modelId,
    hair: modelId,
    facialHair: modelId,
    wings: modelId,
    chest: modelId,
    legs: modelId,
    bodySize: slider,
    bodyAge: slider,
    shapes: z.partialRecord(z.enum(FACE_SHAPES), z.tuple([slider, slider, slider])),
    colors: z.partialRecord(z.enum(BODY_COLORS), color),
  })
  .partial();

export const gearLook = z.strictObject({
  slot: z.int().min(0).max(31),
  model: modelId,
  color: color.optional(),
  highlight: color.optional(),
});

/** How a character, NPC or object is drawn. Whatever is left out is zero. */
export const look = body
  .extend({
    race: channel,
    gender: channel,
    size: z.int().min(0).max(0xffff),
    voice: z.int().min(0),
    hideHood: z.boolean(),
    /** The client's alternative set of models. */
    soga: body,
    gear: z.array(gearLook),
  })
  .partial();

export type Color = z.infer<typeof color>;
export type GearLook = z.infer<typeof gearLook>;
export type Look = z.infer<typeof look>;
