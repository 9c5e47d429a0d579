import { type SaveBatch, saveBatch } from "@shardwright/schema/services/storage";
import { messageOf } from "@shardwright/schema/user-error";
import { sql } from "kysely";
import { Unavailable } from "../protocol.ts";
import { type Database, defineQuery, jsonb, type Report } from "../query.ts";
import { holdsLease } from "./leases.ts";

/** One statement, and so one transaction and one round trip. Answers with the characters that it did not write. */
async function write(db: Database, { characters, records, node }: SaveBatch): Promise<number[]> {
  const { rows } = await sql<{ id: number; epoch: number }>`
    with lease as (select ${holdsLease(node)} as is_held), saved as (
      update characters
      set race = save.race, gender = save.gender, class_id = save."classId", level = save.level,
        zone_id = save."zoneId", look = save.look, played_at = now()
      from jsonb_to_recordset(${jsonb(characters)}) as save(
        id int, epoch int, race int, gender int, "classId" int, level int, "zoneId" bigint, look jsonb, parts jsonb)
      where characters.id = save.id and characters.epoch = save.epoch and save.epoch > 0 and (select is_held from lease)
      returning save.id, save.epoch, save.parts
    ), parts as (
      insert into character_parts select id, part.key, part.value from saved, jsonb_each(saved.parts) as part
      on conflict (character_id, name) do update set data = excluded.data
    ), records as (
      select * from jsonb_to_recordset(${jsonb(records)}) as record(kind text, key text, data jsonb)
      where (select is_held from lease)
    ), removed as (
      delete from world_records using records
      where records.data is null and world_records.kind = records.kind and world_records.key = records.key
    ), kept as (
      insert into world_records select * from records where data is not null
      on conflict (kind, key) do update set data = excluded.data
    )
    select id, epoch from saved`.execute(db);
  const epochs = new Map(rows.map(({ id, epoch }) => [id, epoch]));
  return characters.filter(({ id, epoch }) => epochs.get(id) !== epoch).map(({ id }) => id);
}

/** A statement may write a row only once, so entries for the same row become one. */
function merged<Entry>(entries: Entry[], keyOf: (entry: Entry) => string, merge: (a: Entry, b: Entry) => Entry) {
  const byKey = new Map<string, Entry>();
  for (const entry of entries) {
    const earlier = byKey.get(keyOf(entry));
    byKey.set(keyOf(entry), earlier ? merge(earlier, entry) : entry);
  }
  return [...byKey.values()];
}

/** An entry that the database will never take must not hold back the rest. Its character counts as refused. */
async function writeSingly(db: Database, { characters, records, node }: SaveBatch, report: Report) {
  const refused = (what: string, fields: Record<string, unknown>, ids: number[]) => (error: unknown) => {
    if (error instanceof Unavailable) throw error;
    report("error", `The database refused ${what}: ${messageOf(error)}`, fields);
    return ids;
  };
  const stale: number[] = [];
  for (const save of characters) {
    stale.push(
      ...(await write(db, { characters: [save], records: [], node }).catch(
        refused(`a save of character ${save.id}`, { save }, [save.id]),
      )),
    );
  }
  for (const record of records) {
    await write(db, { characters: [], records: [record], node }).catch(
      refused(`a ${record.kind} record`, { key: record.key.slice(0, 100) }, []),
    );
  }
  return stale;
}

export const saveQueries = [
  defineQuery(
    saveBatch,
    async (db, batch, report) => {
      const characters = merged(
        batch.characters,
        ({ id, epoch }) => `${id} ${epoch}`,
        (earlier, later) => ({ ...later, parts: { ...earlier.parts, ...later.parts } }),
      );
      const records = merged(
        batch.records,
        ({ kind, key }) => JSON.stringify([kind, key]),
        (_, later) => later,
      );
      try {
        return { stale: await write(db, { ...batch, characters, records }) };
      } catch (error) {
        if (error instanceof Unavailable) throw error;
        return { stale: await writeSingly(db, { ...batch, characters, records }, report) };
      }
    },
    { inOrder: true },
  ),
];
