import type { RingWriter } from "@shardwright/engine";
import type { ServerMessage } from "@shardwright/schema/messages/index";
import type { Pose, SpawnFeed } from "@shardwright/schema/spawn";
import type { SessionId, SessionInput } from "@shardwright/schema/tick";

/** A record's first byte. Moves are most of the traffic, so they are binary; the rest is JSON. */
const Kind = { move: 0, input: 1, message: 2, feed: 3 } as const;
const MOVE_BYTES = 1 + 4 + 12 * 8;
const MOST_UTF8_BYTES = 3;

export type FeedCall = { [Name in keyof SpawnFeed]: [Name, ...Parameters<SpawnFeed[Name]>] }[Exclude<
  keyof SpawnFeed,
  "move"
>];

/** `id` is a session on the way to the tick, and a spawn on the way out. */
export function writeMove(ring: RingWriter, id: number, pose: Readonly<Pose>): void {
  let at = ring.begin(MOVE_BYTES);
  const { bytes } = ring;
  bytes[at++] = Kind.move;
  at = bytes.writeUInt32LE(id, at);
  at = bytes.writeDoubleLE(pose.x, at);
  at = bytes.writeDoubleLE(pose.y, at);
  at = bytes.writeDoubleLE(pose.z, at);
  at = bytes.writeDoubleLE(pose.heading, at);
  at = bytes.writeDoubleLE(pose.pitch, at);
  at = bytes.writeDoubleLE(pose.roll, at);
  at = bytes.writeDoubleLE(pose.gridId, at);
  at = bytes.writeDoubleLE(pose.speed, at);
  at = bytes.writeDoubleLE(pose.toX, at);
  at = bytes.writeDoubleLE(pose.toY, at);
  at = bytes.writeDoubleLE(pose.toZ, at);
  ring.end(bytes.writeDoubleLE(pose.motion, at));
}

const readMove = (bytes: Buffer, at: number): { type: "move" } & Pose => ({
  type: "move",
  x: bytes.readDoubleLE(at),
  y: bytes.readDoubleLE(at + 8),
  z: bytes.readDoubleLE(at + 16),
  heading: bytes.readDoubleLE(at + 24),
  pitch: bytes.readDoubleLE(at + 32),
  roll: bytes.readDoubleLE(at + 40),
  gridId: bytes.readDoubleLE(at + 48),
  speed: bytes.readDoubleLE(at + 56),
  toX: bytes.readDoubleLE(at + 64),
  toY: bytes.readDoubleLE(at + 72),
  toZ: bytes.readDoubleLE(at + 80),
  motion: bytes.readDoubleLE(at + 88),
});

function writeJson(ring: RingWriter, kind: number, json: string): void {
  const at = ring.begin(1 + json.length * MOST_UTF8_BYTES);
  ring.bytes[at] = kind;
  ring.end(at + 1 + ring.bytes.write(json, at + 1));
}

export function writeInput(ring: RingWriter, input: SessionInput): void {
  if (input.kind === "request" && input.request.type === "move") writeMove(ring, input.session, input.request);
  else writeJson(ring, Kind.input, JSON.stringify(input));
}

export function readInput(bytes: Buffer, start: number, end: number): SessionInput {
  if (bytes[start] === Kind.input) return JSON.parse(bytes.toString("utf8", start + 1, end));
  return { kind: "request", session: bytes.readUInt32LE(start + 1), request: readMove(bytes, start + 5) };
}

export const writeFeedCall = (ring: RingWriter, json: string): void => writeJson(ring, Kind.feed, json);

export function writeMessage(ring: RingWriter, sessions: readonly SessionId[], json: string): void {
  let at = ring.begin(1 + 4 + 4 * sessions.length + json.length * MOST_UTF8_BYTES);
  const { bytes } = ring;
  bytes[at++] = Kind.message;
  at = bytes.writeUInt32LE(sessions.length, at);
  for (const session of sessions) at = bytes.writeUInt32LE(session, at);
  ring.end(at + bytes.write(json, at));
}

export interface OutputHandler {
  readonly feeds: readonly SpawnFeed[];
  deliver(sessions: readonly SessionId[], message: ServerMessage): void;
}

export function readOutput(bytes: Buffer, start: number, end: number, handler: OutputHandler): void {
  if (bytes[start] === Kind.move) {
    const pose = readMove(bytes, start + 5);
    for (const feed of handler.feeds) feed.move(bytes.readUInt32LE(start + 1), pose);
  } else if (bytes[start] === Kind.message) {
    const sessions: SessionId[] = [];
    const jsonAt = start + 5 + 4 * bytes.readUInt32LE(start + 1);
    for (let at = start + 5; at < jsonAt; at += 4) sessions.push(bytes.readUInt32LE(at));
    handler.deliver(sessions, JSON.parse(bytes.toString("utf8", jsonAt, end)));
  } else {
    const call: FeedCall = JSON.parse(bytes.toString("utf8", start + 1, end));
    for (const feed of handler.feeds) {
      if (call[0] === "define") feed.define(call[1], call[2], call[3], call[4]);
      else if (call[0] === "patch") feed.patch(call[1], call[2]);
      else feed.forget(call[1]);
    }
  }
}
