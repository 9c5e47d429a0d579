import type { Fields, Layout } from "@shardwright/codec";

export const spawnHeader = {
  name: "spawnHeader", struct: "WS_SpawnStruct_Header",
  versions: {
    546: {
      index: { type: "u16", grow: 255 }, spawnId: "u32", spawnAnim: "u16", unknown2: "u32", commandListCount: "u8",
      commandList: { count: "commandListCount", list: {
        commandListName: "str16", commandListMaxDistance: "f32", commandListError: "str16", commandListCommand: "str16",
      } },
      defaultCommand: "str16", maxDistance: "f32", groupSize: "u8",
      groupList: { count: "groupSize", list: { groupSpawnId: "u32" } }, timeStamp: "u32",
    },
    57080: {
      index: { type: "u16", grow: 255 }, spawnId: "u32", spawnAnim: "u32", unknown2: "u32", crc: "u32",
      commandListCount: "u8",
      commandList: { count: "commandListCount", list: {
        commandListName: "str16", commandListMaxDistance: "f32", commandListHasErrorText: "u8", _1: 1,
        commandListErrorList: { count: "commandListHasErrorText", list: { commandListError: "str16" } },
        commandListCommand: "str16",
      } },
      defaultCommand: "str16", maxDistance: "f32", groupSize: "u8",
      groupList: { count: "groupSize", list: { groupSpawnId: "u32" } }, timeStamp: "u32",
    },
  },
} as const satisfies Layout;

export const spawnPosition = {
  name: "spawnPosition", struct: "Substruct_SpawnPositionStruct",
  versions: {
    546: {
      posGridId: "u32", posLocOffset: "i16[3]", posXVelocity: "i16", posYVelocity: "i16", posZVelocity: "i16",
      posHeading1: "i16", posHeading2: "i16", posSpeed: "i16", posState: "u32", posMovementMode: "u8", _1: 1,
      posDestLocOffset: "i16[3]", posDestLocOffset2: "i16[3]", posHeadingSpeed: "i16", posMoveType: "i16",
      posSwimSpeedModifier: "i16", posSideSpeed: "i16", posVertSpeed: "i16", posPitch1: "i16",
      posRequestedPitchSpeed: "i16", _2: 6, posX: "f32", posY: "f32", posZ: "f32", posPitch2: "i16",
      posCollisionRadius: "i16", posSize: "i16", posSizeMultiplier: "i16", faceActorId: "u32", actorStopRange: "i16",
      posRoll: "i16",
    },
    1119: {
      posGridId: "u32", posX: "f32", posY: "f32", posZ: "f32", posXVelocity: "i16", posYVelocity: "i16",
      posZVelocity: "i16", posHeading1: "i16", posHeading2: "i16", posSpeed: "u16", posState: "u32", posState2: "u32",
      posNextX: "f32", posNextY: "f32", posNextZ: "f32", posX3: "f32", posY3: "f32", posZ3: "f32",
      posMovementMode: "u8", _1: 1, desiredHeading: "u16", speedModifier: "u16", swimSpeedModifier: "u16",
      posMoveType: "u16", desiredStrafeSpeed: "u16", desiredVertSpeed: "u16", _2: 2, posSideSpeed: "u16",
      posUnknown6: "u16", posPitch1: "i16", posPitchVelocity: "u16", posBaseLocX: "u16", posBaseLocY: "u16",
      posBaseLocZ: "u16", posPitch2: "i16", posCollisionRadius: "u16", size: "u16", posSize: "f32", posSizeRatio: "f32",
      faceActorId: "u32", actorStopRange: "u16", posRoll: "i16", _3: 4,
    },
  },
} as const satisfies Layout;

export const spawnVisual = {
  name: "spawnVisual", struct: "Substruct_SpawnVisualizationInfoStruct",
  versions: {
    546: {
      arrowColor: "u8", lockedNoLoot: "u8", npcCon: "i8", questFlag: "u8", unknown1: "u8", visFlags: "u8",
      targetable: "u8", redGlow: "u8", showName: "u8", attackable: "u8", attackableIcon: "u8", unknown3: "u8",
      unknown4: "u8", _1: 1, guild: "char[64]",
    },
    561: {
      arrowColor: "u8", lockedNoLoot: "u8", npcCon: "i8", questFlag: "u8", visFlags: "u8", unknown1: "u8",
      targetable: "u8", redGlow: "u8", guild: "char[64]",
    },
    60055: {
      unknown: "u32", arrowColor: "u8", lockedNoLoot: "u8", npcCon: "i8", questFlag: "u8", mercIcon: "u8",
      npcHate: "u8", _1: 1, nameQuestIcon: "u8", _2: 4, visFlags: "u16", _3: 1, pvpDifficulty: "u8", handFlag: "u8",
      unknown4: "u32", tag1: "u8", tag2: "u8", unknown3: "u8",
    },
  },
} as const satisfies Layout;

