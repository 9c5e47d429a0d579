import { randomBytes } from "node:crypto";
import type { ImportedAccount, ImportOutcome } from "@shardwright/schema/services/accounts";
import { UserError } from "@shardwright/schema/user-error";
import { CHARACTER_TABLES, characterReader } from "./players/characters.ts";
import { Report } from "./report.ts";
import type { Dump } from "./sql/dump.ts";
import { readDump } from "./sql/read-dump.ts";
import type { Row } from "./sql/row.ts";

/** Where the players go. */
export interface PlayerTarget {
  /** A hash fit to store, for a password known only by its SHA-512 in hex. */
  wrapSha512(digest: string): Promise<string>;
  /** The first of `count` item ids that nothing else will use. */
  reserveItemIds(count: number): Promise<number>;
  /** One transaction. */
  store(accounts: ImportedAccount[]): Promise<Record<"accounts" | "characters", ImportOutcome>>;
}

export interface PlayerDump {
  writeTo(target: PlayerTarget, onProgress?: (share: number) => void): Promise<Report>;
}

const SHA512 = /^[\da-f]{128}$/i;
const STAFF_STATUS = 10;

function digestOf(account: Row, report: Report): string {
  if (SHA512.test(account.text("passwd"))) return account.text("passwd");
  report.fault('accounts whose password is not SHA-512; set one with "account password"', account.text("name"));
  return randomBytes(64).toString("hex");
}

async function write(dump: Dump, target: PlayerTarget, onProgress?: (share: number) => void): Promise<Report> {
  const report = new Report();
  const charactersOf = dump.groups("characters", "account_id");
  const rows = dump.rows("account");
  let nextItemId = await target.reserveItemIds(dump.count("character_items") + 1);
  const characterOf = characterReader(dump, () => nextItemId++);
  const accounts: ImportedAccount[] = [];
  for (const row of rows) {
    const all = charactersOf.get(row.number("id")) ?? [];
    charactersOf.delete(row.number("id"));
    const living = all.filter((character) => !character.flag("deleted"));
    report.skip("deleted characters", all.length - living.length);
    // EQ2Emu gives a status to each character, below zero for a ban. Here it is the account's.
    const statuses = living.map((character) => character.number("admin_status"));
    accounts.push({
      name: row.text("name"),
      characters: living.map(characterOf),
      status: Math.max(0, ...statuses),
      banned: !row.flag("account_enabled", true) || statuses.some((status) => status < 0),
      passwordHash: await target.wrapSha512(digestOf(row, report)),
    });
    onProgress?.(accounts.length / rows.length);
  }
  for (const orphan of [...charactersOf.values()].flat()) {
    report.fault("characters left out because their account is not in the dumps", orphan.text("name"));
  }
  const outcomes = await target.store(accounts);
  for (const [what, { added, present, taken }] of Object.entries(outcomes)) {
    report.take(what, added.length);
    report.skip(`${what} that an earlier import brought`, present.length);
    const fault = `${what} left out${what === "accounts" ? ", with their characters," : ""} because the name is in use here`;
    for (const name of taken) report.fault(fault, name);
  }
  const added = new Set(outcomes.accounts.added);
  const staff = accounts.filter(({ name, status }) => status >= STAFF_STATUS && added.has(name));
  if (staff.length > 0) {
    const names = staff.map(({ name, status }) => `${name} (${status})`);
    report.warnings.push(`These accounts keep the admin status of a character of theirs: ${names.join(", ")}.`);
  }
  return report;
}

/** Reads the dumps of an EQ2Emu login database and world database. */
export async function readPlayers(paths: readonly string[], onProgress?: (share: number) => void): Promise<PlayerDump> {
  const dump = await readDump(paths, ["account", "characters", "titles", ...CHARACTER_TABLES], onProgress);
  if (dump.count("account") === 0) {
    throw new UserError('The dumps have no rows for the table "account". Add the dump of the login database (eq2ls).');
  }
  // A second import never adds to a character, so half a character must not come in.
  for (const table of ["characters", "character_details", "character_items"]) {
    if (dump.count(table) > 0 || dump.shapeOf(table)) continue;
    throw new UserError(`The dumps lack the table "${table}". Add the whole dump of the world database (eq2emu).`);
  }
  return { writeTo: (target, onWriting) => write(dump, target, onWriting) };
}
