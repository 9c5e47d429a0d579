import { defaultGroupOptions, receiveOffer } from "@shardwright/schema/layouts/groups";
import { NOBODY } from "./combat.ts";
import { defineWire } from "./define.ts";
import { patchSheet } from "./sheet.ts";

const FREE_FOR_ALL = 1;
const GROUP_OFFER = 1;
const WHEREABOUTS = { here: 1, elsewhere: 2 };

export const groupsWire = defineWire({
  encode: {
    groupOptions: ({ splitCoin }, codec) =>
      codec.encode(defaultGroupOptions, { lootMethod: FREE_FOR_ALL, autoSplitCoin: splitCoin, defaultYellMethod: 1 }),
    groupInvitation: ({ from }, codec) => codec.encode(receiveOffer, { type: GROUP_OFFER, name: from, unknown2: 1 }),
  },
  encodeEach: {
    groupWindow({ members, leader }, client) {
      const groupMembers = members.map((member) => ({
        zoneStatus: member.spawn ? WHEREABOUTS.here : WHEREABOUTS.elsewhere,
        name: member.name,
        zone: member.zoneName,
        spawnId: member.spawn,
        petId: member.pet || NOBODY,
        levelCurrent: member.level,
        levelMax: member.level,
        raceId: member.raceId,
        classId: member.classId,
        hpCurrent: member.health,
        hpMax: member.maxHealth,
        powerCurrent: member.power,
        powerMax: member.maxPower,
      }));
      const groupLeaderId = members.length === 0 ? 0 : leader < 0 ? NOBODY : leader;
      patchSheet(client, { groupMembers, groupLeaderId, groupLeaderIdBefore1: groupLeaderId });
      return undefined;
    },
  },
  decode: { OP_DefaultGroupOptionsRequestMsg: () => ({ type: "groupOptionsWanted" }) },
});
