import { loginByNumRequest } from "@shardwright/schema/layouts/login";
import { messageOf } from "@shardwright/schema/user-error";
import type { Accepted } from "@shardwright/transport";
import type { Context } from "./context.ts";
import { createGreetingReader, Greeting, LoginCode, loginRefusal } from "./greeting.ts";
import type { WorkerHub } from "./hub.ts";
import type { Peer } from "./peer.ts";
import type { WorldClient } from "./world-client.ts";

/** Serves a world port. A session gets one try at a code, and nothing of it reaches the tick before that. */
export function serveWorld(context: Context, hub: WorkerHub): (peer: Peer) => Accepted {
  const readGreeting = createGreetingReader(context, loginByNumRequest, ({ version }) => version);
  return (peer) => {
    let client: WorldClient | undefined;
    let hasTried = false;

    async function admit(body: Buffer): Promise<void> {
      hasTried = true;
      const greeting = readGreeting(body);
      if (!greeting) return peer.refuse(loginRefusal(LoginCode.wrongVersion));
      const { codec, values } = greeting;
      const characterId = await context.lobby.redeem(values.accountId, values.accessCode, peer.address);
      if (characterId === undefined) {
        context.tally.drop("badCode");
        return peer.refuse(loginRefusal(LoginCode.wrongPassword));
      }
      if (!peer.isOpen) return;
      peer.codec = codec;
      peer.admit();
      client = hub.open(peer, codec, values.accountId, characterId);
    }

    return {
      message(opcode, body) {
        if (client) return hub.receive(client, { opcode, body });
        if (hasTried || opcode !== Greeting.loginByCode) return context.tally.drop("beforeLogin");
        admit(body).catch((error: unknown) => {
          context.log.error(`Could not admit ${peer.address} to the world: ${messageOf(error)}`);
          peer.refuse(loginRefusal(LoginCode.unknownReason));
        });
      },
      isBusy: () => hub.isBusy,
      caughtUp: () => hub.endBatchSoon(),
      closed(reason) {
        if (client) hub.close(client, reason);
      },
    };
  };
}
