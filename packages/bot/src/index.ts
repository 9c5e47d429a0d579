export { type Bot, type BotOptions, codecFor, createBot } from "./bot.ts";
export { type Crowd, type CrowdOptions, type CrowdReport, createCrowd } from "./crowd/crowd.ts";
export { type Draft, Refusal } from "./lobby.ts";
export { distance, type Point, type Spawn } from "./spawns.ts";
export { playInTerminal } from "./terminal/play.ts";
