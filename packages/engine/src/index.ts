export * from "./ring.ts";
export * from "./service.ts";
