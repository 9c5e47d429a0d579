import { UserError } from "@shardwright/schema/user-error";
import type { Dump } from "./dump.ts";
import type { Value } from "./row.ts";
import { OutOfBytes, Scanner, SqlSyntaxError } from "./scanner.ts";

/** The most that one row, or one statement other than an INSERT, may take. */
const MAX_UNIT_BYTES = 64 * 2 ** 20;
const NOT_COLUMNS = ["key", "index", "unique", "fulltext", "spatial", "constraint", "foreign", "check", "period"];
// mysqldump, mariadb-dump, HeidiSQL and phpMyAdmin all save this setting first and restore it last.
const DUMP_OPENS = /^\/\*!\d+ SET @OLD_CHARACTER_SET_CLIENT\s*=/i;
const DUMP_CLOSES = /^\/\*!\d+ SET CHARACTER_SET_CLIENT\s*=\s*@OLD_/i;
const DUMP_TITLE = /^-- ((MySQL|MariaDB) dump \d|phpMyAdmin SQL Dump)/;

interface OpenInsert {
  table: string;
  width: number | undefined;
  add(values: readonly Value[]): void;
}

function countLines(bytes: Buffer, end: number): number {
  let lines = 0;
  for (let at = bytes.indexOf(10); at >= 0 && at < end; at = bytes.indexOf(10, at + 1)) lines++;
  return lines;
}

/**
 * Plays one SQL file into a dump, a chunk at a time. It works in units (a comment, a row, a statement or an INSERT's
 * head); a unit that a chunk cuts short has no effect, and is read again once more bytes have come.
 */
export class SqlParser {
  readonly #file: string;
  readonly #dump: Dump;
  #pending: Buffer[] = [];
  #pendingBytes = 0;
  #retryAtBytes = 0;
  #line = 1;
  #delimiter = ";";
  #insert: OpenInsert | undefined;
  #awaitsClosing = false;
  #awaitsOpening = false;

  constructor(file: string, dump: Dump) {
    this.#file = file;
    this.#dump = dump;
  }

