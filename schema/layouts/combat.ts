import type { Layout } from "@shardwright/codec";

export const hearSimpleDamage = {
  name: "hearSimpleDamage", struct: "WS_HearSimpleDamage", opcode: "OP_EqHearCombatCmd", command: true,
  versions: {
    546: {
      header: { struct: {
        attacker: "u32", defender: "u32", defenderProxy: "u32", resultType: "u8", combatChatMethod: "u32",
      } },
      numDmg: "u8", siphonType: "u8",
      dmgList: { count: "numDmg", list: {
        damageType: "u8", damage: "u16", unknown1: "u8", unknown2: "u8", critFlag: "u8", unknown4: "u8",
      } },
      spell: "u8", spellName: "str16",
    },
    60114: {
      header: { struct: { packetType: "u8", unknown: "u16", resultType: "u8", attacker: "u32", defender: "u32" } },
      damageType: "u8", damage: "u16", unknown: "u8[4]",
    },
  },
} as const satisfies Layout;

export const hearSpellDamage = {
  name: "hearSpellDamage", struct: "WS_HearSpellDamage", opcode: "OP_EqHearCombatCmd", command: true,
  versions: {
    1: {
      header: { struct: {
        attacker: "u32", defender: "u32", defenderProxy: "u32", resultType: "u8", combatChatMethod: "u32",
      } },
      damageType: "u8", damage: "u16", spellName: "str8",
    },
    60114: {
      header: { struct: { packetType: "u8", unknown: "u16", resultType: "u8", attacker: "u32", defender: "u32" } },
      damageType: "u8", damage: "u16", _1: 1, spellName: "str8", _2: 5,
    },
  },
} as const satisfies Layout;

export const hearHeal = {
  name: "hearHeal", struct: "WS_HearHeal", opcode: "OP_EqHearHealCmd", command: true,
  versions: {
    546: { caster: "u32", target: "u32", healAmt: "u16", spellname: "str16", type: "u8" },
    57080: { caster: "u32", target: "u32", healAmt: "u32", _1: 4, spellname: "str16", type: "u8", unknown2: "u8" },
  },
} as const satisfies Layout;

export const hearDeath = {
  name: "hearDeath", struct: "WS_HearDeath", opcode: "OP_EqHearDeathCmd", command: true,
  versions: {
    1: { attacker: "u32", defender: "u32", blowType: "u8" },
    562: { attacker: "u32", defender: "u32", blowType: "u16", damageType: "u8" },
  },
} as const satisfies Layout;

export const enterCombat = {
  name: "enterCombat", struct: "WS_EnterCombat", opcode: "OP_AttackAllowed",
  versions: {
    562: { response: "u8" },
  },
} as const satisfies Layout;

export const hearCastSpell = {
  name: "hearCastSpell", struct: "WS_HearCastSpell", opcode: "OP_EqHearSpellCastCmd", command: true,
  versions: {
    546: {
      spawnId: "u32", numTargets: "u16", targetList: { count: "numTargets", list: { target: "u32" } }, spellId: "u32",
      spellVisual: "u16", castTime: "f32", spellLevel: "u8", spellCrit: "u8",
    },
    57080: {
      spawnId: "u32", numTargets: "u16", targetList: { count: "numTargets", list: { target: "u32" } }, spellId: "u32",
      spellVisual: "u32", _1: 4, castTime: "f32", spellLevel: "u16", spellTier: "u8",
    },
  },
} as const satisfies Layout;

export const startCastSpell = {
  name: "startCastSpell", struct: "WS_StartCastSpell", opcode: "OP_EqSpellCastStartCmd", command: true,
  versions: {
    1: { castTime: "f32", spellName: "str16" },
  },
} as const satisfies Layout;

export const finishCastSpell = {
  name: "finishCastSpell", struct: "WS_FinishCastSpell", opcode: "OP_EqSpellCastEndCmd", command: true,
  versions: {
    1: { _1: 1, spellName: "str16" },
  },
} as const satisfies Layout;

export const interrupt = {
  name: "interrupt", struct: "WS_Interrupt", opcode: "OP_EqHearSpellInterruptCmd", command: true,
  versions: {
    1: {
      spawnId: "u32", numTargets: "u16", targetList: { count: "numTargets", list: { targetId: "u32" } }, spellId: "u32",
    },
  },
} as const satisfies Layout;

export const deathWindow = {
  name: "deathWindow", struct: "WS_DeathWindow", opcode: "OP_EqShowDeathWindowCmd", command: true,
  versions: {
    1: {
      locationCount: "u16",
      locationList: { count: "locationCount", list: {
        locationId: "u32", unknown2: "u8", zoneName: "str16", locationName: "str16", choiceText: "str16",
        distance: "f32",
      } },
      unknown5: "u8[3]",
    },
  },
} as const satisfies Layout;

export const resurrected = {
  name: "resurrected", struct: "WS_Resurrected", opcode: "OP_EqResurrectedCmd", command: true,
  versions: {
    1: { _1: 1 },
  },
} as const satisfies Layout;
