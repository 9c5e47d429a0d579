import { type Codec, CodecError, type Packet } from "@shardwright/codec";
import {
  createCharacter,
  createCharacterReply,
  deleteCharacterRequest,
  deleteCharacterResponse,
} from "@shardwright/schema/layouts/creation";
import { playRequest, playResponse, worldUpdate } from "@shardwright/schema/layouts/login";
import type { CreateRefusal, PlayRefusal } from "@shardwright/schema/lobby";
import type { Context } from "../context.ts";
import { addressFor, type Peer } from "../peer.ts";
import { isClassic } from "../wire/blocks.ts";
import { characterListPacket, type ListedCharacter } from "./character-list.ts";
import { draftOf } from "./draft.ts";
import { AFTER_WORLD_LIST, loginAcceptance, WORLD_ID, worldListPacket } from "./replies.ts";

const SUCCESS = 1;
const CREATE_CODES: Record<CreateRefusal, number> = {
  unavailable: 2,
  full: 4,
  badChoice: 5,
  nameLength: 10,
  nameForm: 11,
  nameFiltered: 12,
  nameTaken: 13,
};
const PLAY_CODES: Record<PlayRefusal, number> = { unavailable: 4, notYours: 6, banned: 18 };

/** What a client can do between logging in and entering the world. */
export class CharacterScreen {
  #listed: readonly ListedCharacter[] = [];

  constructor(
    private readonly context: Context,
    private readonly peer: Peer,
    private readonly codec: Codec,
    private readonly account: { id: number; name: string },
  ) {}

  welcome(): void {
    this.peer.send(loginAcceptance(this.codec, this.account.name));
  }

  async handle(packet: Packet): Promise<void> {
    const { tally, tracer } = this.context;
    tracer.trace(this.peer.id, "in", this.codec, packet);
    const name = this.codec.opcodeName(packet.opcode);
    try {
      if (name === "OP_AllWSDescRequestMsg") await this.#listWorlds();
      else if (name === "OP_CreateCharacterRequestMsg") await this.#create(packet.body);
      else if (name === "OP_DeleteCharacterRequestMsg") await this.#delete(packet.body);
      else if (name === "OP_PlayCharacterRequestMsg")
        await this.#play(this.codec.read(playRequest, packet.body).charId);
      // The character list follows the world list unasked.
      else if (name !== "OP_AllCharactersDescRequestMsg") tally.unservedRequest(name);
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      tally.unreadableRequest(name ?? "request", error);
    }
  }

  async #listWorlds(): Promise<void> {
    this.peer.send(worldListPacket(this.codec, await this.context.lobby.world()));
    this.peer.send(loginAcceptance(this.codec, this.account.name, AFTER_WORLD_LIST));
    await this.#listCharacters();
    this.peer.send(this.codec.encode(worldUpdate, { serverId: WORLD_ID, up: true }));
  }

  /** Without `listed`, the list is read afresh. */
  async #listCharacters(listed?: readonly ListedCharacter[]): Promise<void> {
    const { lobby } = this.context;
    const [world, characters] = await Promise.all([lobby.world(), listed ?? lobby.characters(this.account.id)]);
    this.#listed = characters;
    this.peer.send(characterListPacket(this.codec, this.account.id, world, characters));
  }

  async #create(body: Buffer): Promise<void> {
    const { codec, peer } = this;
    const accountId = this.account.id;
    const draft = draftOf(codec.read(createCharacter, body), codec.version);
    const outcome = await this.context.lobby.create(accountId, draft);
    if ("refusal" in outcome) {
      return peer.send(codec.encode(createCharacterReply, { accountId, response: CREATE_CODES[outcome.refusal] }));
    }
    peer.send(
      codec.encode(createCharacterReply, { accountId, unknown: 0xffffffff, response: SUCCESS, name: draft.name }),
    );
    await this.#listCharacters();
    // These clients go straight into the world, and wait for the reply without asking.
    if (isClassic(codec)) await this.#play(outcome.characterId);
  }

  async #delete(body: Buffer): Promise<void> {
    const { codec } = this;
    const { lobby } = this.context;
    const accountId = this.account.id;
    const { charId, name } = codec.read(deleteCharacterRequest, body);
    const [response, { maxCharacters }] = await Promise.all([lobby.delete(accountId, charId), lobby.world()]);
    const reply = { response, serverId: WORLD_ID, charId, accountId, name, maxCharacters };
    this.peer.send(codec.encode(deleteCharacterResponse, reply));
    if (!response || !isClassic(codec)) return this.#listCharacters();
    // These clients crash if their list gets shorter, so the row stays, blanked.
    await this.#listCharacters(this.#listed.map((row) => (row.id === charId ? { ...row, isDeleted: true } : row)));
  }

  async #play(characterId: number): Promise<void> {
    const { codec, peer } = this;
    const accountId = this.account.id;
    const outcome = await this.context.lobby.play(accountId, characterId);
    if ("refusal" in outcome) {
      return peer.send(codec.encode(playResponse, { response: PLAY_CODES[outcome.refusal], accountId }));
    }
    const { ticket } = outcome;
    const server = addressFor(ticket, peer.address);
    peer.send(
      codec.encode(playResponse, { response: SUCCESS, server, port: ticket.port, accountId, accessCode: ticket.code }),
    );
  }
}
