export { checkPacks } from "./authoring/check.ts";
export { initPack } from "./authoring/init.ts";
export type { Definitions } from "./compile/source.ts";
export { contentFrom } from "./content-from.ts";
export { readText } from "./files/text.ts";
export { type ContentOptions, type LiveContent, openContent } from "./live/open.ts";

/** Loaded on demand, so that a server's start does not pay for it. */
export const loadImporters = () => import("./import/index.ts");
