export type CostKind = "command" | "player" | "zone" | "script";

/** How the tick reports its time without reading a clock. Nothing in the game may depend on what `start` returns. */
export interface Meter {
  start(): number;
  /** Ends a system's turn. */
  system(name: string, started: number, entities: number): void;
  /** Charges the time since `started` to one command, player, zone or script. */
  charge(kind: CostKind, name: string, started: number): void;
}

export const idleMeter: Meter = { start: () => 0, system() {}, charge() {} };
