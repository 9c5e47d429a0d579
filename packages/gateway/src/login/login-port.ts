import { loginRequest } from "@shardwright/schema/layouts/login";
import type { LoginRefusal } from "@shardwright/schema/lobby";
import { messageOf } from "@shardwright/schema/user-error";
import type { Accepted } from "@shardwright/transport";
import type { Context } from "../context.ts";
import { createGreetingReader, Greeting, LoginCode, loginRefusal } from "../greeting.ts";
import type { Peer } from "../peer.ts";
import { CharacterScreen } from "./character-screen.ts";

/** A real client waits for each answer, so more than this is not a client. */
const MAX_WAITING_REQUESTS = 32;

const REFUSAL_CODES: Record<LoginRefusal, number> = {
  wrongPassword: LoginCode.wrongPassword,
  banned: LoginCode.unknownReason,
  throttled: LoginCode.unknownReason,
  unavailable: LoginCode.unknownReason,
};

/** Serves the login port. A session gets one try at a password, and its requests are answered one at a time. */
export function serveLogin(context: Context): (peer: Peer) => Accepted {
  const readGreeting = createGreetingReader(context, loginRequest, ({ version }) => version);
  return (peer) => {
    let screen: CharacterScreen | undefined;
    let hasTried = false;
    let turn = Promise.resolve();
    let waiting = 0;

    async function logIn(body: Buffer): Promise<void> {
      hasTried = true;
      const greeting = readGreeting(body);
      if (!greeting) {
        context.tally.drop("wrongVersion");
        context.log.info(`Refused ${peer.address}: its client version is not supported.`);
        return peer.refuse(loginRefusal(LoginCode.wrongVersion));
      }
      const { codec, values } = greeting;
      peer.codec = codec;
      context.tracer.trace(peer.id, "in", codec, { opcode: Greeting.login, body });
      // In a rush, the queue for password checks may outlast the time that a stranger is given.
      peer.admit();
      const outcome = await context.lobby.login(values.username, values.password, peer.address);
      if ("refusal" in outcome) return peer.refuse(loginRefusal(REFUSAL_CODES[outcome.refusal]));
      screen = new CharacterScreen(context, peer, codec, { id: outcome.accountId, name: values.username });
      screen.welcome();
    }

    async function handle(opcode: number, body: Buffer): Promise<void> {
      try {
        if (!peer.isOpen) return;
        if (screen) await screen.handle({ opcode, body });
        else if (opcode === Greeting.login && !hasTried) await logIn(body);
        else context.tally.drop("beforeLogin");
      } catch (error) {
        context.log.error(`Could not serve ${peer.address} at the login port: ${messageOf(error)}`);
        peer.refuse(loginRefusal(LoginCode.unknownReason));
      } finally {
        waiting--;
      }
    }

    return {
      message(opcode, body) {
        if (waiting >= MAX_WAITING_REQUESTS) return peer.session.abort("backlog");
        waiting++;
        turn = turn.then(() => handle(opcode, body));
      },
      closed() {},
    };
  };
}
