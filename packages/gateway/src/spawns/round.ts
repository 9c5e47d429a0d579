import { pack } from "@shardwright/codec";
import type { Client } from "../wire/define.ts";
import { updateEntry, updatePacket } from "./packets.ts";
import type { Block, Change, Section, Sight, Spawn, Viewer, Zone } from "./state.ts";

/** Distance counts in squares of this many metres, so that neighbours agree on what is near and share packets. */
const SQUARE = 48;
const DISTANT_ROUND_MS = 500;
/** Rounds are this far apart for each pair of players in sight of each other: 0.09 s for 200, 0.6 s for 500. */
const MS_PER_PAIR = 0.0023;
/** And for each player in a viewer's sight, up to a pause that still shows every move of one who reports 4 a second. */
const NEIGHBOURS = { msEach: 0.7, mostMs: 140 };
/** On a busy worker, distant spawns are sent in no more than one round of this many. */
const ROUNDS_PER_DISTANT = 4;
const LONGEST_PAUSE_MS = 1000;
/** EQ2Emu's updates stay about this long, so clients are known to take them. */
const PACKET_BYTES = 2000;
/** Packed changes deflate poorly, so it pays only when this many clients get the result. */
const WORTH_DEFLATING = 8;

/** The clients that need exactly these changes. */
interface Audience {
  readonly changes: readonly Change[];
  readonly clients: Client[];
}

interface Round {
  readonly clockMs: number;
  /** The blocks that remember a change. */
  readonly marked: Block[];
  /** By a hash of their changes. */
  readonly audiences: Map<number, Audience[]>;
  /** What the viewer whose turn it is needs, and its hash. */
  changes: Change[];
  hash: number;
}

export const squareOf = (metres: number): number => Math.floor(metres / SQUARE) | 0;
const isDistant = (a: Spawn, b: Spawn): boolean =>
  Math.abs(a.squareX - b.squareX) > 1 || Math.abs(a.squareZ - b.squareZ) > 1;

/** Notes the change from one block to another. It is worked out for the first viewer that needs it, and then reused. */
function need(round: Round, viewer: Viewer, spawn: Spawn, section: Section, from: Block, to: Block): Block {
  if (from === to) return to;
  let { change } = from;
  if (change?.to !== to || change.spawn !== spawn) {
    const entry =
      Buffer.compare(from.bytes, to.bytes) === 0
        ? undefined
        : updateEntry(viewer.encoder.codec, spawn, section === "position", pack(to.bytes, from.bytes), round.clockMs);
    change = { spawn, to, section, entry, serial: round.marked.push(from) };
    from.change = change;
  }
  if (change.entry) {
    round.changes.push(change);
    round.hash = (Math.imul(round.hash, 31) + change.serial) & 0x3fffffff;
  }
  return to;
}

function catchUp(round: Round, viewer: Viewer, sight: Sight, withPosition: boolean): void {
  const { spawn } = sight;
  const { encoder } = viewer;
  if (sight.revision !== spawn.revision) {
    sight.revision = spawn.revision;
    sight.info = need(round, viewer, spawn, "info", sight.info, encoder.info(spawn, sight.regard));
    sight.visual = need(round, viewer, spawn, "visual", sight.visual, encoder.visual(spawn, sight.regard));
  }
  if (withPosition) sight.position = need(round, viewer, spawn, "position", sight.position, encoder.position(spawn));
}

function joinAudience(round: Round, client: Client): void {
  const { changes, hash, audiences } = round;
  if (changes.length === 0) return;
  const candidates = audiences.get(hash) ?? [];
  const same = candidates.find(
    (audience) =>
      audience.changes.length === changes.length && audience.changes.every((change, at) => change === changes[at]),
  );
  if (same) same.clients.push(client);
  else audiences.set(hash, [...candidates, { changes, clients: [client] }]);
  round.changes = [];
  round.hash = 0;
}

function deliver({ changes, clients }: Audience, clockMs: number): void {
  const [first] = clients;
  if (!first) return;
  for (let start = 0, end = 0, bytes = 0; end < changes.length; ) {
    bytes += changes[end++]?.entry?.length ?? 0;
    if (bytes < PACKET_BYTES && end < changes.length) continue;
    const packet = updatePacket(first.codec, changes.slice(start, end), clockMs);
    first.hub.broadcast(clients, packet, clients.length < WORTH_DEFLATING);
    start = end;
    bytes = 0;
  }
}

function pauseAfterRound({ viewers, players }: Zone, leastPauseMs: number): number {
  let inView = 0;
  for (const viewer of viewers) inView += viewer.playersInView;
  // Other workers' viewers are unknown here, so this worker's stand for all the zone's players.
  const neighbours = inView / Math.max(1, viewers.size);
  const forNeighbours = Math.min(NEIGHBOURS.mostMs, NEIGHBOURS.msEach * neighbours);
  return Math.min(LONGEST_PAUSE_MS, Math.max(MS_PER_PAIR * players * neighbours, forNeighbours, leastPauseMs));
}

/**
 * If it is time, brings the zone's viewers up to date. A client with a backlog sits the round out, and nothing queues for
 * it: once it has room, it gets one change per block, from what it last had to what is true then.
 */
export function playRound(zone: Zone, nowMs: number, leastPauseMs: number): void {
  const withDistant = nowMs >= zone.nextDistantRoundMs;
  const hasWork = zone.changed.size > 0 || zone.hasViewersBehind || (withDistant && zone.deferred.size > 0);
  if (!hasWork || nowMs < zone.nextRoundMs) return;
  if (withDistant) {
    for (const spawn of zone.deferred) {
      spawn.isDeferred = false;
      zone.changed.add(spawn);
    }
    zone.deferred.clear();
    zone.nextDistantRoundMs =
      nowMs + Math.max(DISTANT_ROUND_MS, ROUNDS_PER_DISTANT * Math.min(LONGEST_PAUSE_MS, leastPauseMs));
  }
  const changed = [...zone.changed];
  zone.changed.clear();
  zone.hasViewersBehind = false;
  if (changed.length > 0) zone.nextRoundMs = nowMs + pauseAfterRound(zone, leastPauseMs);

  const round: Round = { clockMs: nowMs >>> 0, marked: [], audiences: new Map(), changes: [], hash: 0 };
  for (const viewer of zone.viewers) {
    const { sights, own } = viewer;
    if (viewer.client.backlogBytes > 0) {
      viewer.isBehind ||= changed.length > 0;
      zone.hasViewersBehind ||= viewer.isBehind;
      continue;
    }
    if (viewer.isBehind) {
      viewer.isBehind = false;
      for (const sight of sights) if (sight) catchUp(round, viewer, sight, true);
    } else {
      for (const spawn of changed) {
        const sight = sights[spawn.index];
        if (!sight) continue;
        const isDeferred = !withDistant && own !== undefined && isDistant(own, spawn);
        if (isDeferred && !spawn.isDeferred) {
          spawn.isDeferred = true;
          zone.deferred.add(spawn);
        }
        catchUp(round, viewer, sight, !isDeferred);
      }
    }
    joinAudience(round, viewer.client);
  }
  // Otherwise a stalled client's old block would keep every later one alive.
  for (const block of round.marked) block.change = undefined;
  for (const audiences of round.audiences.values()) for (const audience of audiences) deliver(audience, round.clockMs);
}
