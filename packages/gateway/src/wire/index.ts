import { chatWire } from "./chat.ts";
import type { Translator } from "./define.ts";
import { loadingWire } from "./loading.ts";
import { questsWire } from "./quests.ts";
import { sessionWire } from "./session.ts";
import { spawnsWire } from "./spawns.ts";

/** One line per feature. */
export const translators: readonly Translator[] = [sessionWire, loadingWire, spawnsWire, chatWire, questsWire];
