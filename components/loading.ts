import type { LoadingStep } from "@shardwright/schema/messages/loading";
import { table } from "./table.ts";

export const createLoadingComponents = () => ({
  /** The steps that a player's client has reported since it began to load its zone. */
  Loaded: table<Set<LoadingStep>>(),
});
