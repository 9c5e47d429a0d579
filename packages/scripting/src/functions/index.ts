import type { Library } from "../define.ts";
import { appearance } from "./appearance.ts";
import { brains } from "./brains.ts";
import { character } from "./character.ts";
import { combat } from "./combat.ts";
import { dialogue } from "./dialogue.ts";
import { display } from "./display.ts";
import { facts } from "./facts.ts";
import { items } from "./items.ts";
import { lua } from "./lua.ts";
import { movement } from "./movement.ts";
import { objects } from "./objects.ts";
import { questLibraries } from "./quests.ts";
import { spawning } from "./spawning.ts";
import { speech } from "./speech.ts";
import { stats } from "./stats.ts";
import { timing } from "./timing.ts";
import { variables } from "./variables.ts";
import { zones } from "./zones.ts";

export const LIBRARIES: readonly Library[] = [
  speech,
  dialogue,
  facts,
  spawning,
  appearance,
  movement,
  objects,
  display,
  timing,
  variables,
  items,
  character,
  stats,
  combat,
  brains,
  zones,
  lua,
  ...questLibraries,
];
