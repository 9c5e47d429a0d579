import type { Codec, Packet } from "@shardwright/codec";
import type { SessionId } from "@shardwright/schema/tick";
import { prepareMessage } from "@shardwright/transport";
import type { Peer } from "./peer.ts";
import { createStates } from "./states.ts";
import type { Client, Hub } from "./wire/define.ts";

export class WorldClient implements Client {
  readonly state: Client["state"] = createStates<Client>(this);
  readonly id: SessionId;
  readonly address: string;

  constructor(
    readonly hub: Hub,
    readonly peer: Peer,
    readonly codec: Codec,
    readonly accountId: number,
    readonly characterId: number,
  ) {
    this.id = peer.id;
    this.address = peer.address;
  }

  get backlogBytes(): number {
    return this.peer.session.backlogBytes;
  }

  send(packet: Packet, isDense = false): void {
    this.peer.send(packet, prepareMessage(packet.opcode, packet.body, isDense));
  }

  close(): void {
    this.peer.close();
  }
}
