import { accountChanged, changeAccount } from "@shardwright/schema/services/access";
import { createAccount, findAccount, setPassword } from "@shardwright/schema/services/accounts";
import { sql } from "kysely";
import { announce, defineQuery, hasName, storable } from "../query.ts";

const ACCOUNT = ["id", "password_hash as passwordHash", "status", "banned"] as const;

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
    let update = db.updateTable("accounts").set({ password_hash: passwordHash }).where(hasName("accounts", name));
    if (replacing !== undefined) update = update.where("password_hash", "=", replacing);
    return (await update.returning("id").execute()).length > 0;
  }),

  defineQuery(changeAccount, (db, { name, status, banned }) =>
    db.transaction().execute(async (transaction) => {
      const account = await transaction
        .updateTable("accounts")
        .set({ status, banned, changed_at: sql`now()` })
        .where(hasName("accounts", name))
        .returning(["id as accountId", "status", "banned"])
        .executeTakeFirst();
      if (account) await announce(transaction, accountChanged, account);
      return account !== undefined;
    }),
  ),
];
