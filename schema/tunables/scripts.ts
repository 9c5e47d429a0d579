import { amount } from "./tunable.ts";

export const scriptsTunables = {
  "Scripts.StepsPerCall": amount(200_000, "Lua instructions in one call; a function of the game counts 100.", 1000),
  "Scripts.StepsPerTick": amount(
    100_000,
    "After this many in a tick, timers and spawn events wait for the next.",
    1000,
  ),
  "Scripts.KibPerCall": amount(2048, "Memory that one call may take.", 64, 8192),
  "Scripts.KibPerScript": amount(8192, "A script that holds more memory than this loses its globals.", 64),
  "Scripts.TimersPerOwner": amount(200, "Script timers that one spawn, character or the world may have.", 1, 10_000),
  "Scripts.IdleSeconds": amount(300, "How long a script that no spawn or zone uses stays loaded."),
  "Scripts.VariablesPerOwner": amount(
    1000,
    "Variables that one spawn, character, account, zone or the world may have.",
    1,
  ),
  "Scripts.SpawnsPerZone": amount(10_000, "Scripts add no spawn to a zone that holds this many.", 1),
  "Effects.Range": amount(50, "Metres within which a script's animations, voices and spell effects are noticed."),
  "Scripts.MaxProximity": amount(300, "The largest radius, in metres, that a script may watch.", 1, 5000),
  "World.LoreAndLegendAccept": amount(0, "For EQ2Emu's scripts: 1 lets a body part start its lore quest.", 0, 1),
};
