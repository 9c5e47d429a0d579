import type { Decoded, Layout, Values } from "@shardwright/codec";
import {
  createCharacter,
  createCharacterReply,
  deleteCharacterRequest,
  deleteCharacterResponse,
} from "@shardwright/schema/layouts/creation";
import {
  charSelectProfile,
  loginRequest,
  playRequest,
  playResponse,
  worldList,
} from "@shardwright/schema/layouts/login";
import { UserError } from "@shardwright/schema/user-error";
import type { Connection } from "./connection.ts";
import { LAST_CLASSIC } from "./spawns.ts";

const LOGIN_ACCEPTED = 0;
const ACCEPTED = 1;
const DELETED = 0xffffffff;
const HUMAN_GUARDIAN = {
  race: 9,
  class: 3,
  gender: 1,
  deity: 1,
  level: 1,
  startingZone: 1,
  raceFile: "ec/pc/human/human_male",
};

const LOGIN_CAUSES = {
  1: "the account or the password is wrong",
  3: "the account is banned, it has failed too often, or the server is not ready",
  6: "it does not know this client version",
};
const CREATE_CAUSES = {
  4: "the account is full",
  5: "that race or class is not on offer",
  10: "the name is too short or too long",
  11: "a name is a capital and then small letters",
  12: "that name is not allowed",
  13: "that name is taken",
};
const PLAY_CAUSES = {
  4: "the zone is not available",
  6: "the character is not this account's",
  18: "the account is banned",
};

type Character = Decoded<typeof charSelectProfile>;
export type Draft = Values<typeof createCharacter> & { name: string };
export type Ticket = Pick<Decoded<typeof playResponse>, "server" | "port" | "accountId" | "accessCode">;

/** The server said no, with the protocol's code for why. */
export class Refusal extends UserError {
  readonly code: number;

  constructor(what: string, code: number, causes: Record<number, string> = {}) {
    super(`The server refused ${what}: ${causes[code] ?? `code ${code}`}.`);
    this.code = code;
  }
}

/** An account at the character list. Each request throws a `Refusal` when the server says no. */
export class Lobby {
  accountId = 0;
  worlds: Decoded<typeof worldList>["worldList"] = [];
  characters: Character[] = [];
  readonly #connection: Connection;
  #unasked: { name: string; ticket: Decoded<typeof playResponse> } | undefined;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  async login(username: string, password: string): Promise<void> {
    const { codec, send, sendPacket, expect, expectRaw } = this.#connection;
    this.#unasked = undefined;
    send(loginRequest, { username, password, version: codec.version });
    // A refusal is shorter than the layout.
    const code = (await expectRaw("OP_LoginReplyMsg")).readUInt8();
    if (code !== LOGIN_ACCEPTED) throw new Refusal("the login", code, LOGIN_CAUSES);
    sendPacket(codec.packet("OP_AllWSDescRequestMsg"));
    this.worlds = (await expect(worldList)).worldList;
    await this.#readCharacters();
  }

  /** Fields that the draft leaves out are those of a human guardian. */
  async create(draft: Draft): Promise<Character> {
    const { codec, send, expect } = this.#connection;
    send(createCharacter, { ...HUMAN_GUARDIAN, accountId: this.accountId, serverId: this.worlds[0]?.id, ...draft });
    const { response, name } = await expect(createCharacterReply);
    if (response !== ACCEPTED) throw new Refusal(`to create ${draft.name}`, response, CREATE_CAUSES);
    await this.#readCharacters();
    const character = this.#need(name);
    // Older clients are sent into the world unasked.
    if (codec.version <= LAST_CLASSIC) this.#unasked = { name: character.name, ticket: await expect(playResponse) };
    return character;
  }

  async delete(name: string): Promise<void> {
    const { response } = await this.#ask(deleteCharacterRequest, deleteCharacterResponse, name);
    if (response !== ACCEPTED) throw new Refusal(`to delete ${name}`, response);
    this.#unasked = undefined;
    await this.#readCharacters();
  }

  async ticketFor(name: string): Promise<Ticket> {
    const unasked = this.#unasked?.name === this.#need(name).name ? this.#unasked.ticket : undefined;
    this.#unasked = undefined;
    const reply = unasked ?? (await this.#ask(playRequest, playResponse, name));
    if (reply.response !== ACCEPTED) throw new Refusal(`to play ${name}`, reply.response, PLAY_CAUSES);
    return reply;
  }

  find(name: string): Character | undefined {
    return this.characters.find((character) => character.name.toLowerCase() === name.toLowerCase());
  }

  #need(name: string): Character {
    const character = this.find(name);
    if (!character) throw new UserError(`This account has no character named ${name}.`);
    return character;
  }

  #ask<Reply extends Layout>(request: typeof playRequest | typeof deleteCharacterRequest, reply: Reply, about: string) {
    const { charid, serverId, name } = this.#need(about);
    this.#connection.send(request, { charId: charid, serverId, name });
    return this.#connection.expect(reply);
  }

  async #readCharacters(): Promise<void> {
    const body = await this.#connection.expectRaw("OP_AllCharactersDescReplyMsg");
    let at = 1;
    const rows = Array.from({ length: body.readUInt8() }, () => {
      const { values, end } = this.#connection.codec.readAt(charSelectProfile, body, at);
      at = end;
      return values;
    });
    // Older clients keep a blank row for a character that was just deleted.
    this.characters = rows.filter(({ charid }) => charid !== DELETED);
    this.accountId = body.readUInt32LE(at);
  }
}
