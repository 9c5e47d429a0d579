export { readPlayers } from "./import-players.ts";
export { importWorld } from "./import-world.ts";
