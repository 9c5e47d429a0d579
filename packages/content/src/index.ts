export { checkPacks } from "./authoring/check.ts";
export { initPack } from "./authoring/init.ts";
export type { Definitions } from "./compile/source.ts";
export { contentFrom } from "./content-from.ts";
export { type ContentOptions, type LiveContent, openContent } from "./live/open.ts";
