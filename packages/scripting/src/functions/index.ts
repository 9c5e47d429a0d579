import type { Library } from "../define.ts";
import { lua } from "./lua.ts";
import { questLibraries } from "./quests.ts";

export const LIBRARIES: readonly Library[] = [lua, ...questLibraries];
