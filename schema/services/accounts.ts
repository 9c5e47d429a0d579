// What the lobby and the command line ask of the store.
import { defineService } from "@shardwright/engine";
import type { CharacterCard } from "./storage.ts";

export interface Account {
  id: number;
  passwordHash: string;
  status: number;
  banned: boolean;
}

export interface NewAccount {
  name: string;
  passwordHash: string;
  status: number;
}

export interface NewCharacter extends CharacterCard {
  name: string;
  deity: number;
  startingCity: number;
}

export interface ListedCharacter extends CharacterCard {
  id: number;
  name: string;
  createdAtMs: number;
  playedAtMs: number;
}

interface OwnedCharacter {
  accountId: number;
  characterId: number;
}

export const findAccount = defineService<{ name: string }, Account | null>("findAccount");

/** Answers null if the name is taken. */
export const createAccount = defineService<NewAccount, Account | null>("createAccount");

/** Answers false if there is no such account, or if its hash is no longer `replacing`. */
export const setPassword = defineService<{ name: string; passwordHash: string; replacing?: string }, boolean>(
  "setPassword",
);

export const listCharacters = defineService<{ accountId: number }, ListedCharacter[]>("listCharacters");

export const createCharacter = defineService<
  { accountId: number; character: NewCharacter; maxCharacters: number },
  { characterId: number } | { refusal: "nameTaken" | "full" | "unavailable" }
>("createCharacter");

/** Answers false unless the account, in good standing, had this character. */
export const deleteCharacter = defineService<OwnedCharacter, boolean>("deleteCharacter");

/** Answers null unless the character is this account's. */
export const findOwnCharacter = defineService<OwnedCharacter, { zoneId: number; banned: boolean } | null>(
  "findOwnCharacter",
);

export interface ImportedCharacter extends NewCharacter {
  createdAtMs?: number;
  parts: Record<string, unknown>;
}

export interface ImportedAccount extends NewAccount {
  banned: boolean;
  createdAtMs?: number;
  characters: ImportedCharacter[];
}

/** Names, by what became of them. `present` came with an earlier import, even if deleted since; `taken` belongs to somebody else. */
export type ImportOutcome = Record<"added" | "present" | "taken", string[]>;

/** One transaction, which changes nothing that is already there. A taken account's characters are left out. */
export const importPlayers = defineService<
  { accounts: ImportedAccount[]; dryRun: boolean },
  { accounts: ImportOutcome; characters: ImportOutcome }
>("importPlayers");

export interface BackupSummary {
  accounts: number;
  characters: number;
}

/** `file` is an absolute path. */
export const writeBackup = defineService<{ file: string }, BackupSummary>("writeBackup");
export const restoreBackup = defineService<{ file: string; replace: boolean }, BackupSummary>("restoreBackup");
