import { defineService } from "@shardwright/engine";

/** Checks a password that a pack gives in clear. The tick compares no secret itself, so a recording need hold none. */
export const verifyPackPassword = defineService<{ channelId: number; secret: string }, boolean>("verifyPackPassword");
