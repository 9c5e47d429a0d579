import type { Library } from "../define.ts";

export const questLibraries: readonly Library[] = [];
