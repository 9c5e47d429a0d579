import { defineService, defineTopic } from "@shardwright/engine";

/** Holds until the server stops. `*` stands for any category or type. Fails on an unknown type. */
export const switchLog = defineService<{ category: string; type: string; enabled: boolean }, null>("switchLog");

/** Log lines for admins in the game. */
export const logLines = defineTopic<string[]>("logLines");
