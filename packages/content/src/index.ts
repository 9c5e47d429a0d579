export type { Definitions } from "./compile/source.ts";
export { contentFrom } from "./content-from.ts";
