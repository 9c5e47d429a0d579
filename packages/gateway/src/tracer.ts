import type { Codec, Layout, Packet } from "@shardwright/codec";
import * as layouts from "@shardwright/schema/layouts/index";
import type { SessionId } from "@shardwright/schema/tick";
import type { MainApi, TappedPacket } from "./api.ts";
import type { Calls } from "./calls.ts";

const MAX_HEX_BYTES = 512;
/** These carry passwords or one-time codes. So can a slash command's text, as in joining a channel. */
const SECRET = new Set([
  "OP_LoginRequestMsg",
  "OP_LoginByNumRequestMsg",
  "OP_PlayCharacterReplyMsg",
  "OP_ChangeZoneMsg",
  "OP_RemoteCmdMsg",
]);
/** Pings and movement, which would drown a log. */
const ROUTINE = new Set(["OP_WorldPingMsg", "OP_PredictionUpdateMsg", "OP_UpdatePositionMsg", "OP_EqUpdateGhostCmd"]);

/** Shows packets to the console's taps and to the packet log. */
export class Tracer {
  readonly #main: Calls<MainApi>;
  #tapped = new Set<SessionId>();
  #isLogging = false;

  constructor(main: Calls<MainApi>) {
    this.#main = main;
  }

  follow(tapped: readonly SessionId[], isLogging: boolean): void {
    this.#tapped = new Set(tapped);
    this.#isLogging = isLogging;
  }

  trace(session: SessionId, direction: TappedPacket["direction"], codec: Codec, packet: Packet): void {
    const isTapped = this.#tapped.size > 0 && this.#tapped.has(session);
    if (!isTapped && !this.#isLogging) return;
    const { name = `opcode ${packet.opcode}`, body } = codec.unwrap(packet.opcode, packet.body);
    const isSecret = SECRET.has(name);
    const hex = isSecret ? "" : body.toString("hex", 0, MAX_HEX_BYTES);
    const bytes = body.length;
    if (this.#isLogging && !ROUTINE.has(name)) {
      this.#main.tell("log", "PACKET", "packet", `${direction} ${name} ${hex}`.trimEnd(), { session, bytes });
    }
    if (!isTapped) return;
    const fields = isSecret ? undefined : decodeFields(codec, name, body);
    this.#main.tell("tapped", { session, direction, name, bytes, hex, fields });
  }
}

/** By the first of the opcode's layouts that fits. */
function decodeFields(codec: Codec, name: string, body: Buffer): unknown {
  for (const layout of Object.values<Layout>(layouts)) {
    if (codec.opcodeNameOf(layout) !== name || !codec.has(layout)) continue;
    try {
      return codec.read(layout, body);
    } catch {
      // The next may fit, and the hex is shown in any case.
    }
  }
  return undefined;
}
