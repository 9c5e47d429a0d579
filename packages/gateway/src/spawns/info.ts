import type { Values } from "@shardwright/codec";
import type { spawnInfo } from "@shardwright/schema/layouts/spawns";
import type { Regard, SpawnInfo } from "@shardwright/schema/spawn";
import { activityValues } from "./activity.ts";
import { isCreature } from "./appearance.ts";
import { isClassic, NO_SPAWN } from "./versions.ts";

type InfoValues = Values<typeof spawnInfo>;

/** All of a viewer's regard that the info block depends on. Viewers who agree in these share the block. */
const VARIANT = { own: 1, showsLevel: 2, showsVitals: 4, handIcon: 8, takesCollection: 16 };

const DRAW = { invisible: 1, hood: 2, mounted: 4, crouching: 8 };
const COLLECTOR_GLOW = 6674;
const TURNS_ITS_HEAD = 12;
const PLAYER_VOICES = { combat: 52, emote: 1060 };
const EFFECT_BACKDROPS = { first: 312, last: 318, offset: 0x8000 };

export const infoVariant = (regard: Regard): number =>
  (regard.own ? VARIANT.own : 0) |
  (regard.showLevel ? VARIANT.showsLevel : 0) |
  (regard.targetable || regard.showLevel || regard.showName ? VARIANT.showsVitals : 0) |
  (regard.handIcon ? VARIANT.handIcon : 0) |
  (regard.marker === "collection" ? VARIANT.takesCollection : 0);

const percent = (value = 100): number => Math.max(0, Math.min(100, Math.floor(value)));

/** The hood's bit shows it on classic clients, and hides it on later ones. */
function drawFlags({ concealment, mount, look, kind }: SpawnInfo, version: number): number {
  const hoodBit = isClassic(version) ? kind === "player" && !look.hideHood : look.hideHood;
  return (
    (concealment === "invisible" ? DRAW.invisible : 0) |
    (concealment === "stealthed" ? DRAW.invisible | DRAW.crouching : 0) |
    (hoodBit ? DRAW.hood : 0) |
    (mount?.model ? DRAW.mounted : 0)
  );
}

// Clients XOR these blocks onto their own defaults, which is why full health is 0 and ids are complemented.
function creatureValues(info: SpawnInfo, variant: number, version: number): InfoValues {
  const isPlayer = info.kind === "player";
  const showsVitals = (variant & VARIANT.showsVitals) !== 0;
  const flags = drawFlags(info, version);
  return {
    hpRemaining: showsVitals ? 100 ^ (info.dead ? 0 : percent(info.healthPercent)) : 0,
    powerPercent: showsVitals ? percent(info.powerPercent) : 0,
    corpse: info.dead,
    lootIcon: info.dead && info.lootable,
    flags,
    visualFlag: flags,
    interactionFlag: isPlayer ? 0 : TURNS_ITS_HEAD,
    combatVoice: info.look.voice || (isPlayer ? PLAYER_VOICES.combat : 0),
    emoteVoice: isPlayer ? PLAYER_VOICES.emote : 0,
    mountType: info.mount?.model,
    mountColor: info.mount?.color,
    mountSaddleColor: info.mount?.saddleColor,
    spellEffects: info.effects?.map(({ spellId, icon, backdrop }) => ({
      spellId: ~spellId >>> 0,
      spellIcon: icon > 0 ? 0xffff - icon : 0,
      spellIconBackdrop:
        backdrop >= EFFECT_BACKDROPS.first && backdrop <= EFFECT_BACKDROPS.last
          ? backdrop + EFFECT_BACKDROPS.offset
          : backdrop,
    })),
  };
}

function followValue({ kind, following }: SpawnInfo, version: number): number {
  if (kind !== "player") return 0;
  if (isClassic(version)) return following || NO_SPAWN;
  return following ? ~following >>> 0 : 0;
}

/** The fields of the info block that `appearanceValues` leaves at zero. */
export function infoValues(info: SpawnInfo, variant: number, version: number): InfoValues {
  const { kind, look, level = 0 } = info;
  const titles = kind === "player" ? info : undefined;
  // A classic client keeps its own target, and would fight the server over it.
  const target = isClassic(version) && variant & VARIANT.own ? 0 : (info.target ?? 0);
  const values: InfoValues = {
    name: info.name,
    lastName: titles?.lastName,
    prefix: titles?.prefix,
    suffix: titles?.suffix,
    guild: titles?.subtitle,
    race: look.race,
    gender: look.gender,
    class: info.classId,
    level,
    effectiveLevel: level,
    unknown4: isClassic(version) ? [level] : level,
    unknown6: 1,
    difficulty: info.difficulty,
    heroicFlag: info.heroic,
    npc: kind !== "player",
    merchant: info.isMerchant,
    hideHealth: (variant & VARIANT.showsLevel) === 0,
    targetId: ~target >>> 0,
    followTarget: followValue(info, version),
    actionState: info.actionState,
    visualState: variant & VARIANT.takesCollection ? COLLECTOR_GLOW : info.visualState,
    moodState: info.moodState,
    emoteState: info.emoteState,
  };
  if (isCreature(info)) Object.assign(values, creatureValues(info, variant, version));
  return Object.assign(values, activityValues(info, (variant & VARIANT.handIcon) !== 0, version));
}
