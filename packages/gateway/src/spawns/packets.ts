import { type Codec, type Packet, packChange } from "@shardwright/codec";
import { updateTitle } from "@shardwright/schema/layouts/loading";
import { signFooter, spawnFooter, spawnHeader, widgetFooter } from "@shardwright/schema/layouts/spawns";
import { setDefaultCommand } from "@shardwright/schema/layouts/verbs";
import type { Regard, Verb } from "@shardwright/schema/spawn";
import { type Change, SECTIONS, type Spawn } from "./state.ts";
import { isClassic, NO_SPAWN } from "./versions.ts";

const GROWS = 0xff;
const SPAWN_TYPES = { friendly: 1, attackable: 3, thing: 6 };

const growingLength = (value: number): number => (value < GROWS ? 1 : 3);
function writeGrowing(bytes: Buffer, value: number, at: number): number {
  return value < GROWS ? bytes.writeUInt8(value, at) : bytes.writeUInt16LE(value, bytes.writeUInt8(GROWS, at));
}

/** Classic clients show the default verb, and send back what they showed. */
const defaultVerbText = (verb: Verb | undefined, version: number): string | undefined =>
  isClassic(version) ? verb?.label : verb?.command;

function header(codec: Codec, { index, id, info }: Spawn, { verbs = [] }: Regard, clockMs: number): Buffer {
  return codec.write(spawnHeader, {
    index,
    spawnId: id,
    spawnAnim: isClassic(codec.version) ? 0xffff : NO_SPAWN,
    crc: 1,
    commandList: (verbs.length > 1 ? verbs : []).map(({ label, command, distance, errorText }) => ({
      commandListName: label,
      commandListCommand: command,
      commandListMaxDistance: distance,
      commandListError: errorText,
      commandListErrorList: errorText ? [{ commandListError: errorText }] : [],
    })),
    defaultCommand: defaultVerbText(verbs[0], codec.version),
    maxDistance: verbs[0]?.distance,
    groupList:
      info.group && [id, ...info.group.filter((other) => other !== id)].map((member) => ({ groupSpawnId: member })),
    timeStamp: clockMs,
  });
}

function footerValues({ id, info, pose }: Spawn, regard: Regard) {
  const { fixture } = info;
  const origin = fixture?.multiFloor ? pose : fixture?.origin;
  const peacefulType = info.level ? SPAWN_TYPES.friendly : SPAWN_TYPES.thing;
  return {
    // A client cannot take an empty name.
    name: info.name || String(id),
    isPlayer: info.kind === "player",
    lastName: info.lastName,
    prefix: info.prefix,
    suffix: info.suffix,
    guild: info.subtitle,
    spawnType: regard.attackable ? SPAWN_TYPES.attackable : peacefulType,
    widgetId: fixture?.widgetId,
    widgetX: origin?.x,
    widgetY: origin?.y,
    widgetZ: origin?.z,
    title: fixture?.title,
    description: fixture?.description,
    signDistance: fixture?.distance,
    language: regard.readsSign ? 0 : fixture?.language,
    show: 1,
  };
}

/** `packed` is the spawn's three blocks, behind their length. */
export function createPacket(codec: Codec, spawn: Spawn, regard: Regard, packed: Uint8Array, clockMs: number): Packet {
  const head = header(codec, spawn, regard, clockMs);
  const { kind } = spawn.info;
  if (kind === "widget")
    return codec.command("OP_EqCreateWidgetCmd", head, packed, codec.write(widgetFooter, footerValues(spawn, regard)));
  if (kind === "sign")
    return codec.command(
      "OP_EqCreateSignWidgetCmd",
      head,
      packed,
      codec.write(signFooter, footerValues(spawn, regard)),
    );
  if (isClassic(codec.version)) return codec.command("OP_EqCreateGhostCmd", head, packed);
  return codec.command("OP_EqCreateGhostCmd", head, packed, codec.write(spawnFooter, footerValues(spawn, regard)));
}

/**
 * The entry of an update that turns one block into another; none if they are alike.
 * After client 561, a position says whether it is a player's, and if so its time.
 */
export function updateEntry(
  { version }: Codec,
  { index, info }: Spawn,
  isPosition: boolean,
  from: Uint8Array,
  to: Uint8Array,
  clockMs: number,
): Buffer | undefined {
  const isMarked = isPosition && !isClassic(version);
  const isTimed = isMarked && info.kind === "player";
  const entry = packChange(to, from, growingLength(index) + (isMarked ? 1 : 0) + (isTimed ? 4 : 0));
  if (!entry) return undefined;
  let at = writeGrowing(entry, index, 0);
  if (isMarked) at = entry.writeUInt8(Number(isTimed), at);
  if (isTimed) entry.writeUInt32LE(clockMs, at);
  return entry;
}

export function updatePacket(codec: Codec, changes: readonly Change[], clockMs: number): Packet {
  const lengths = SECTIONS.map((wanted) =>
    changes.reduce((sum, { section, entry }) => sum + (section === wanted ? (entry?.length ?? 0) : 0), 0),
  );
  const body = Buffer.allocUnsafe(lengths.reduce((size, length) => size + growingLength(length) + length, 4));
  let at = body.writeUInt32LE(clockMs);
  lengths.forEach((length, place) => {
    at = writeGrowing(body, length, at);
    if (length === 0) return;
    for (const { section, entry } of changes) {
      if (section !== SECTIONS[place] || !entry) continue;
      // Entries are so short that calling `set` costs more than this.
      for (let from = 0; from < entry.length; from++) body[at++] = entry[from] as number;
    }
  });
  return codec.command("OP_EqUpdateGhostCmd", body);
}

export const defaultVerbPacket = (codec: Codec, { id }: Spawn, verb: Verb | undefined): Packet =>
  codec.encode(setDefaultCommand, {
    spawnId: id,
    commandName: defaultVerbText(verb, codec.version),
    distance: verb?.distance,
  });

/** Clients after 561 keep names outside the blocks, so they learn of a change this way. */
export const namesPacket = (codec: Codec, { id, info }: Spawn): Packet =>
  codec.encode(updateTitle, {
    playerId: id,
    playerName: info.name,
    unknown1: [0, 1],
    lastName: info.lastName,
    prefixTitle: info.prefix,
    suffixTitle: info.suffix,
    subTitle: info.subtitle,
  });
