import { accountChanged, changeAccount } from "@shardwright/schema/services/access";
import { createAccount, findAccount, setPassword } from "@shardwright/schema/services/accounts";
import type { Tables } from "@shardwright/schema/tables";
import { sql, type Updateable } from "kysely";
import { announce, type Database, defineQuery, hasName, storable } from "../query.ts";

const ACCOUNT = ["id", "password_hash as passwordHash", "status", "banned"] as const;

/** Every server hears of it, so that what the account was let into can end at once. */
const change = (db: Database, name: string, columns: Updateable<Tables["accounts"]>): Promise<boolean> =>
  db.transaction().execute(async (transaction) => {
    const account = await transaction
      .updateTable("accounts")
      .set({ ...columns, changed_at: sql`now()` })
      .where(hasName("accounts", name))
      .returning(["id as accountId", "status", "banned"])
      .executeTakeFirst();
    if (account) await announce(transaction, accountChanged, account);
    return account !== undefined;
  });

export const accountQueries = [
  defineQuery(findAccount, async (db, { name }) => {
    const found = db.selectFrom("accounts").select(ACCOUNT).where(hasName("accounts", name));
    return (await found.executeTakeFirst()) ?? null;
  }),

  defineQuery(createAccount, async (db, { name, passwordHash, status }) => {
    const created = db
      .insertInto("accounts")
      .values({ name: storable(name), password_hash: passwordHash, status })
      .onConflict((conflict) => conflict.doNothing())
      .returning(ACCOUNT);
    return (await created.executeTakeFirst()) ?? null;
  }),

  defineQuery(setPassword, async (db, { name, passwordHash, replacing }) => {
    if (replacing === undefined) return change(db, name, { password_hash: passwordHash });
    // The same password under a better hash, so nobody need hear of it.
    const rehashed = db
      .updateTable("accounts")
      .set({ password_hash: passwordHash })
      .where(hasName("accounts", name))
      .where("password_hash", "=", replacing);
    return (await rehashed.returning("id").execute()).length > 0;
  }),

  defineQuery(changeAccount, (db, { name, status, banned }) => change(db, name, { status, banned })),
];
