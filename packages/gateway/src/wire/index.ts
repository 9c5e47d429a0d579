import type { Translator } from "./define.ts";

/** One line per feature. */
export const translators: readonly Translator[] = [];
