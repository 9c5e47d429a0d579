import {
  type ImportedAccount,
  type ImportedCharacter,
  type ImportOutcome,
  importPlayers,
} from "@shardwright/schema/services/accounts";
import { sql } from "kysely";
import { type Database, defineQuery, hasName, jsonb, storable } from "../query.ts";
import { insertCharacter } from "./characters.ts";

type Fate = keyof ImportOutcome;

async function addAccount(db: Database, account: ImportedAccount): Promise<{ id: number; fate: Fate }> {
  const { name, passwordHash, status, banned } = account;
  const existing = await db
    .selectFrom("accounts")
    .select(["id", "imported"])
    .where(hasName("accounts", name))
    .executeTakeFirst();
  if (existing) return { id: existing.id, fate: existing.imported ? "present" : "taken" };
  const { id } = await db
    .insertInto("accounts")
    .values({ name: storable(name), password_hash: passwordHash, status, banned, imported: true })
    .returning("id")
    .executeTakeFirstOrThrow();
  return { id, fate: "added" };
}

async function addCharacter(db: Database, accountId: number, character: ImportedCharacter): Promise<Fate> {
  const id = await insertCharacter(db, accountId, character);
  if (id !== undefined) {
    await sql`insert into character_parts select ${id}, key, value from jsonb_each(${jsonb(character.parts)})`.execute(
      db,
    );
    return "added";
  }
  const holder = db.selectFrom("characters").select("account_id").where(hasName("characters", character.name));
  return (await holder.executeTakeFirst())?.account_id === accountId ? "present" : "taken";
}

const noOutcome = (): ImportOutcome => ({ added: [], present: [], taken: [] });

export const importQueries = [
  defineQuery(importPlayers, (db, { accounts, dryRun }) =>
    db.transaction().execute(async (transaction) => {
      const outcome = { accounts: noOutcome(), characters: noOutcome() };
      await sql`savepoint before_import`.execute(transaction);
      for (const account of accounts) {
        const { id, fate } = await addAccount(transaction, account);
        outcome.accounts[fate].push(account.name);
        if (fate === "taken") continue;
        for (const character of account.characters) {
          outcome.characters[await addCharacter(transaction, id, character)].push(character.name);
        }
      }
      if (dryRun) await sql`rollback to savepoint before_import`.execute(transaction);
      return outcome;
    }),
  ),
];
