import type { Client } from "../wire/define.ts";
import { nextDistantRoundMs, paceOf } from "./pace.ts";
import { updateEntry, updatePacket } from "./packets.ts";
import { hold, numberOf, UNSEEN } from "./sights.ts";
import type { Block, Change, Section, Sight, Spawn, Viewer, Zone } from "./state.ts";

/** Distance counts in squares of this many metres, so that neighbours agree on what is near and share packets. */
const SQUARE = 48;
/** EQ2Emu's updates stay about this long, so clients are known to take them. */
const PACKET_BYTES = 2000;
/** Packed changes deflate poorly, so it pays only when this many clients get the result. */
const WORTH_DEFLATING = 8;

/** What one viewer needs in this round. */
interface Order {
  readonly viewer: Viewer;
  /** The serials of its changes, and a hash of them. */
  readonly serials: number[];
  hash: number;
}

/** The clients that need exactly these changes. */
interface Audience {
  readonly serials: readonly number[];
  readonly clients: Client[];
}

/** The way from one sight of a spawn to the next. */
interface Step {
  readonly to: number;
  readonly serials: readonly number[];
}

interface Round {
  readonly clockMs: number;
  readonly withDistant: boolean;
  /** By seat; missing for a viewer who sits the round out. */
  readonly orders: readonly (Order | undefined)[];
  /** By serial, with the blocks that remember them. */
  readonly changes: Change[];
  readonly marked: Block[];
}

export const squareOf = (metres: number): number => Math.floor(metres / SQUARE) | 0;
const isDistant = (a: Spawn, b: Spawn): boolean =>
  Math.abs(a.squareX - b.squareX) > 1 || Math.abs(a.squareZ - b.squareZ) > 1;

function stepFrom(round: Round, spawn: Spawn, number: number, withPosition: boolean): Step {
  const sight = spawn.sights[number] as Sight;
  const { encoder, regard } = sight;
  const serials: number[] = [];
  /** A change is worked out for the first sight that needs it, and then reused. */
  function change(section: Section, from: Block, to: Block): Block {
    if (from === to) return to;
    if (from.change?.to !== to || from.change.spawn !== spawn) {
      const entry = updateEntry(encoder.codec, spawn, section === "position", from.bytes, to.bytes, round.clockMs);
      from.change = { spawn, to, section, entry, serial: round.changes.length };
      round.changes.push(from.change);
      round.marked.push(from);
    }
    if (from.change.entry) serials.push(from.change.serial);
    return to;
  }
  const isCurrent = sight.revision === spawn.revision;
  const next: Sight = {
    encoder,
    regard,
    revision: spawn.revision,
    info: isCurrent ? sight.info : change("info", sight.info, encoder.info(spawn, regard)),
    visual: isCurrent ? sight.visual : change("visual", sight.visual, encoder.visual(spawn, regard)),
    position: withPosition ? change("position", sight.position, encoder.position(spawn)) : sight.position,
    holders: 0,
  };
  return { to: numberOf(spawn, next), serials };
}

function catchUp(round: Round, spawn: Spawn): void {
  const { seats, zone } = spawn;
  const withDistant = round.withDistant || spawn.distantMove === "due";
  if (withDistant) spawn.distantMove = "none";
  /** Two for each sight: with its position, and without. */
  const steps: Step[] = [];
  for (let seat = 0; seat < seats.length; seat++) {
    const number = seats[seat] as number;
    if (number === UNSEEN) continue;
    const order = round.orders[seat];
    if (!order) {
      zone.changed.add(spawn);
      continue;
    }
    const { own } = order.viewer;
    const isDeferred = !withDistant && own !== undefined && isDistant(own, spawn);
    if (isDeferred && spawn.distantMove === "none") {
      spawn.distantMove = "deferred";
      zone.deferred.add(spawn);
    }
    const way = 2 * number + (isDeferred ? 1 : 0);
    steps[way] ??= stepFrom(round, spawn, number, !isDeferred);
    const { to, serials } = steps[way];
    if (to !== number) hold(spawn, seat, to);
    for (const serial of serials) {
      order.serials.push(serial);
      order.hash = (Math.imul(order.hash, 31) + serial) & 0x3fffffff;
    }
  }
}

function audiencesOf({ orders }: Round): Audience[] {
  const byHash = new Map<number, Audience[]>();
  for (const order of orders) {
    if (!order?.serials.length) continue;
    const { serials, hash, viewer } = order;
    const candidates = byHash.get(hash) ?? [];
    const same = candidates.find(
      (other) => other.serials.length === serials.length && other.serials.every((serial, at) => serial === serials[at]),
    );
    if (same) same.clients.push(viewer.client);
    else byHash.set(hash, [...candidates, { serials, clients: [viewer.client] }]);
  }
  return [...byHash.values()].flat();
}

function deliver(round: Round, { serials, clients }: Audience): void {
  const [first] = clients;
  if (!first) return;
  const changes = serials.map((serial) => round.changes[serial] as Change);
  for (let start = 0, end = 0, bytes = 0; end < changes.length; ) {
    bytes += changes[end++]?.entry?.length ?? 0;
    if (bytes < PACKET_BYTES && end < changes.length) continue;
    const packet = updatePacket(first.codec, changes.slice(start, end), round.clockMs);
    first.hub.broadcast(clients, packet, clients.length < WORTH_DEFLATING);
    start = end;
    bytes = 0;
  }
}

/** Those that have waited longest. */
function takeChanged(zone: Zone, share: number): Spawn[] {
  const changed = [...zone.changed];
  zone.changed = new Set(changed.splice(Math.ceil(share * changed.length)));
  return changed;
}

/**
 * If it is time, brings the zone's viewers up to date. A client with a backlog sits the round out, and nothing queues for
 * it: once it has room, it gets one change per block, from what it last had to what is true then.
 */
export function playRound(zone: Zone, nowMs: number, leastPauseMs: number): void {
  const withDistant = nowMs >= zone.nextDistantRoundMs;
  const hasWork = zone.changed.size > 0 || (withDistant && zone.deferred.size > 0);
  if (!hasWork || nowMs < zone.nextRoundMs) return;
  if (withDistant) {
    for (const spawn of zone.deferred) {
      spawn.distantMove = "due";
      zone.changed.add(spawn);
    }
    zone.deferred = new Set();
    zone.nextDistantRoundMs = nextDistantRoundMs(zone, nowMs, leastPauseMs);
  }
  const { nextRoundMs, share } = paceOf(zone, nowMs, leastPauseMs);
  zone.nextRoundMs = nextRoundMs;

  const orders = zone.viewers.map((viewer) =>
    viewer?.client.backlogBytes === 0 ? { viewer, serials: [], hash: 0 } : undefined,
  );
  const round: Round = { clockMs: nowMs >>> 0, withDistant, orders, changes: [], marked: [] };
  for (const spawn of takeChanged(zone, share)) catchUp(round, spawn);
  // Otherwise a stalled client's old block would keep every later one alive.
  for (const block of round.marked) block.change = undefined;
  for (const audience of audiencesOf(round)) deliver(round, audience);
}
