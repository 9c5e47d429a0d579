import type { Codec, Packet } from "@shardwright/codec";
import { adventureList, setControlGhost, setPovGhost, signal, traitsList } from "@shardwright/schema/layouts/loading";
import { loginResponse } from "@shardwright/schema/layouts/login";
import { fogInit, gameWorldTime, zoneInfo } from "@shardwright/schema/layouts/zone";
import type { MessageOf } from "@shardwright/schema/messages/index";
import type { LoadingRequest } from "@shardwright/schema/messages/loading";
import { isClassic, NO_SPAWN } from "../spawns/versions.ts";
import { defineWire } from "./define.ts";
import advancementTabs from "./loading-tabs.json" with { type: "json" };

const ALL_EXPANSIONS = 0xffffffff;
const ADVENTURE_PACKS = 9;
const BODY_RADIUS = 0.51;
const PLACEMENT_REACH = 9999;
const READY_SIGNAL = "sys_client_avatar_ready";

// Nobody knows what the fields named `unknown` mean. They hold what clients are known to accept.
const CLASSIC_ACCEPTANCE = {
  unknown02: 1,
  unknown05: -959971393,
  accountid: 3,
  unknown08: 2,
  unknown09: 585,
  unknown10: 1597830,
};

function zonePacket(zone: MessageOf<"zoneInfo">, codec: Codec): Packet {
  const classic = isClassic(codec.version);
  return codec.encode(zoneInfo, {
    ...zone.at,
    ...zone.date,
    server1: zone.worldName,
    server2: zone.worldName,
    zone: zone.file,
    zoneDesc: zone.description,
    charName: zone.characterName,
    underworld: zone.underworld,
    expansionsEnabled: ALL_EXPANSIONS,
    advList: Array.from({ length: ADVENTURE_PACKS }, () => ({})),
    tabList: advancementTabs.map((tabName, tabIndex) => ({ tabIndex, tabName })),
    unknown1: classic ? 0 : [0, 1],
    unknown3: classic ? [ALL_EXPANSIONS] : [ALL_EXPANSIONS, ALL_EXPANSIONS, ALL_EXPANSIONS],
    unknown7: [1, 1],
    unknown9: 13,
    unknown10b: 1,
  });
}

const speedPacket = (codec: Codec, speed: number): Packet =>
  codec.encode(setControlGhost, { spawnId: NO_SPAWN, speed, size: BODY_RADIUS });

const readySignal = (body: Buffer, codec: Codec): LoadingRequest | undefined =>
  codec.read(signal, body).signal === READY_SIGNAL ? { type: "loaded", step: "ready" } : undefined;

export const loadingWire = defineWire({
  encode: {
    admitted: (_, codec) =>
      codec.encode(loginResponse, isClassic(codec.version) ? CLASSIC_ACCEPTANCE : { unknown10: 0x86 }),
    // An empty fog of war leaves the client to its own map of the zone.
    zoneInfo: (zone, codec) => [
      zonePacket(zone, codec),
      ...(isClassic(codec.version) ? [] : [codec.encode(fogInit, {})]),
    ],
    gameTime: ({ date, unixSeconds }, codec) =>
      codec.encode(gameWorldTime, { ...date, unixTime: unixSeconds, unknown: 250, unknown2: 1 }),
    placementLimits(_, codec) {
      const body = Buffer.alloc(12);
      for (let at = 0; at < body.length; ) at = body.writeFloatLE(PLACEMENT_REACH, at);
      return codec.packet("OP_MoveableObjectPlacementCriteri", body);
    },
    firstSpawnsSent: (_, codec) => codec.packet("OP_DoneSendingInitialEntitiesMsg"),
    takeControl: ({ spawn, speedPercent }, codec) => [
      codec.encode(setPovGhost, { spawnId: spawn }),
      codec.encode(setControlGhost, { spawnId: spawn, speed: speedPercent, size: BODY_RADIUS, unknown2: 255 }),
    ],
    runSpeed: ({ speedPercent }, codec) => speedPacket(codec, speedPercent),
    noAdvancements: (_, codec) => (isClassic(codec.version) ? undefined : codec.encode(adventureList, {})),
    noTraits: (_, codec) => (isClassic(codec.version) ? undefined : codec.encode(traitsList, {})),
    interfaceAccepted: (_, codec) => codec.packet("OP_DoneLoadingUIResourcesMsg"),
  },
  decode: {
    OP_DoneLoadingZoneResourcesMsg: () => ({ type: "loaded", step: "zone" }),
    OP_DoneLoadingEntityResourcesMsg: () => ({ type: "loaded", step: "entities" }),
    OP_DoneLoadingUIResourcesMsg: () => ({ type: "loaded", step: "interface" }),
    OP_SignalMsg: (body, { codec }) => readySignal(body, codec),
    OP_SysClient: (body, { codec }) => readySignal(body, codec),
  },
});
