import type { LogFields } from "@shardwright/schema/log";
import { type SaveBatch, type SaveOutcome, saveBatch } from "@shardwright/schema/services/storage";
import { messageOf } from "@shardwright/schema/user-error";
import { type RawBuilder, sql } from "kysely";
import { Unavailable } from "../protocol.ts";
import { type Database, defineQuery, jsonb, type Report } from "../query.ts";
import { holdsLease } from "./leases.ts";

/** The rows stay locked, so that no load comes between this and the write. */
function mayWrite({ characters, joint, node }: SaveBatch): RawBuilder<boolean> {
  if (!joint) return holdsLease(node);
  const epochs = new Map(characters.map(({ id, epoch }) => [id, epoch]));
  const parties = joint.characterIds.map((id) => ({ id, epoch: epochs.get(id) ?? -1 }));
  return sql`${holdsLease(node)} and true = all (
    select characters.epoch = party.epoch
    from characters join jsonb_to_recordset(${jsonb(parties)}) as party(id int, epoch int) using (id)
    for no key update of characters)`;
}

/**
 * One statement, and so one transaction and one round trip. Answers with the characters that it did not write, or with
 * undefined if it wrote nothing because the joint part was refused.
 */
async function write(db: Database, batch: SaveBatch): Promise<number[] | undefined> {
  const { characters, joint } = batch;
  const records = merged(
    [...batch.records, ...(joint?.records ?? [])],
    ({ kind, key }) => JSON.stringify([kind, key]),
    (_, later) => later,
  );
  const { rows } = await sql<{ id: number | null; epoch: number | null; is_open: boolean }>`
    with gate as (select ${mayWrite(batch)} as is_open), saved as (
      update characters
      set race = save.race, gender = save.gender, class_id = save."classId", level = save.level,
        zone_id = save."zoneId", look = save.look, played_at = now()
      from jsonb_to_recordset(${jsonb(characters)}) as save(
        id int, epoch int, race int, gender int, "classId" int, level int, "zoneId" bigint, look jsonb, parts jsonb)
      where characters.id = save.id and characters.epoch = save.epoch and save.epoch > 0 and (select is_open from gate)
      returning save.id, save.epoch, save.parts
    ), parts as (
      insert into character_parts select id, part.key, part.value from saved, jsonb_each(saved.parts) as part
      on conflict (character_id, name) do update set data = excluded.data
    ), records as (
      select * from jsonb_to_recordset(${jsonb(records)}) as record(kind text, key text, data jsonb)
      where (select is_open from gate)
    ), removed as (
      delete from world_records using records
      where records.data is null and world_records.kind = records.kind and world_records.key = records.key
    ), kept as (
      insert into world_records select * from records where data is not null
      on conflict (kind, key) do update set data = excluded.data
    )
    select id, epoch, is_open from gate left join saved on true`.execute(db);
  if (joint && !rows[0]?.is_open) return undefined;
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

/** An entry that the database will never take must hold back only what is joint with it. */
async function writeApart(db: Database, { characters, records, joint, node }: SaveBatch, report: Report) {
  const attempt = (what: string, fields: LogFields, piece: Partial<SaveBatch>) =>
    write(db, { characters: [], records: [], node, ...piece }).catch((error) => {
      if (error instanceof Unavailable) throw error;
      report("error", `The database refused ${what}: ${messageOf(error)}`, fields);
      return undefined;
    });
  const jointIds = new Set(joint?.characterIds);
  const together = characters.filter(({ id }) => jointIds.has(id));
  const stale = joint ? await attempt("a joint save", { joint }, { characters: together, joint }) : [];
  const outcome: SaveOutcome = stale ? { stale } : { stale: together.map(({ id }) => id), isJointRefused: true };
  for (const save of characters.filter(({ id }) => !jointIds.has(id))) {
    const refused = await attempt(`a save of character ${save.id}`, { save }, { characters: [save] });
    outcome.stale.push(...(refused ?? [save.id]));
  }
  for (const record of records) {
    await attempt(`a ${record.kind} record`, { key: record.key.slice(0, 100) }, { records: [record] });
  }
  return outcome;
}

export const saveQueries = [
  defineQuery(
    saveBatch,
    async (db, asked, report) => {
      const characters = merged(
        asked.characters,
        ({ id, epoch }) => `${id} ${epoch}`,
        (earlier, later) => ({ ...later, parts: { ...earlier.parts, ...later.parts } }),
      );
      const batch = { ...asked, characters };
      const stale = await write(db, batch).catch((error) => {
        if (error instanceof Unavailable) throw error;
      });
      return stale ? { stale } : writeApart(db, batch, report);
    },
    { inOrder: true },
  ),
];
