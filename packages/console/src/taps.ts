import { type Stamped, Tail } from "@shardwright/engine";
import { HTTPException } from "hono/http-exception";
import { plain } from "./plain.ts";
import type { Packet, Staff } from "./shapes.ts";
import type { LiveServer, Subject } from "./subject.ts";

const MAX_TAPS = 8;
const KEPT_PACKETS = 300;
/** A tap ends once no page has read it for this long. */
const UNREAD_MS = 5000;

interface Tap {
  readonly tail: Tail<Packet>;
  readonly readers: Set<string>;
  readonly expiry: NodeJS.Timeout;
  session: number;
  detach?: () => void;
}

/** Follows characters' packets while somebody looks, from one session to the next. */
export function createTaps({ world, logs }: Subject, live: LiveServer) {
  const taps = new Map<number, Tap>();

  function end(characterId: number): void {
    clearTimeout(taps.get(characterId)?.expiry);
    taps.get(characterId)?.detach?.();
    taps.delete(characterId);
  }

  function begin(characterId: number): Tap {
    if (taps.size >= MAX_TAPS) {
      throw new HTTPException(429, { message: `The packets of ${MAX_TAPS} players are being watched already.` });
    }
    const expiry = setTimeout(() => end(characterId), UNREAD_MS);
    const tap = { tail: new Tail<Packet>(KEPT_PACKETS), readers: new Set<string>(), session: 0, expiry };
    taps.set(characterId, tap);
    return tap;
  }

  return {
    read(staff: Staff, characterId: number, after: number): Stamped<Packet>[] {
      const tap = taps.get(characterId) ?? begin(characterId);
      tap.expiry.refresh();
      if (!tap.readers.has(staff.name)) {
        tap.readers.add(staff.name);
        const name = world.players().find((player) => player.characterId === characterId)?.name;
        logs("STAFF").info(`${staff.name} watches the packets of ${name ?? `character ${characterId}`}`);
      }
      const session = world.sessionOf(characterId);
      if (session !== 0 && session !== tap.session) {
        tap.detach?.();
        tap.session = session;
        tap.detach = live.tap(session, (packet) => tap.tail.add(packet));
      }
      return tap.tail.after(after).map((packet) => ({ ...packet, fields: plain(packet.fields) }));
    },
    close(): void {
      for (const characterId of taps.keys()) end(characterId);
    },
  };
}

export type Taps = ReturnType<typeof createTaps>;
