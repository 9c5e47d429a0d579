export { borrowStore } from "./borrow.ts";
export { backupFile, hasEmbeddedDatabase } from "./folders.ts";
export type { StoreHealth } from "./health.ts";
export { openStore, type Store, type StoreOptions } from "./store.ts";
