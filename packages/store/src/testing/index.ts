export { freshDataFolder } from "./embedded.ts";
export { startLink } from "./link.ts";
export { hasPostgres, startPostgres } from "./postgres.ts";
