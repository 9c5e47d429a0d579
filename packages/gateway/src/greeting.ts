import { Codec, type Decoded, type Layout, type Packet } from "@shardwright/codec";
import type { Context } from "./context.ts";

/** These numbers are the same in every client, so they can be used before its version is known. */
export const Greeting = { login: 0, loginByCode: 1, reply: 4 } as const;

/** The codes for which the client has a text. */
export const LoginCode = { wrongPassword: 1, unknownReason: 3, wrongVersion: 6 } as const;

const REFUSAL_BYTES = 34;
/** A greeting has one form before this version, and another from it on. */
const LATER_FORM = 1208;

export function loginRefusal(code: number): Packet {
  const body = Buffer.alloc(REFUSAL_BYTES).fill(0xff, 4, 12);
  body[0] = code;
  return { opcode: Greeting.reply, body };
}

/** A client's first message names the version that is needed to read it, so both forms are tried. */
export function createGreetingReader<L extends Layout>(
  context: Context,
  layout: L,
  versionOf: (values: Decoded<L>) => number,
): (body: Buffer) => { codec: Codec; values: Decoded<L> } | undefined {
  const forms = [1, LATER_FORM].map((version) => new Codec(version, { first: version, last: version, opcodes: {} }));
  return (body) => {
    for (const form of forms) {
      try {
        const values = form.read(layout, body);
        const codec = context.codecFor(versionOf(values));
        if (codec) return { codec, values };
      } catch {
        // Too short for this form.
      }
    }
    return undefined;
  };
}