export const spawnInfo = {
  name: "spawnInfo", struct: "Substruct_SpawnInfoStruct",
  versions: {
    546: {
      hpRemaining: "u32", powerPercent: "u32",
      spellEffects: { times: 30, struct: {
        spellId: "u32", spellIcon: "u16", spellIconBackdrop: "u16", spellTriggercount: "u8",
      } },
      targetId: "u32", followTarget: "u32", _1: 8, corpse: "u8", class: "u8", effectiveLevel: "u8", level: "u8",
      difficulty: "u8", unknown6: "u8", heroicFlag: "u8", npc: "u8", unknown7: "u8", merchant: "u8", unknown8: "u8",
      unknown9: "u8", _2: 1, noArrowColorOrHighlight: "u8", noArrowColorOrHealthbar: "u8", handIcon: "u8",
      hideHealth: "u8", isTransport: "u8", houseIcon: "u8", lootIcon: "u8", autoAttack: "u8", afk: "u8",
      roleplaying: "u8", anonymous: "u8", linkdead: "u8", camping: "u8", _3: 1, unknown13: "u8", solidObject: "u8",
      unknown14: "u8", _4: 3, activityStatus: "u32", modelType: "u16", sogaModelType: "u16", skinColor: "color",
      eyeColor: "color", sogaEyeColor: "color", sogaSkinColor: "color", equipmentTypes: "u16[23]", hairTypeId: "u16",
      facialHairTypeId: "u16", chestTypeId: "u16", legsTypeId: "u16", sogaHairTypeId: "u16",
      sogaFacialHairTypeId: "u16", equipmentColors: "color[23]", hairTypeColor: "color", hairFaceColor: "color",
      chestTypeColor: "color", legsTypeColor: "color", equipmentHighlights: "color[23]",
      hairTypeHighlightColor: "color", hairFaceHighlightColor: "color", chestTypeHighlightColor: "color",
      legsTypeHighlightColor: "color", sogaHairTypeColor: "color", sogaHairTypeHighlightColor: "color",
      sogaHairFaceColor: "color", sogaHairFaceHighlightColor: "color", skullType: "i8[3]", eyeType: "i8[3]",
      earType: "i8[3]", eyeBrowType: "i8[3]", cheekType: "i8[3]", lipType: "i8[3]", chinType: "i8[3]",
      noseType: "i8[3]", bodySize: "i8", bumpSize: "i8", sogaSkullType: "i8[3]", sogaEyeType: "i8[3]",
      sogaEarType: "i8[3]", sogaEyeBrowType: "i8[3]", sogaCheekType: "i8[3]", sogaLipType: "i8[3]",
      sogaChinType: "i8[3]", sogaNoseType: "i8[3]", sogaBodySize: "i8", sogaBumpSize: "i8", mountType: "u16",
      mountColor: "color", mountSaddleColor: "color", hairColor1: "color", hairColor2: "color", hairHighlight: "color",
      sogaHairColor1: "color", sogaHairColor2: "color", sogaHairHighlight: "color", combatVoice: "u16",
      emoteVoice: "u16", unknown: "u8[2]", flags: "u8", unknown2: "u8[3]", temporaryScale: "f32", name: "char[64]",
      lastName: "char[64]", prefix: "char[64]", suffix: "char[64]", guild: "char[64]", secondSuffix: "char[64]",
      persistentSpellVisuals: "u16[8]", persistentSpellLevels: "u8[8]", actionState: "u16", visualState: "u16",
      moodState: "u16", emoteState: "u16", race: "u8", gender: "u8",
    },
    561: {
      hpRemaining: "u32", powerPercent: "u32",
      spellEffects: { times: 30, struct: {
        spellId: "u32", spellIcon: "u16", spellIconBackdrop: "u16", spellTriggercount: "u8",
      } },
      targetId: "u32", followTarget: "u32", unknown4: "u8[7]", corpse: "u8", class: "u8", effectiveLevel: "u8",
      level: "u8", difficulty: "u8", unknown6: "u8", heroicFlag: "u8", activityStatus: "u32", _1: 8, modelType: "u16",
      sogaModelType: "u16", skinColor: "color", eyeColor: "color", sogaEyeColor: "color", sogaSkinColor: "color",
      equipmentTypes: "u16[23]", hairTypeId: "u16", facialHairTypeId: "u16", chestTypeId: "u16", legsTypeId: "u16",
      sogaHairTypeId: "u16", sogaFacialHairTypeId: "u16", equipmentColors: "color[23]", hairTypeColor: "color",
      hairFaceColor: "color", chestTypeColor: "color", legsTypeColor: "color", equipmentHighlights: "color[23]",
      hairTypeHighlightColor: "color", hairFaceHighlightColor: "color", chestTypeHighlightColor: "color",
      legsTypeHighlightColor: "color", sogaHairTypeColor: "color", sogaHairTypeHighlightColor: "color",
      sogaHairFaceColor: "color", sogaHairFaceHighlightColor: "color", skullType: "i8[3]", eyeType: "i8[3]",
      earType: "i8[3]", eyeBrowType: "i8[3]", cheekType: "i8[3]", lipType: "i8[3]", chinType: "i8[3]",
      noseType: "i8[3]", bodySize: "i8", bumpSize: "i8", sogaSkullType: "i8[3]", sogaEyeType: "i8[3]",
      sogaEarType: "i8[3]", sogaEyeBrowType: "i8[3]", sogaCheekType: "i8[3]", sogaLipType: "i8[3]",
      sogaChinType: "i8[3]", sogaNoseType: "i8[3]", sogaBodySize: "i8", sogaBumpSize: "i8", mountType: "u16",
      mountColor: "color", mountSaddleColor: "color", hairColor1: "color", hairColor2: "color", hairHighlight: "color",
      sogaHairColor1: "color", sogaHairColor2: "color", sogaHairHighlight: "color", combatVoice: "u16",
      emoteVoice: "u16", unknown: "u8[2]", flags: "u8", unknown2: "u8[3]", temporaryScale: "f32", name: "char[64]",
      lastName: "char[64]", prefix: "char[64]", suffix: "char[64]", guild: "char[64]", secondSuffix: "char[64]",
      persistentSpellVisuals: "u16[8]", persistentSpellLevels: "u8[8]", actionState: "u16", visualState: "u16",
      moodState: "u16", emoteState: "u16", race: "u8", gender: "u8",
    },
    60055: {
      modelType: "u32", sogaModelType: "u32", equipmentTypes: "u32[25]", _1: 8, hairTypeId: "u32",
      facialHairTypeId: "u32", wingTypeId: "u32", chestTypeId: "u32", legsTypeId: "u32", _2: 4, sogaHairTypeId: "u32",
      sogaFacialHairTypeId: "u32", mountType: "u32", combatVoice: "u32", emoteVoice: "u32", _3: 4, visualFlag: "u8",
      interactionFlag: "u8", _4: 18, equipmentColors: "color[25]", mountArmorColor: "color", texturesSlotColor: "color",
      hairTypeColor: "color", hairFaceColor: "color", wingColor1: "color", chestTypeColor: "color",
      legsTypeColor: "color", backSlotTypeColor: "color", equipmentHighlights: "color[25]",
      mountArmorHighlight: "color", texturesSlotHighlight: "color", hairTypeHighlightColor: "color",
      hairFaceHighlightColor: "color", wingColor2: "color", chestTypeHighlight: "color", legsTypeHighlight: "color",
      backSlotTypeHighlight: "color", sogaHairTypeColor: "color", sogaHairTypeHighlightColor: "color",
      sogaHairFaceColor: "color", sogaHairFaceHighlightColor: "color", skinColor: "color", eyeColor: "color",
      modelColor: "color", sogaEyeColor: "color", sogaSkinColor: "color", sogaModelColor: "color", _5: 3,
      eyeType: "i8[3]", earType: "i8[3]", eyeBrowType: "i8[3]", cheekType: "i8[3]", lipType: "i8[3]", chinType: "i8[3]",
      noseType: "i8[3]", bodySize: "i8", bodyAge: "i8", _6: 3, sogaEyeType: "i8[3]", sogaEarType: "i8[3]",
      sogaEyeBrowType: "i8[3]", sogaCheekType: "i8[3]", sogaLipType: "i8[3]", sogaChinType: "i8[3]",
      sogaNoseType: "i8[3]", sogaBodySize: "i8", sogaBodyAge: "i8", mountColor: "color", mountSaddleColor: "color",
      hairColor1: "color", hairColor2: "color", hairHighlight: "color", sogaHairColor1: "color",
      sogaHairColor2: "color", sogaHairHighlight: "color", actionState: "u32", visualState: "u32", moodState: "u32",
      emoteState: "u32", _7: 52,
      spellEffects: { times: 30, struct: {
        spellId: "u32", spellIcon: "u16", spellTriggercount: "u16", spellIconBackdrop: "u16", unknown: "u16",
      } },
      targetId: "u32", followTarget: "u32", _8: 8, activityStatus: "u32", _9: 4, activityTimer: "u32", _10: 4,
      hpRemaining: "u32", powerPercent: "u32", _11: 4, sizeMod: "u32", _12: 1, unknown4: "u8", level: "u8", _13: 1,
      heroicFlag: "u16", _14: 1, unknown7: "u16", race: "u8", gender: "u8", class: "u8", difficulty: "u8",
      unknown21: "u8[3]",
    },
  },
} as const satisfies Layout;

