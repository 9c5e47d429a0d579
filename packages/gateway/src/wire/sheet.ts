import { pack, type Values, xorInto } from "@shardwright/codec";
import { characterSheet } from "@shardwright/schema/layouts/sheet";
import type { Advancement, Sheet } from "@shardwright/schema/messages/character";
import { type Baseline, packChanges, withLength } from "./blocks.ts";
import type { Client } from "./define.ts";

export type SheetFields = Values<typeof characterSheet>;

/** A tradeskill class goes on the wire as its id less this (CL-1). */
export const TRADESKILL_OFFSET = 44;
/** Experience on; illusions, heraldry and every kind of invitation shown. */
export const RESTING_FLAGS = 0x11f80041;
/** Packing takes seven bytes at a time, so two packed parts can be joined only after that many zeros. */
const PACKED_GROUP = 7;
const NO_SPELL = 0xffffffff;

const times = <Entry>(count: number, entry: Entry): Entry[] => Array.from({ length: count }, () => entry);

/** What every character has, until a feature says otherwise. */
const RESTING: SheetFields = {
  spellEffects: times(45, { spellId: NO_SPELL }),
  detrimentalSpellEffects: times(45, { spellId: NO_SPELL }),
  maintainedEffects: times(30, { spellId: NO_SPELL, icon: 0xffff, unknown3: 1 }),
  breath: 30,
  avoidancePct: 10,
  combatExpEnabled: 1,
  flags: RESTING_FLAGS,
  flags2: 0x20028,
  flagsShowHood: 1,
  flagsShowIllusionForm: 1,
  flagsShowDuelInvites: 1,
  flagsShowTradeInvites: 1,
  flagsShowGroupInvites: 1,
  flagsShowRaidInvites: 1,
  flagsShowGuildInvites: 1,
  // The client divides by these, though nothing here fills their bars.
  maxSavagery: 500,
  savageryLevel: 1,
  maxSavageryLevel: 5,
  maxDissonance: 10_000,
  maxAa: 320,
  advXpToAaXpMax: 100,
  deity: "None",
  houseZone: "None",
  bindZone: "None",
};

const UNARMED = { min: 3, max: 7, delaySeconds: 2 };

/** The yellow bar counts the percent of a level, and the blue one the tenth of it under way. */
function bars({ experience, needed }: Advancement): [yellow: number, blue: number] {
  const perMille = Math.floor((1000 * experience) / needed);
  return [Math.floor(perMille / 10), perMille % 100];
}

function figuresOf(sheet: Sheet): SheetFields {
  const { adventure, tradeskill, stats, baseStats: base, coin } = sheet;
  const { primary = UNARMED, secondary = UNARMED, ranged } = sheet.weapons;
  const [class1 = 0, class2 = 0, class3 = 0] = adventure.classPath;
  const [tradeskillClass1 = 0, tradeskillClass2 = 0, tradeskillClass3 = 0] = tradeskill.classPath.map(
    (id) => id - TRADESKILL_OFFSET,
  );
  const [expYellow, expBlue] = bars(adventure);
  const [tradeskillExpYellow, tradeskillExpBlue] = bars(tradeskill);
  const { health, power, mitigation, damage: _damage, speed: _speed, ...shownAsNamed } = stats;
  return {
    characterName: sheet.name,
    ...shownAsNamed,
    ...Object.fromEntries(Object.entries(base).map(([stat, value]) => [`${stat}Base`, value])),
    ...{ class1, class2, class3, tradeskillClass1, tradeskillClass2, tradeskillClass3 },
    ...{ expYellow, expBlue, tradeskillExpYellow, tradeskillExpBlue },
    lastName: sheet.lastName,
    race: sheet.race,
    gender: sheet.gender,
    level: adventure.level,
    effectiveLevel: adventure.level,
    tradeskillLevel: tradeskill.level,
    currentAdvXp: adventure.experience,
    neededAdvXp: adventure.needed,
    currentTradeXp: tradeskill.experience,
    neededTradeXp: tradeskill.needed,
    maxHp: health,
    baseHp: base.health,
    bonusHealth: health - base.health,
    maxPower: power,
    basePower: base.power,
    bonusPower: power - base.power,
    statBonusHealth: sheet.perAttributePoint,
    statBonusPower: sheet.perAttributePoint,
    hpRegen: Math.ceil((health * sheet.regenerationPercent) / 100),
    powerRegen: Math.ceil((power * sheet.regenerationPercent) / 100),
    parry: Math.round(sheet.avoidancePercent),
    mitigationCur: mitigation,
    concMax: sheet.concentration,
    coinsCopper: coin % 100,
    coinsSilver: Math.floor(coin / 100) % 100,
    coinsGold: Math.floor(coin / 10_000) % 100,
    coinsPlat: Math.floor(coin / 1_000_000),
    statusPoints: sheet.statusPoints,
    weight: sheet.weight,
    maxWeight: sheet.maxWeight,
    meleePriDmgMin: primary.min,
    meleePriDmgMax: primary.max,
    meleePriDelay: primary.delaySeconds,
    meleeSecDmgMin: secondary.min,
    meleeSecDmgMax: secondary.max,
    meleeSecDelay: secondary.delaySeconds,
    rangedDmgMin: ranged?.min ?? 0,
    rangedDmgMax: ranged?.max ?? 0,
    rangedDelay: ranged?.delaySeconds ?? 0,
  };
}

const createSheetState = (): Baseline & { fields: SheetFields; hasVitals: boolean } => ({
  fields: { ...RESTING },
  hasVitals: false,
});

/** Changes fields of the client's sheet. Before the first `sheet` message they are only kept. */
export function patchSheet(client: Client, changes: SheetFields): void {
  const state = client.state(createSheetState);
  Object.assign(state.fields, changes);
  if (state.fields.characterName === undefined) return;
  const body = packChanges(state, client.codec.write(characterSheet, state.fields));
  if (body) client.send(client.codec.packet("OP_UpdateCharacterSheetMsg", body), true);
}

function createVitalsSlots({ codec }: Client) {
  const slots = ["currentHp", "currentPower"].flatMap((field) => codec.slot(characterSheet, field) ?? []);
  const end = Math.max(0, ...slots.map(({ offset, size }) => offset + size)) + PACKED_GROUP;
  return { slots, end, unchangedRest: new Uint8Array(pack(Buffer.alloc(codec.sizeOf(characterSheet) - end))) };
}

/** These change with every blow, so they are set in the block that the client holds, without writing the rest again. */
export function showVitals(client: Client, health: number, power: number): void {
  const state = client.state(createSheetState);
  Object.assign(state.fields, { currentHp: health, currentPower: power });
  state.hasVitals = true;
  const { held } = state;
  if (!held) return;
  const { slots, end, unchangedRest } = client.state(createVitalsSlots);
  const difference = Buffer.from(held.subarray(0, end));
  slots[0]?.set(held, health);
  slots[1]?.set(held, power);
  if (xorInto(difference, held).every((byte) => byte === 0)) return;
  const body = withLength(Buffer.concat([pack(difference), unchangedRest]));
  client.send(client.codec.packet("OP_UpdateCharacterSheetMsg", body), true);
}

export function showSheet(client: Client, sheet: Sheet): void {
  const full = { currentHp: sheet.stats.health, currentPower: sheet.stats.power };
  patchSheet(client, Object.assign(figuresOf(sheet), client.state(createSheetState).hasVitals ? {} : full));
}
