import type { Layout } from "@shardwright/codec";

export const updateTarget = {
  name: "updateTarget", struct: "WS_UpdateTarget", opcode: "OP_UpdateTargetMsg",
  versions: {
    1: { spawnIndex: "u16" },
  },
} as const satisfies Layout;

export const serverUpdateTarget = {
  name: "serverUpdateTarget", struct: "WS_ServerUpdateTarget", opcode: "OP_EqUpdateTargetCmd", command: true,
  versions: {
    1: { spawnId: "u32", _1: 1 },
  },
} as const satisfies Layout;

export const entityVerbsRequest = {
  name: "entityVerbsRequest", struct: "WS_EntityVerbsRequest", opcode: "OP_EntityVerbsRequestMsg",
  versions: {
    1: { spawnId: "u32" },
  },
} as const satisfies Layout;

export const entityVerbsResponse = {
  name: "entityVerbsResponse", struct: "WS_EntityVerbsResponse", opcode: "OP_EntityVerbsReplyMsg",
  versions: {
    1: {
      spawnId: "u32", numVerbs: "u8",
      verbsList: { count: "numVerbs", list: {
        command: "str16", distance: "f32", displayError: "u16", error: { type: "str16", if: ["displayError"] },
        displayText: "str16",
      } },
    },
  },
} as const satisfies Layout;

export const entityVerbsVerb = {
  name: "entityVerbsVerb", struct: "WS_EntityVerbsVerb", opcode: "OP_EntityVerbsVerbMsg",
  versions: {
    1: { spawnId: "u32", command: "str16" },
  },
} as const satisfies Layout;

export const setDefaultCommand = {
  name: "setDefaultCommand", struct: "WS_SetDefaultCommand", opcode: "OP_EqSetDefaultVerbCmd", command: true,
  versions: {
    1: { spawnId: "u32", commandName: "str16", distance: "f32" },
  },
} as const satisfies Layout;
