import type { Values } from "@shardwright/codec";
import type { spawnInfo } from "@shardwright/schema/layouts/spawns";
import type { Color, GearLook, Look } from "@shardwright/schema/look";
import type { SpawnInfo } from "@shardwright/schema/spawn";
import { sharedLookFields } from "../look-fields.ts";
import { isClassic } from "./versions.ts";

type InfoValues = Values<typeof spawnInfo>;

/** Things are drawn in their own colours when tinted white. */
const UNTINTED: Color = [255, 255, 255];
/** Classic clients lack some models. */
const CLASSIC_STAND_INS: Readonly<Record<number, number>> = { 7039: 145 };

function modelValues({ model = 0, soga }: Look, version: number): InfoValues {
  const modelType = (isClassic(version) && CLASSIC_STAND_INS[model]) || model;
  return { modelType, sogaModelType: soga?.model || modelType };
}

function gearValues(gear: readonly GearLook[] = []): InfoValues {
  const bySlot: (GearLook | undefined)[] = [];
  for (const piece of gear) bySlot[piece.slot] = piece;
  return {
    equipmentTypes: bySlot.map((piece) => piece?.model),
    equipmentColors: bySlot.map((piece) => piece?.color),
    equipmentHighlights: bySlot.map((piece) => piece?.highlight),
  };
}

function thingValues(look: Look): InfoValues {
  const tint = look.colors?.model ?? UNTINTED;
  return {
    skinColor: tint,
    eyeColor: tint,
    modelColor: tint,
    sogaSkinColor: tint,
    sogaEyeColor: tint,
    sogaModelColor: tint,
  };
}

function bodyValues(look: Look): InfoValues {
  const { colors = {}, soga = {} } = look;
  return Object.assign(sharedLookFields(look), {
    hairTypeId: look.hair,
    facialHairTypeId: look.facialHair,
    wingTypeId: look.wings,
    chestTypeId: look.chest,
    legsTypeId: look.legs,
    bodyAge: look.bodyAge,
    modelColor: colors.model,
    hairHighlight: colors.hairHighlight,
    sogaHairTypeId: soga.hair,
    sogaFacialHairTypeId: soga.facialHair,
    sogaBodySize: soga.bodySize,
    sogaBodyAge: soga.bodyAge,
    sogaModelColor: soga.colors?.model,
    sogaHairHighlight: soga.colors?.hairHighlight,
  } satisfies InfoValues);
}

export const isCreature = ({ kind }: SpawnInfo): boolean => kind === "player" || kind === "npc";

/** The fields of the info block that follow from the look alone. */
export function appearanceValues(info: SpawnInfo, version: number): InfoValues {
  const { look } = info;
  const values = isCreature(info) ? Object.assign(bodyValues(look), gearValues(look.gear)) : thingValues(look);
  return Object.assign(values, modelValues(look, version));
}