  push(chunk: Buffer): void {
    this.#pending.push(chunk);
    this.#pendingBytes += chunk.length;
    if (this.#pendingBytes >= this.#retryAtBytes) this.#readPending();
  }

  end(): void {
    this.#readPending();
    // What is left can only be whole if it is a last line that lacks its line end.
    if (/^(--|#|delimiter\b)/i.test(this.#pending[0]?.toString("latin1", 0, 10) ?? "")) {
      this.#pending.push(Buffer.from("\n"));
      this.#readPending();
    }
    if (this.#pendingBytes === 0 && !this.#insert && !this.#awaitsClosing && !this.#awaitsOpening) return;
    const where = this.#insert ? `in the rows of ${this.#insert.table}` : "before its closing lines";
    throw new UserError(`${this.#file} is cut off: it ends ${where} (line ${this.#line}). Dump or copy it again.`);
  }

  #readPending(): void {
    const scanner = new Scanner(Buffer.concat(this.#pending));
    const { bytes } = scanner;
    let done = 0;
    try {
      for (; done < bytes.length; done = scanner.at) this.#readUnit(scanner);
    } catch (error) {
      if (error instanceof SqlSyntaxError) {
        throw new UserError(`${this.#file}:${this.#line + countLines(bytes, scanner.at)}: ${error.message}`);
      }
      if (!(error instanceof OutOfBytes)) throw error;
    }
    this.#line += countLines(bytes, done);
    this.#pending = [bytes.subarray(done)];
    this.#pendingBytes = bytes.length - done;
    this.#retryAtBytes = this.#pendingBytes * 2;
    if (this.#pendingBytes > MAX_UNIT_BYTES) {
      throw new UserError(`${this.#file}:${this.#line}: a row or statement is over 64 MiB. Is a quote left open?`);
    }
  }

  #readUnit(sql: Scanner): void {
    if (this.#insert) this.#readRow(sql, this.#insert);
    else if ((sql.bytes[sql.at] ?? 0) <= 32) sql.at++;
    else {
      const comment = sql.comment();
      if (comment === undefined) this.#readStatement(sql);
      else this.#noteComment(comment);
    }
  }

  #noteComment(comment: string): void {
    if (DUMP_TITLE.test(comment)) this.#awaitsOpening = true;
    else if (DUMP_CLOSES.test(comment)) this.#awaitsClosing = false;
    else if (DUMP_OPENS.test(comment)) {
      if (this.#awaitsClosing) throw new SqlSyntaxError("a new dump starts here, but the one before it is cut off");
      this.#awaitsClosing = true;
    }
  }

  #readStatement(sql: Scanner): void {
    if (sql.take(this.#delimiter)) return;
    const verb = sql.word() || sql.fail("an SQL statement");
    this.#awaitsOpening = false;
    if (verb === "insert" || verb === "replace") this.#readInsertHead(sql);
    else if (verb === "delimiter") this.#delimiter = sql.through("\n").trim() || ";";
    else if (verb === "create" && this.#takesTable(sql)) this.#readCreateTable(sql);
    else if (verb === "truncate" || verb === "delete" || verb === "update") this.#readChange(sql, verb);
    else sql.skipTo(this.#delimiter);
  }

  #takesTable(sql: Scanner): boolean {
    while (sql.takeWord("or", "replace", "temporary"));
    return sql.takeWord("table") !== undefined;
  }

  #readChange(sql: Scanner, verb: string): void {
    while (sql.takeWord("table", "from", "ignore", "low_priority"));
    const table = sql.name();
    if (verb !== "update" && sql.take(this.#delimiter)) this.#dump.empty(table);
    else if (!this.#dump.wants(table)) sql.skipTo(this.#delimiter);
    else
      throw new SqlSyntaxError(`this ${verb.toUpperCase()} edits ${table}. Run it in your database, then dump that.`);
  }

  #readCreateTable(sql: Scanner): void {
    let keepsRows = false;
    while (sql.takeWord("if", "not", "exists")) keepsRows = true;
    const table = sql.name();
    const names: string[] = [];
    let primaryKey: string[] = [];
    if (sql.take("(")) {
      do {
        if (sql.takeWord("primary")) {
          sql.skipTo("(");
          primaryKey = this.#readNames(sql);
        } else if (!sql.takeWord(...NOT_COLUMNS)) names.push(sql.name());
        sql.skipTo(",", ")");
      } while (sql.take(","));
    }
    sql.skipTo(this.#delimiter);
    if (!keepsRows) this.#dump.empty(table);
    this.#dump.define(table, { columns: names, primaryKey });
  }

  /** A bracketed list of columns; empty if none starts here. */
  #readNames(sql: Scanner): string[] {
    const names: string[] = [];
    if (!sql.take("(")) return names;
    do {
      names.push(sql.name());
      sql.skipTo(",", ")");
    } while (sql.take(","));
    sql.take(")");
    return names;
  }

  #readInsertHead(sql: Scanner): void {
    while (sql.takeWord("low_priority", "high_priority", "delayed"));
    const keepEarlier = sql.takeWord("ignore") !== undefined;
    sql.takeWord("into");
    const table = sql.name();
    const names = this.#readNames(sql);
    if (!sql.takeWord("values", "value")) sql.fail("VALUES");
    const columns = names.length > 0 ? names : this.#dump.shapeOf(table)?.columns;
    if (!columns && this.#dump.wants(table)) {
      throw new SqlSyntaxError(
        `the rows of ${table} come with no column names. Dump the tables' structure too, or use --complete-insert.`,
      );
    }
    this.#insert = {
      table,
      width: columns?.length,
      add: this.#dump.open(table, { columns: columns ?? [], keepEarlier }),
    };
  }

  #readRow(sql: Scanner, { table, width, add }: OpenInsert): void {
    const values = sql.row();
    if (width !== undefined && values.length !== width) {
      throw new SqlSyntaxError(`a row of ${table} has ${values.length} values for ${width} columns`);
    }
    if (!sql.take(",")) {
      if (sql.takeWord("on")) sql.skipTo(this.#delimiter);
      if (!sql.take(this.#delimiter)) sql.fail(`"," or "${this.#delimiter}"`);
      this.#insert = undefined;
    }
    add(values);
  }
}
