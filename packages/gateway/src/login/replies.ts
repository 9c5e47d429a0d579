import type { Codec, Packet } from "@shardwright/codec";
import { loginReply, worldList } from "@shardwright/schema/layouts/login";
import type { Lobby } from "@shardwright/schema/lobby";

export type World = Awaited<ReturnType<Lobby["world"]>>;

/** The login port lists one world: its own. */
export const WORLD_ID = 1;
/** The login reply is repeated with this code, which makes the client apply its flags. */
export const AFTER_WORLD_LIST = 10;

const ALL_RACES = 0x1fffff;
const ALL_CLASSES = 0x7fffffe;

/** Unlocks every expansion, race, class and starting city; the lobby decides what may be created. */
export const loginAcceptance = (codec: Codec, accountName: string, loginResponse = 0): Packet =>
  codec.encode(loginReply, {
    loginResponse,
    accountId: loginResponse === AFTER_WORLD_LIST ? 0 : 1,
    doNotForceSoga: true,
    unknown5: 0x7cff,
    unknown6: 0xff,
    unknown7: 0xffff,
    unknown7a: 0xee,
    unknown8: [0, 0xff],
    unknown10: 0xff,
    subLevel: 0xffffffff,
    raceFlag: ALL_RACES,
    classFlag: ALL_CLASSES,
    username: accountName,
    password: accountName,
  });

export function worldListPacket(codec: Codec, { name, players }: World): Packet {
  const isEarly = codec.version < 1212;
  const world = { id: WORLD_ID, name, name2: name, tag: 1, numPlayers: players, numberOnlineFlag: true };
  return codec.encode(worldList, {
    worldList: [{ ...world, unknown: isEarly, allowedRaces: isEarly ? 0xffffffff : ALL_RACES }],
  });
}
