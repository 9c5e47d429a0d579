export * from "./grid.ts";
export * from "./meter.ts";
export * from "./random.ts";
export * from "./ring.ts";
export * from "./service.ts";
export * from "./ticker.ts";
export * from "./timer-queue.ts";
