import type { Values } from "@shardwright/codec";
import type { spawnInfo } from "@shardwright/schema/layouts/spawns";
import type { SpawnInfo } from "@shardwright/schema/spawn";
import { hasFlagBytes, isClassic } from "./versions.ts";

/** The bits of `SpawnInfo.activityStatus`, which packs and scripts share with EQ2Emu. */
const STATUS = { roleplaying: 1, anonymous: 2, linkdead: 4, camping: 8, solid: 64, afk: 32768 };
/** Roleplaying, anonymous, linkdead, camping, looking for a group, looking for work, and solid: they stay in a row. */
const SOCIAL_BITS = 0x7f;
const IMMUNITY_BITS = 0x6000;
const IMMUNITY_SHIFT = 17;
const CORPSE = 1;
const NOT_A_PLAYER = 2;
/** Where client 561 keeps these; later clients keep each one place higher. */
const PLACE = { interactable: 9, transport: 11, inCombat: 14, afk: 15, social: 16, solid: 22 };
const NPC_STATUS_546 = 0xff;
const TRANSPORT_ICONS = [12, 28];

function statusOf({ activityStatus, kind, fixture }: SpawnInfo, isTransport: boolean): number {
  const status = activityStatus ?? (kind === "object" || kind === "widget" || kind === "sign" ? STATUS.solid : 0);
  return fixture?.isOpen && !isTransport ? status & ~STATUS.solid : status;
}

/** What a spawn is doing, and whether it can be touched. Each generation of clients keeps this differently. */
export function activityValues(info: SpawnInfo, hasHandIcon: boolean, version: number): Values<typeof spawnInfo> {
  const isTransport = info.isTransporter === true || TRANSPORT_ICONS.includes(info.fixture?.icon ?? 0);
  const status = statusOf(info, isTransport);
  if (hasFlagBytes(version)) {
    const shown = info.kind === "player" ? status : 0;
    return {
      activityStatus: info.kind === "npc" ? NPC_STATUS_546 : status,
      isTransport,
      handIcon: hasHandIcon,
      autoAttack: info.inCombat,
      solidObject: (status & STATUS.solid) !== 0,
      afk: (shown & STATUS.afk) !== 0,
      roleplaying: (shown & STATUS.roleplaying) !== 0,
      anonymous: (shown & STATUS.anonymous) !== 0,
      linkdead: (shown & STATUS.linkdead) !== 0,
      camping: (shown & STATUS.camping) !== 0,
    };
  }
  const shift = isClassic(version) ? 0 : 1;
  if (isTransport) return { activityStatus: ((1 << PLACE.solid) | (1 << PLACE.transport)) << shift };
  const shifted =
    (Number(hasHandIcon || info.kind === "ground") << PLACE.interactable) |
    (Number(info.inCombat === true) << PLACE.inCombat) |
    (Number((status & STATUS.afk) !== 0) << PLACE.afk) |
    ((status & SOCIAL_BITS) << PLACE.social);
  const fixed =
    (info.dead ? CORPSE : 0) |
    (info.kind === "player" ? 0 : NOT_A_PLAYER) |
    ((status & IMMUNITY_BITS) << IMMUNITY_SHIFT);
  return { activityStatus: (fixed | (shifted << shift)) >>> 0 };
}
