export { backupFile } from "./backup/names.ts";
export { borrowStore } from "./borrow.ts";
export type { StoreHealth } from "./health.ts";
export { Unavailable } from "./protocol.ts";
export { openStore, type Store, type StoreOptions } from "./store.ts";
