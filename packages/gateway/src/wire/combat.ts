import type { Codec, Packet } from "@shardwright/codec";
import * as layouts from "@shardwright/schema/layouts/combat";
import { clientFell, serverControlFlags } from "@shardwright/schema/layouts/movement";
import { factionUpdate } from "@shardwright/schema/layouts/skills";
import { serverUpdateTarget } from "@shardwright/schema/layouts/verbs";
import type { FactionStanding, HitOutcome } from "@shardwright/schema/messages/combat";
import type { MessageOf } from "@shardwright/schema/messages/index";
import { DAMAGE_TYPES } from "@shardwright/schema/pack/fields";
import { isClassic } from "./blocks.ts";
import { defineWire } from "./define.ts";
import { patchSheet, RESTING_FLAGS } from "./sheet.ts";

export const NOBODY = 0xffffffff;

const DAMAGE_NUMBERS: readonly string[] = [...DAMAGE_TYPES, "drowning", "falling"];
/** Clients after 561 keep this number two bits higher, with the lowest bit set for a hit. */
const RESULTS: Record<HitOutcome, number> = {
  hit: 0,
  critical: 0,
  miss: 1,
  dodge: 2,
  parry: 3,
  invulnerable: 7,
  resist: 9,
};
const HIT_KIND = { plain: 0xc0, byAbility: 0x01, critical: 0x04 };
const HEAL_KIND = { health: 0, power: 8 };
const CONTROL = { noMoving: 8, noTurning: 16 };
const ATTACK_FLAGS = { off: 0, melee: 1 << 4, ranged: 1 << 5 };
const STANDING_PER_ATTITUDE = 10_000;

function encodeHit(hit: MessageOf<"hit">, codec: Codec): Packet {
  const { defender, outcome, amount: damage, ability: spellName = "" } = hit;
  const damageType = DAMAGE_NUMBERS.indexOf(hit.damageType);
  const parties = { attacker: hit.attacker || NOBODY, defender };
  const isCritical = outcome === "critical";
  if (isClassic(codec)) {
    return codec.encode(layouts.hearSimpleDamage, {
      header: { defenderProxy: defender, resultType: RESULTS[outcome], ...parties },
      dmgList: [{ damageType, damage, critFlag: isCritical }],
      spell: spellName !== "",
      spellName,
    });
  }
  const header = {
    packetType: HIT_KIND.plain | (spellName ? HIT_KIND.byAbility : 0) | (isCritical ? HIT_KIND.critical : 0),
    resultType: RESULTS[outcome] << 2 || Number(damage > 0),
    ...parties,
  };
  if (!spellName) return codec.encode(layouts.hearSimpleDamage, { header, damageType, damage });
  return codec.encode(layouts.hearSpellDamage, { header: { ...header, unknown: 5 }, damageType, damage, spellName });
}

/** How full the bar of its attitude is. The middle one spans both sides of zero. */
function barOf({ standing, attitude }: FactionStanding): number {
  if (attitude === 0) return (100 * (standing + STANDING_PER_ATTITUDE)) / (2 * STANDING_PER_ATTITUDE);
  return (100 * (Math.abs(standing) - Math.abs(attitude) * STANDING_PER_ATTITUDE)) / STANDING_PER_ATTITUDE;
}

const control = (codec: Codec, flag: number, value: boolean) =>
  codec.encode(serverControlFlags, { parameter: flag, parameter1: flag, value });

export const combatWire = defineWire({
  encode: {
    hit: encodeHit,
    healed: ({ healer, target, amount, pool, ability }, codec) =>
      codec.encode(layouts.hearHeal, {
        caster: healer,
        target,
        healAmt: amount,
        spellname: ability,
        type: HEAL_KIND[pool],
        unknown2: 1,
      }),
    died: ({ killer, victim }, codec) =>
      codec.encode(layouts.hearDeath, { attacker: killer || NOBODY, defender: victim }),
    restraints: ({ moving, turning }, codec) => [
      control(codec, CONTROL.noMoving, moving),
      control(codec, CONTROL.noTurning, turning),
    ],
    targetSet: ({ spawn }, codec) => codec.encode(serverUpdateTarget, { spawnId: spawn || NOBODY }),
    reviveChoices: ({ choices }, codec) =>
      codec.encode(layouts.deathWindow, {
        locationList: choices.map(({ id, name, zoneName, distance }) => ({
          locationId: id,
          locationName: name,
          zoneName,
          distance,
        })),
      }),
    revived: (_, codec) => codec.encode(layouts.resurrected, {}),
    factions: ({ factions }, codec) =>
      codec.encode(factionUpdate, {
        responseList: factions.map((faction) => ({
          factionId: faction.id,
          name: faction.name,
          category: faction.category,
          description: faction.description,
          con: faction.attitude,
          percentage: Math.floor(barOf(faction)),
          value: faction.standing,
        })),
      }),
  },
  encodeEach: {
    autoAttack({ mode }, client) {
      const flags = RESTING_FLAGS | ATTACK_FLAGS[mode];
      patchSheet(client, { autoAttack: mode === "melee", rangedAutoAttack: mode === "ranged", flags });
      return undefined;
    },
  },
  decode: {
    OP_ClientFellMsg(body, { codec }) {
      const metres = codec.read(clientFell, body).height;
      return Number.isFinite(metres) ? { type: "fell", metres } : undefined;
    },
  },
});