const transport882 = {
  version0: "u32", lerptype0: "u32", numCoords1: "u32",
  movementList: { count: "numCoords1", list: { x: "f32", y: "f32", z: "f32", heading: "f32" } }, version1: "u32",
  lerptype1: "u32", numCoords2: "u32",
  coordList: { count: "numCoords2", list: { x2: "f32", y2: "f32", z2: "f32", heading2: "f32" } },
} as const satisfies Fields;

export const spawnFooter = {
  name: "spawnFooter", struct: "WS_SpawnStruct_Footer",
  versions: {
    1: { name: "str16", unknown: "u32[2]", unknown2: "u8", guild: "str16", unknown3: "u8" },
    882: {
      name: "str16", unknown: "u8", isPlayer: "u8", lastName: "str16", suffix: "str16", prefix: "str16",
      pvpTitle: "str16", guild: "str16", isTransport: "u8", transportList: { count: "isTransport", list: transport882 },
      spawnType: "u8",
    },
  },
} as const satisfies Layout;

export const widgetFooter = {
  name: "widgetFooter", struct: "WS_WidgetSpawnStruct_Footer",
  versions: {
    1: { widgetId: "u32", widgetX: "f32", widgetY: "f32", widgetZ: "f32" },
    882: {
      name: "str16", unknown: "u8", isPlayer: "u8", lastName: "str16", suffix: "str16", prefix: "str16",
      pvpTitle: "str16", guild: "str16", isTransport: "u8", transportList: { count: "isTransport", list: transport882 },
      spawnType: "u8", widgetId: "u32", widgetX: "f32", widgetY: "f32", widgetZ: "f32",
    },
  },
} as const satisfies Layout;

