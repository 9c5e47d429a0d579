import type { Values } from "@shardwright/codec";
import type { spawnVisual } from "@shardwright/schema/layouts/spawns";
import type { Con, Regard, SpawnInfo } from "@shardwright/schema/spawn";
import { hasFlagBytes, isClassic } from "./versions.ts";

export const ARROW_COLORS: Record<Con, number> = { grey: 0, green: 1, blue: 2, white: 3, yellow: 4, orange: 5, red: 6 };
const QUEST_FLAGS = { offer: 1, update: 0, handIn: 2, collection: 0 };
/** By `Regard.feather`. Classic clients have only the plain one. */
const FEATHERS = [1, 16, 32, 64];
const SHOWN = { own: 1, commandIcon: 2, targetable: 4, name: 16, level: 32, attackable: 64 };
const ENCOUNTER = { available: 1, locked: 3 };
const HOSTILE = -4;

function shownFlags({ kind }: SpawnInfo, regard: Regard, version: number): number {
  const flags =
    (regard.own ? SHOWN.own : 0) |
    (regard.showCommandIcon ? SHOWN.commandIcon : 0) |
    (regard.targetable || kind === "player" ? SHOWN.targetable : 0) |
    (regard.showName ? SHOWN.name : 0) |
    (regard.showLevel ? SHOWN.level : 0) |
    (regard.attackable ? SHOWN.attackable : 0);
  return hasFlagBytes(version) ? Number(flags !== 0 || Boolean(regard.handIcon)) : flags;
}

/** The block that holds what only this viewer sees of a spawn. */
export function visualValues(info: SpawnInfo, regard: Regard, version: number): Values<typeof spawnVisual> {
  const values: Values<typeof spawnVisual> = {
    visFlags: shownFlags(info, regard, version),
    targetable: regard.targetable,
    showName: regard.showName,
    attackable: regard.attackable,
    attackableIcon: regard.attackable,
    handFlag: regard.handIcon,
    guild: info.kind === "player" ? undefined : info.subtitle || (info.isMerchant ? "<Merchant>" : undefined),
  };
  const hasNameplate = info.kind !== "ground" && (regard.targetable || regard.showLevel || regard.showName);
  if (!hasNameplate) return values;
  const con = regard.attackable ? (regard.con ?? "white") : "white";
  const attitude = regard.attitude ?? 0;
  values.arrowColor = ARROW_COLORS[regard.lockedOut ? "grey" : con];
  values.lockedNoLoot = regard.lockedOut ? ENCOUNTER.locked : ENCOUNTER.available;
  // A grey enemy does not attack, so it is not shown as if it would.
  values.npcCon = regard.con === "grey" && attitude === HOSTILE ? HOSTILE + 1 : attitude;
  values.npcHate = regard.hatePercent;
  values.questFlag = regard.marker && QUEST_FLAGS[regard.marker];
  if (regard.marker === "offer" && !isClassic(version))
    values.questFlag = FEATHERS[regard.feather ?? 0] ?? QUEST_FLAGS.offer;
  values.nameQuestIcon = regard.marker === "update";
  return values;
}
