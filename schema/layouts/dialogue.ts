import type { Layout } from "@shardwright/codec";

export const dialogOpen = {
  name: "dialogOpen", struct: "WS_DialogOpen", opcode: "OP_EqDialogOpenCmd", command: true,
  versions: {
    1: {
      conversationId: "u32", title: "str16", text: "str16", numResponses: "u16",
      responseList: { count: "numResponses", list: { response: "str16" } }, closeable: "u8", spawnId: "u32",
      voice: "str16", key1: "u32", key2: "u32",
    },
    1096: {
      conversationId: "u32", _1: 2, text: "str16", numResponses: "u16",
      responseList: { count: "numResponses", list: { response: "str16" } }, enableBlueUi: "u8", canClose: "u8",
      spawnId: "u32", voice: "str16", language: "u8", key1: "u32", key2: "u32",
    },
  },
} as const satisfies Layout;

export const dialogSelect = {
  name: "dialogSelect", struct: "WS_DialogSelect", opcode: "OP_DialogSelectMsg",
  versions: {
    1: { conversationId: "u32", response: "u32" },
  },
} as const satisfies Layout;

export const dialogClose = {
  name: "dialogClose", struct: "WS_DialogClose", opcode: "OP_DialogCloseMsg",
  versions: {
    1: { conversationId: "u32" },
  },
} as const satisfies Layout;

export const serverDialogClose = {
  name: "serverDialogClose", struct: "WS_ServerDialogClose", opcode: "OP_EqDialogCloseCmd", command: true,
  versions: {
    1: { conversationId: "u32" },
  },
} as const satisfies Layout;

export const playFlavor = {
  name: "playFlavor", struct: "WS_PlayFlavor", opcode: "OP_EqHearPlayFlavorCmd", command: true,
  versions: {
    546: {
      spawnId: "u32", targetId: "u32", mp3: "str16", name: "str16", targetName: "str16", text: "str16", emote: "str16",
      state: "str16", key: "u32[2]", language: "u8", understood: "u8",
    },
    561: {
      spawnId: "u32", targetId: "u32", mp3: "str16", name: "str16", targetName: "str16", text: "str16", state: "str16",
      emote: "str16", key: "u32[2]", language: "u8", _1: 1, understood: "u8", unknown5: "u8[10]",
    },
  },
} as const satisfies Layout;

export const playVoice = {
  name: "playVoice", struct: "WS_PlayVoice", opcode: "OP_EqPlayVoiceCmd", command: true,
  versions: {
    1: { spawnId: "u32", mp3: "str16", key: "u32[2]", _1: 4 },
  },
} as const satisfies Layout;

export const playSound = {
  name: "playSound", struct: "WS_PlaySound", opcode: "OP_EqPlaySoundCmd", command: true,
  versions: {
    1: { name: "str16" },
    562: { name: "str16", _1: 4 },
  },
} as const satisfies Layout;

export const playSound3d = {
  name: "playSound3d", struct: "WS_Play3DSound", opcode: "OP_EqPlaySound3DCmd", command: true,
  versions: {
    1: { name: "str16", x: "f32", y: "f32", z: "f32", unknown1: "f32", unknown2: "f32", unknown3: "f32" },
  },
} as const satisfies Layout;

export const onScreenText = {
  name: "onScreenText", struct: "WS_OnScreenMsg", opcode: "OP_OnscreenMsgMsg",
  versions: {
    546: { unknown: "u8", text: "str16", messageType: "str16", size: "f32", red: "u8", green: "u8", blue: "u8" },
  },
} as const satisfies Layout;

export const showWindow = {
  name: "showWindow", struct: "WS_ShowWindow", opcode: "OP_EqShowWindowCmd", command: true,
  versions: {
    1: { window: "str16", show: "u8" },
  },
} as const satisfies Layout;

export const flashWindow = {
  name: "flashWindow", struct: "WS_FlashWindow", opcode: "OP_EqFlashWindowCmd", command: true,
  versions: {
    1: { window: "str16", flashSeconds: "f32" },
  },
} as const satisfies Layout;

export const instructionWindow = {
  name: "instructionWindow", struct: "WS_InstructionWindow", opcode: "OP_EqInstructionWindowCmd", command: true,
  versions: {
    1: {
      openSecondsMin: "f32", openSecondsMax: "f32", voiceSync: "u8", text: "str16", voice: "str16", numGoals: "u8",
      goals: { count: "numGoals", list: {
        goalText: "str16", numTasks: "u8", tasks: { count: "numTasks", list: { taskText: "str16" } },
      } },
      completeSound: "str16", completedVoice: "str16", signal: "str16", voiceKey1: "u32", voiceKey2: "u32",
      completedVoiceKey1: "u32", completedVoiceKey2: "u32",
    },
  },
} as const satisfies Layout;

export const instructionWindowGoal = {
  name: "instructionWindowGoal", struct: "WS_InstructionWindowGoal", opcode: "OP_EqInstructionWindowGoalCmd", command: true,
  versions: {
    1: { goalNum: "u8" },
  },
} as const satisfies Layout;

export const cameraShake = {
  name: "cameraShake", struct: "WS_PerformCameraShakeMsg", opcode: "OP_PerformCameraShakeMsg",
  versions: {
    1: { intensity: "f32" },
    562: { intensity: "f32", direction: "u8" },
  },
} as const satisfies Layout;
