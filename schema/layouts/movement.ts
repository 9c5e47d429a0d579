import type { Layout } from "@shardwright/codec";

// EQ2Emu reads this block by a layout in its code. The one in its XML lacks the pitch and misplaces the speed.
export const playerPosUpdate = {
  name: "playerPosUpdate",
  versions: {
    1: {
      activity: "u32", _1: 4, direction1: "f32", _2: 32, speed: "f32", sideSpeed: "f32", _3: 4, origX: "f32",
      origY: "f32", origZ: "f32", origX2: "f32", origY2: "f32", origZ2: "f32", _4: 32, gridLocation: "u32", x: "f32",
      y: "f32", z: "f32", direction2: "f32", pitch: "f32", _5: 4, speedX: "f32", speedY: "f32", speedZ: "f32",
    },
    1144: {
      activity: "u32", _1: 4, direction1: "f32", _2: 52, speed: "f32", sideSpeed: "f32", _3: 4, origX: "f32",
      origY: "f32", origZ: "f32", origX2: "f32", origY2: "f32", origZ2: "f32", _4: 32, gridLocation: "u32", x: "f32",
      y: "f32", z: "f32", direction2: "f32", pitch: "f32", _5: 4, speedX: "f32", speedY: "f32", speedZ: "f32",
    },
  },
} as const satisfies Layout;

export const moveClient = {
  name: "moveClient", struct: "WS_MoveClient", opcode: "OP_TeleportWithinZoneNoReloadMsg",
  versions: {
    546: { x: "f32", y: "f32", z: "f32", heading: "f32", unknown: "u8" },
    869: { x: "f32", y: "f32", z: "f32", heading: "f32", unknown: "u8", location: "u32" },
  },
} as const satisfies Layout;

export const teleportWithinZone = {
  name: "teleportWithinZone", struct: "WS_TeleportWithinZone", opcode: "OP_TeleportWithinZoneMsg",
  versions: {
    1: { x: "f32", y: "f32", z: "f32" },
  },
} as const satisfies Layout;

export const serverControlFlags = {
  name: "serverControlFlags", struct: "WS_ServerControlFlags", opcode: { 546: "OP_UpdateClientPredFlagsMsg", 562: "OP_ChangeServerControlFlagMsg" },
  versions: {
    546: { parameter: "u32", value: "u32" },
    562: {
      parameter1: "u8", parameter2: "u8", parameter3: "u8", parameter4: "u8", parameter5: "u8", _1: 3, value: "u8",
    },
  },
} as const satisfies Layout;

export const clientFell = {
  name: "clientFell", struct: "WS_ClientFell", opcode: "OP_ClientFellMsg",
  versions: {
    1: { height: "f32", spawnId: "u32" },
  },
} as const satisfies Layout;

export const playerKnockback = {
  name: "playerKnockback", struct: "WS_PlayerKnockback", opcode: "OP_PerformPlayerKnockbackMsg",
  versions: {
    1: {
      targetX: "f32", targetY: "f32", targetZ: "f32", verticalMovement: "f32", horizontalMovement: "f32", _1: 1,
      usePlayerHeading: "u8", _2: 4,
    },
  },
} as const satisfies Layout;
