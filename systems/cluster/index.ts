import type { Feature } from "../core/feature.ts";
import { clusterCommands, drainListeners, movePlayersOn } from "./draining.ts";
import { handOverListeners, seeOff } from "./hand-over.ts";
import { hearingListeners } from "./hearing.ts";
import { homeListeners } from "./homes.ts";
import { zoneListeners } from "./zones.ts";

/**
 * The schedule of one process among several. Where a character lives is shared before anything else about it, and a
 * hand-over is packed and unpacked after every other feature has had its turn.
 */
export const clustered = (features: readonly Feature[]): readonly Feature[] => [
  { name: "peers", listeners: [...hearingListeners, ...homeListeners] },
  ...features,
  {
    name: "cluster",
    systems: [seeOff, movePlayersOn],
    commands: clusterCommands,
    listeners: [...handOverListeners, ...zoneListeners, ...drainListeners],
  },
];
