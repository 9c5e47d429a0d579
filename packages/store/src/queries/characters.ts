import { characterDeleted } from "@shardwright/schema/services/access";
import {
  createCharacter,
  deleteCharacter,
  findOwnCharacter,
  listCharacters,
  type NewCharacter,
} from "@shardwright/schema/services/accounts";
import { announce, type Database, defineQuery, jsonb, storable } from "../query.ts";
import { removeTraces } from "./traces.ts";

export const CARD_COLUMNS = ["race", "gender", "class_id as classId", "level", "zone_id as zoneId", "look"] as const;

/** Answers with the new id, or undefined if the name is taken: the unique index picks the one winner. */
export async function insertCharacter(
  db: Database,
  accountId: number,
  character: NewCharacter & { createdAtMs?: number },
): Promise<number | undefined> {
  const { name, race, gender, classId, level, zoneId, deity, startingCity, look, createdAtMs } = character;
  const row = await db
    .insertInto("characters")
    .values({
      account_id: accountId,
      name: storable(name),
      race,
      gender,
      class_id: classId,
      level,
      zone_id: zoneId,
      deity,
      starting_city: startingCity,
      look: jsonb(look),
      created_at: createdAtMs === undefined ? undefined : new Date(createdAtMs),
    })
    .onConflict((conflict) => conflict.doNothing())
    .returning("id")
    .executeTakeFirst();
  return row?.id;
}

/** Holds the account's row until the transaction ends, so that its requests take turns. */
async function lockGoodAccount(transaction: Database, accountId: number): Promise<boolean> {
  const account = transaction.selectFrom("accounts").select("banned").where("id", "=", accountId).forNoKeyUpdate();
  return (await account.executeTakeFirst())?.banned === false;
}

export const characterQueries = [
  defineQuery(listCharacters, async (db, { accountId }) => {
    const rows = await db
      .selectFrom("characters")
      .select(["id", "name", "created_at", "played_at", ...CARD_COLUMNS])
      .where("account_id", "=", accountId)
      .orderBy("id")
      .execute();
    return rows.map(({ created_at, played_at, ...card }) => ({
      ...card,
      createdAtMs: created_at.getTime(),
      playedAtMs: played_at.getTime(),
    }));
  }),

  defineQuery(createCharacter, (db, { accountId, character, maxCharacters }) =>
    db.transaction().execute(async (transaction) => {
      if (!(await lockGoodAccount(transaction, accountId))) return { refusal: "unavailable" as const };
      const owned = await transaction
        .selectFrom("characters")
        .select("id")
        .where("account_id", "=", accountId)
        .execute();
      if (owned.length >= maxCharacters) return { refusal: "full" as const };
      const characterId = await insertCharacter(transaction, accountId, character);
      return characterId === undefined ? { refusal: "nameTaken" as const } : { characterId };
    }),
  ),

  defineQuery(deleteCharacter, (db, { accountId, characterId }) =>
    db.transaction().execute(async (transaction) => {
      if (!(await lockGoodAccount(transaction, accountId))) return false;
      const deleted = await transaction
        .deleteFrom("characters")
        .where("id", "=", characterId)
        .where("account_id", "=", accountId)
        .returning(["id as characterId", "name"])
        .executeTakeFirst();
      if (!deleted) return false;
      await removeTraces(transaction, deleted);
      await announce(transaction, characterDeleted, deleted);
      return true;
    }),
  ),

  defineQuery(findOwnCharacter, async (db, { accountId, characterId }) => {
    const found = db
      .selectFrom("characters")
      .innerJoin("accounts", "accounts.id", "account_id")
      .select(["zone_id as zoneId", "banned"])
      .where("characters.id", "=", characterId)
      .where("account_id", "=", accountId);
    return (await found.executeTakeFirst()) ?? null;
  }),
];
