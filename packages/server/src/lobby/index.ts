import type { Topic } from "@shardwright/engine";
import type { Config } from "@shardwright/schema/config";
import type { Content } from "@shardwright/schema/content";
import type { Lobby, Ticket } from "@shardwright/schema/lobby";
import type { Logs } from "@shardwright/schema/log";
import {
  type Admission,
  accountChanged,
  hashSecret,
  issueTicket,
  ticketVoided,
  verifySecret,
} from "@shardwright/schema/services/access";
import {
  createCharacter,
  deleteCharacter,
  findOwnCharacter,
  listCharacters,
} from "@shardwright/schema/services/accounts";
import { messageOf } from "@shardwright/schema/user-error";
import type { Store } from "@shardwright/store";
import type { Mailroom } from "../serve/mailroom.ts";
import { characterFrom } from "./draft.ts";
import { createLogin, type LoginAnswer } from "./login.ts";
import { createPasswords } from "./passwords.ts";
import { namedStartZone } from "./start-zone.ts";
import { createTickets } from "./tickets.ts";

const LARGEST_ID = 2 ** 31 - 1;

export interface AccessOptions {
  store: Pick<Store, "call" | "onNotice">;
  config: Config;
  content(): Content;
  logs: Logs;
  players(): number;
  /** Where in this process a client should connect for that zone. */
  portFor(zoneId: number): Omit<Ticket, "accountId" | "code">;
  /** Passes bans, changes of role and deletions on to the tick, whichever process made them. */
  notify(topic: Topic<unknown>, payload: unknown): void;
  /** Replaces `issueHere`, for a world whose zones lie in several processes. */
  issue?(admission: Admission): Promise<Ticket>;
  now?(): number;
}

export interface Access {
  lobby: Lobby;
  /** Does for the tick whatever in `schema/services/access.ts` the store does not. */
  attend(mailroom: Mailroom): void;
  /** The same throttled login, for the console: it never creates an account. */
  staffLogin(name: string, password: string, address: string): Promise<LoginAnswer>;
  /** A ticket to a world port of this process. */
  issueHere(admission: Admission): Ticket;
  close(): void;
}

/** Who may log in, and as which character. All of it runs outside the tick. */
export function createAccess(options: AccessOptions): Access {
  const { store, config, content, now = () => performance.now() } = options;
  const { startZone } = config.characters;
  if (startZone) namedStartZone(content(), startZone); // A mistyped name stops the start, not a player.
  const log = options.logs("LOGIN");
  const passwords = createPasswords();
  const tickets = createTickets(now);
  const login = createLogin({ call: store.call, rules: config.accounts, passwords, log, now });
  const { autoCreate, maxCharacters } = config.accounts;

  const issueHere = ({ accountId, characterId, zoneId }: Admission): Ticket => ({
    ...options.portFor(zoneId),
    accountId,
    code: tickets.issue(accountId, characterId),
  });
  const issue = options.issue ?? (async (admission) => issueHere(admission));

  const close = store.onNotice(({ topic, payload }) => {
    const change = topic === accountChanged.name ? (payload as { accountId: number; banned: boolean }) : undefined;
    if (change?.banned) tickets.revoke(change.accountId);
    options.notify({ name: topic }, payload);
  });

  function unavailable(error: unknown): { refusal: "unavailable" } {
    log.warning(`Turned a player away: ${messageOf(error)}`);
    return { refusal: "unavailable" };
  }

  const create: Lobby["create"] = async (accountId, draft) => {
    const character = characterFrom(draft, content(), config);
    return "refusal" in character ? character : store.call(createCharacter, { accountId, character, maxCharacters });
  };

  const play: Lobby["play"] = async (accountId, characterId) => {
    const own = characterId <= LARGEST_ID && (await store.call(findOwnCharacter, { accountId, characterId }));
    if (!own) return { refusal: "notYours" };
    return own.banned ? { refusal: "banned" } : { ticket: await issue({ accountId, characterId, zoneId: own.zoneId }) };
  };

  const lobby: Lobby = {
    world: async () => ({ name: config.name, players: options.players(), maxCharacters }),
    login: (name, password, address) => login(name, password, address, autoCreate).catch(unavailable),
    async characters(accountId) {
      const characters = await store.call(listCharacters, { accountId });
      return characters.map(({ zoneId, ...character }) => {
        const { name = "", file = "", description = "" } = content().zones.get(zoneId) ?? {};
        return { ...character, zone: { name, file, description } };
      });
    },
    create: (accountId, draft) => create(accountId, draft).catch(unavailable),
    async delete(accountId, characterId) {
      if (characterId > LARGEST_ID) return false;
      return (await store.call(deleteCharacter, { accountId, characterId }).catch(unavailable)) === true;
    },
    play: (accountId, characterId) => play(accountId, characterId).catch(unavailable),
    redeem: async (accountId, code, address) => tickets.redeem(accountId, code, address),
  };

  function attend(mailroom: Mailroom): void {
    mailroom.provide(issueTicket, issue);
    mailroom.provide(hashSecret, ({ secret }) => passwords.hash(secret));
    mailroom.provide(verifySecret, ({ secret, hash }) => passwords.verify(secret, hash));
    mailroom.listen(ticketVoided, ({ characterId }) => tickets.revokeFor(characterId));
  }

  const staffLogin: Access["staffLogin"] = (name, password, address) =>
    login(name, password, address, false).catch(unavailable);
  return { lobby, attend, staffLogin, issueHere, close };
}
