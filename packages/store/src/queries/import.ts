import {
  type ImportedAccount,
  type ImportedCharacter,
  type ImportOutcome,
  importPlayers,
} from "@shardwright/schema/services/accounts";
import { sql } from "kysely";
import { type Database, defineQuery, hasName, jsonb, storable } from "../query.ts";
import { insertCharacter } from "./characters.ts";

type Outcome = Record<"accounts" | "characters", ImportOutcome>;

function insertAccount(db: Database, { name, passwordHash, status, banned, createdAtMs }: ImportedAccount) {
  const created_at = createdAtMs === undefined ? undefined : new Date(createdAtMs);
  return db
    .insertInto("accounts")
    .values({ name: storable(name), password_hash: passwordHash, status, banned, created_at })
    .returning("id")
    .executeTakeFirstOrThrow();
}

async function addCharacter(db: Database, accountId: number, character: ImportedCharacter): Promise<boolean> {
  const id = await insertCharacter(db, accountId, character);
  if (id === undefined) return false;
  await sql`insert into character_parts select ${id}, key, value from jsonb_each(${jsonb(character.parts)})`.execute(
    db,
  );
  return true;
}

async function addAccount(db: Database, account: ImportedAccount, outcome: Outcome): Promise<void> {
  const found = db.selectFrom("accounts").select(["id", "imported"]).where(hasName("accounts", account.name));
  const existing = await found.executeTakeFirst();
  if (existing && !existing.imported) {
    outcome.accounts.taken.push(account.name);
    return;
  }
  outcome.accounts[existing ? "present" : "added"].push(account.name);
  const { id } = existing ?? (await insertAccount(db, account));
  const brought = existing?.imported ?? [];
  for (const character of account.characters) {
    const { name } = character;
    if (brought.includes(name)) outcome.characters.present.push(name);
    else if (await addCharacter(db, id, character)) {
      brought.push(name);
      outcome.characters.added.push(name);
    } else outcome.characters.taken.push(name);
  }
  await db
    .updateTable("accounts")
    .set({ imported: jsonb(brought) })
    .where("id", "=", id)
    .execute();
}

const noOutcome = (): ImportOutcome => ({ added: [], present: [], taken: [] });

export const importQueries = [
  defineQuery(importPlayers, (db, { accounts, dryRun }) =>
    db.transaction().execute(async (transaction) => {
      const outcome = { accounts: noOutcome(), characters: noOutcome() };
      await sql`savepoint before_import`.execute(transaction);
      for (const account of accounts) await addAccount(transaction, account, outcome);
      if (dryRun) await sql`rollback to savepoint before_import`.execute(transaction);
      return outcome;
    }),
  ),
];
