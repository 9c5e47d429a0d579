import { randomInt } from "node:crypto";
import { createSocket, type Socket } from "node:dgram";
import { lookup } from "node:dns/promises";
import { once } from "node:events";
import { wholeMs } from "@shardwright/engine";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import { type Accepted, Listener } from "@shardwright/transport";
import type { Context } from "./context.ts";
import { Peer } from "./peer.ts";

/** With the system's default, most of a burst from a few hundred clients is lost. */
const SOCKET_BUFFER_BYTES = 4 << 20;

/** One socket and its sessions. */
export class UdpPort {
  readonly peers = new Set<Peer>();
  readonly listener: Listener;
  readonly #socket: Socket;

  constructor(context: Context, serve: (peer: Peer) => Accepted) {
    // Every address here is numeric, and the default lookup would defer each send to a later turn.
    const socket = createSocket({ type: "udp4", lookup: (address, _options, done) => done(null, address, 4) });
    this.#socket = socket;
    this.listener = new Listener({
      random: () => randomInt(2 ** 32),
      transmit: (datagram, address, port) => socket.send(datagram, port, address),
      accept: (session, { address, touch }) => {
        const peer = new Peer(context, session, address, touch);
        const served = serve(peer);
        this.peers.add(peer);
        return {
          message: (opcode, body) => {
            peer.spend();
            served.message(opcode, body);
          },
          isBusy: () => peer.isOverBudget() || served.isBusy?.() === true,
          caughtUp: () => served.caughtUp?.(),
          closed: (reason) => {
            this.peers.delete(peer);
            peer.ended();
            served.closed(reason);
          },
        };
      },
    });
    socket.on("error", () => context.tally.drop("socket"));
    socket.on("message", (datagram, from) => {
      this.listener.receive(datagram, from.address, from.port, wholeMs());
      context.flushSoon();
    });
  }

  /** Gives the port. */
  async bind(host: string, port: number): Promise<number> {
    try {
      const { address } = await lookup(host, 4);
      await Promise.all([once(this.#socket, "listening"), this.#socket.bind(port, address)]);
    } catch (error) {
      const isTaken = error instanceof Error && "code" in error && error.code === "EADDRINUSE";
      throw new UserError(
        isTaken
          ? `UDP port ${port} is already in use. Stop what is using it, or choose another --login-port.`
          : `Cannot listen on ${host}, UDP port ${port}: ${messageOf(error)}`,
      );
    }
    return this.#socket.address().port;
  }

  /** Says whether the system gave all that was asked for. */
  growBuffers(): boolean {
    try {
      this.#socket.setRecvBufferSize(SOCKET_BUFFER_BYTES);
      this.#socket.setSendBufferSize(SOCKET_BUFFER_BYTES);
    } catch {
      return false;
    }
    return this.#socket.getRecvBufferSize() >= SOCKET_BUFFER_BYTES;
  }

  close(): void {
    for (const peer of this.peers) peer.session.abort();
    this.#socket.close();
  }
}