export const signFooter = {
  name: "signFooter", struct: "WS_SignWidgetSpawnStruct_Footer",
  versions: {
    546: {
      widgetId: "u32", widgetX: "f32", widgetY: "f32", widgetZ: "f32", title: "str16", description: "str16",
      signDistance: "f32", show: "u16", language: "u8",
    },
    882: {
      name: "str16", unknown: "u8", isPlayer: "u8", lastName: "str16", suffix: "str16", prefix: "str16",
      pvpTitle: "str16", guild: "str16", isTransport: "u8", transportList: { count: "isTransport", list: transport882 },
      spawnType: "u8", widgetId: "u32", widgetX: "f32", widgetY: "f32", widgetZ: "f32", title: "str16",
      description: "str16", signDistance: "f32", show: "u8", language: "u8", unkStringArrayCount: "u8",
      unkStringArray: { count: "unkStringArrayCount", list: { unkString: "str16" } },
    },
  },
} as const satisfies Layout;

export const destroyGhost = {
  name: "destroyGhost", struct: "WS_DestroyGhostCmd", opcode: "OP_EqDestroyGhostCmd", command: true,
  versions: {
    1: { spawnIndex: { type: "u16", grow: 255 }, delete: "u8" },
  },
} as const satisfies Layout;

export const updateSign = {
  name: "updateSign", struct: "WS_UpdateSign", opcode: "OP_EqUpdateSignWidgetCmd", command: true,
  versions: {
    1: { title: "str16", description: "str16", spawnId: "u32", descriptionLanguage: "u8" },
  },
} as const satisfies Layout;

export const spawnState = {
  name: "spawnState", struct: "WS_StateCmd", opcode: "OP_EqStateCmd", command: true,
  versions: {
    373: { spawnId: "u32", state: "u16" },
    562: { spawnId: "u32", state: "u32" },
  },
} as const satisfies Layout;

export const cannedEmote = {
  name: "cannedEmote", struct: "WS_CannedEmote", opcode: "OP_EqCannedEmoteCmd", command: true,
  versions: {
    546: { spawnId: "u32", emoteMsg: "str16", animType: "u16", _1: 4 },
  },
} as const satisfies Layout;
