import type { Look } from "@shardwright/schema/look";

/** The shapes and colours that go by the same names in the character list and in a spawn's info block. */
export function sharedLookFields(look: Look) {
  const { colors = {}, shapes = {}, soga = {} } = look;
  const { colors: sogaColors = {}, shapes: sogaShapes = {} } = soga;
  return {
    bodySize: look.bodySize,
    eyeType: shapes.eye,
    earType: shapes.ear,
    eyeBrowType: shapes.brow,
    cheekType: shapes.cheek,
    lipType: shapes.lip,
    chinType: shapes.chin,
    noseType: shapes.nose,
    skinColor: colors.skin,
    eyeColor: colors.eye,
    hairColor1: colors.hair1,
    hairColor2: colors.hair2,
    hairTypeColor: colors.hairType,
    hairTypeHighlightColor: colors.hairTypeHighlight,
    hairFaceColor: colors.facialHair,
    hairFaceHighlightColor: colors.facialHairHighlight,
    wingColor1: colors.wing1,
    wingColor2: colors.wing2,
    sogaEyeType: sogaShapes.eye,
    sogaEarType: sogaShapes.ear,
    sogaEyeBrowType: sogaShapes.brow,
    sogaCheekType: sogaShapes.cheek,
    sogaLipType: sogaShapes.lip,
    sogaChinType: sogaShapes.chin,
    sogaNoseType: sogaShapes.nose,
    sogaSkinColor: sogaColors.skin,
    sogaEyeColor: sogaColors.eye,
    sogaHairColor1: sogaColors.hair1,
    sogaHairColor2: sogaColors.hair2,
    sogaHairTypeColor: sogaColors.hairType,
    sogaHairTypeHighlightColor: sogaColors.hairTypeHighlight,
    sogaHairFaceColor: sogaColors.facialHair,
    sogaHairFaceHighlightColor: sogaColors.facialHairHighlight,
  };
}
