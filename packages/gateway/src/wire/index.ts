import { abilitiesWire } from "./abilities.ts";
import { characterWire } from "./character.ts";
import { chatWire } from "./chat.ts";
import { collectionsWire } from "./collections.ts";
import { combatWire } from "./combat.ts";
import type { Translator } from "./define.ts";
import { dialogueWire } from "./dialogue.ts";
import { effectsWire } from "./effects.ts";
import { groupsWire } from "./groups.ts";
import { itemsWire } from "./items.ts";
import { loadingWire } from "./loading.ts";
import { lootWire } from "./loot.ts";
import { merchantsWire } from "./merchants.ts";
import { objectsWire } from "./objects.ts";
import { petsWire } from "./pets.ts";
import { questsWire } from "./quests.ts";
import { sessionWire } from "./session.ts";
import { spawnsWire } from "./spawns.ts";

/** One line per feature. */
export const translators: readonly Translator[] = [
  sessionWire,
  loadingWire,
  spawnsWire,
  objectsWire,
  characterWire,
  itemsWire,
  collectionsWire,
  merchantsWire,
  combatWire,
  abilitiesWire,
  groupsWire,
  petsWire,
  lootWire,
  dialogueWire,
  chatWire,
  effectsWire,
  questsWire,
];
