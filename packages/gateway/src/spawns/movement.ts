import { unpackInto } from "@shardwright/codec";
import { playerPosUpdate } from "@shardwright/schema/layouts/movement";
import type { RequestOf } from "@shardwright/schema/messages/index";
import type { Client } from "../wire/define.ts";
import { isClassic } from "./versions.ts";

const HEADER_BYTES = { classic: 9, modern: 13 };
/** A header that starts with this is two bytes longer. */
const GROWN = 0xff;
/** A client may leave out the zeros at the end of its block; these runs stand in for them. */
const TRAILING_ZEROS = Uint8Array.of(0x7f, 0x7f, 0x7f, 0x7f);

/** The block that this client last sent, on which its next one builds. */
const createMovement = ({ codec }: Client): Buffer => Buffer.alloc(codec.sizeOf(playerPosUpdate));

const compass = (degrees: number): number => (((degrees + 180) % 360) + 360) % 360;

/** Throws if a number in it is not finite. The client's next move still reads correctly. */
export function decodeMove(body: Buffer, client: Client): RequestOf<"move"> | undefined {
  const { codec } = client;
  const start = HEADER_BYTES[isClassic(codec.version) ? "classic" : "modern"] + (body[0] === GROWN ? 2 : 0);
  if (body.length <= start) return undefined;
  const block = client.state(createMovement);
  unpackInto(block, Buffer.concat([body, TRAILING_ZEROS]), start);
  const { x, y, z, speedX, speedY, speedZ, speed, direction1, pitch, gridLocation, activity } = codec.read(
    playerPosUpdate,
    block,
  );
  if (!Number.isFinite(x + y + z + speedX + speedY + speedZ + speed + direction1 + pitch))
    throw new RangeError("A move holds a number that is not finite.");
  return {
    type: "move",
    x,
    y,
    z,
    heading: compass(direction1),
    pitch: pitch === 0 ? 0 : compass(pitch),
    roll: 0,
    gridId: gridLocation,
    // Strafing and falling have no forward speed, yet are motion.
    speed: speed || Math.hypot(speedX, speedY, speedZ),
    toX: x + speedX,
    toY: y + speedY,
    toZ: z + speedZ,
    motion: activity,
  };
}
