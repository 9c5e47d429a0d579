import type { Codec, Packet, Values } from "@shardwright/codec";
import { charSelectProfile } from "@shardwright/schema/layouts/login";
import type { CharacterSummary } from "@shardwright/schema/lobby";
import type { Look } from "@shardwright/schema/look";
import { sharedLookFields } from "../look-fields.ts";
import { isClassic } from "../wire/blocks.ts";
import { WORLD_ID, type World } from "./replies.ts";

export type ListedCharacter = CharacterSummary & { isDeleted?: boolean };
type Profile = Values<typeof charSelectProfile>;

const MAX_ROWS = 255;
const GEAR_SLOTS = 24;
const NONE = 0xffffffff;
const WHITE = [255, 255, 255];

/** Nobody knows what these mean, but without some of them the client draws no character. */
const REQUIRED: Profile = {
  unknown3: 57,
  unknown4: 56,
  zonename2: " ",
  unknown6: [0, 1],
  unknown8: 15,
  mount: 1377,
  mountColor1: [57, 0, 0],
  unknown11: [0xff, 0xff, 0xff, 0x61, 0x00, 0x2c, 0x04, 0xa5, 0x09, 0x02, 0x0f],
  unknown13: 212,
  unknown14: WHITE,
};
const DELETED: Profile = {
  name: "(deleted)",
  charid: NONE,
  serverId: NONE,
  createdDate: NONE,
  unknown1: NONE,
  unknown2: NONE,
};

export function characterListPacket(
  codec: Codec,
  accountId: number,
  world: World,
  characters: readonly ListedCharacter[],
): Packet {
  const rows = characters.slice(0, MAX_ROWS).map((character) =>
    codec.write(charSelectProfile, {
      ...REQUIRED,
      ...sharedLookFields(character.look),
      ...classicFields(character.look),
      ...sogaFields(character.look),
      version: isClassic(codec) ? 11 : 6,
      charid: character.id,
      serverId: WORLD_ID,
      serverName: world.name,
      accountId,
      name: character.name,
      race: character.race,
      class: character.classId,
      gender: character.gender,
      level: character.level,
      zone: isClassic(codec) ? character.zone.file : character.zone.name,
      zonedesc: character.zone.description,
      createdDate: Math.floor(character.createdAtMs / 1000),
      lastPlayed: Math.floor(character.playedAtMs / 1000),
      ...(character.isDeleted && DELETED),
    }),
  );
  const account = Buffer.alloc(isClassic(codec) ? 15 : 33);
  account.writeUInt32LE(accountId, 0);
  account.writeUInt32LE(NONE, 4);
  account.writeUInt32LE(world.maxCharacters, 10);
  if (!isClassic(codec)) account.fill(0xff, 15, 27);
  return codec.packet("OP_AllCharactersDescReplyMsg", Buffer.concat([Buffer.of(rows.length), ...rows, account]));
}

const classicFields = ({ colors = {}, gear = [], ...look }: Look): Profile => ({
  raceType: look.model,
  hairType: look.hair,
  hairFaceType: look.facialHair,
  wingType: look.wings,
  chestType: look.chest,
  legsType: look.legs,
  hairColor3: colors.hairHighlight,
  shirtColor: colors.shirt,
  pantsColor: colors.pants,
  equip: Array.from({ length: GEAR_SLOTS }, (_, slot) => {
    const worn = gear.find((piece) => piece.slot === slot);
    return { type: worn?.model, color: worn?.color ?? WHITE, highlight: worn?.highlight ?? WHITE };
  }),
});

/** A character made on a client without the alternative models shows its classic ones. */
const sogaFields = ({ soga = {}, ...classic }: Look): Profile => ({
  sogaRaceType: soga.model || classic.model,
  sogaHairType: soga.hair || classic.hair,
  sogaHairFaceType: soga.facialHair || classic.facialHair,
  sogaChestType: soga.chest || classic.chest,
});
