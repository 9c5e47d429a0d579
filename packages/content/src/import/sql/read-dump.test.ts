import { join } from "node:path";
import { crc32, deflateRawSync, gzipSync } from "node:zlib";
import { UserError } from "@shardwright/schema/user-error";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { folderWith } from "../testing/dumps.ts";
import { Dump } from "./dump.ts";
import { SqlParser } from "./parser.ts";
import { readDump } from "./read-dump.ts";

const OPENING = "/*!40101 SET @OLD_CHARACTER_SET_CLIENT=@@CHARACTER_SET_CLIENT */;";
const CLOSING = "/*!40101 SET CHARACTER_SET_CLIENT=@OLD_CHARACTER_SET_CLIENT */;";
const CREATE = `CREATE TABLE \`inns\` (
  \`id\` int(10) unsigned NOT NULL,
  \`name\` varchar(64) DEFAULT 'a, (b' COMMENT 'it''s; named',
  \`key\` enum('x','y)') NOT NULL,
  \`price\` decimal(8,2),
  PRIMARY KEY (\`id\`) USING BTREE,
  UNIQUE KEY \`by_name\` (\`name\`(10),\`key\`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1;`;
const ROWS = String.raw`(1,'Café d\'Or','x',-1.5e1),(2,'two\nlines; -- \\ ™','y)',NULL)`;
const EXPECTED = [
  [1, "Café d'Or", -15],
  [2, "two\nlines; -- \\ ™", null],
];

const MARIADB = `/*M!999999\\- enable the sandbox mode */
-- MariaDB dump 10.19
${OPENING}
DROP TABLE IF EXISTS \`inns\`;
${CREATE}
LOCK TABLES \`inns\` WRITE;
INSERT INTO \`inns\` VALUES
${ROWS};
UNLOCK TABLES;
DELIMITER ;;
CREATE PROCEDURE restock() BEGIN SELECT 1; INSERT INTO inns VALUES (9,'no','x',0); END ;;
DELIMITER ;
${CLOSING}
-- Dump completed`;

const HEIDISQL = `${OPENING}\r
USE \`eq2\`;\r
${CREATE.replace("TABLE", "TABLE IF NOT EXISTS")}\r
INSERT INTO inns VALUES (7,'gone','x',0);\r
DELETE FROM \`inns\`;\r
REPLACE INTO \`eq2\`.\`Inns\` (\`price\`, \`Name\`, \`id\`, \`added\`) VALUES\r
\t(NULL, _utf8mb4 0x${Buffer.from("two\nlines; -- \\ ™").toString("hex")}, 2, b'1'),\r
\t(-15.00, 'Café d''Or', 1, _binary '');\r
${CLOSING}\r\n`;

const PHPMYADMIN = `-- phpMyAdmin SQL Dump
START TRANSACTION;
${OPENING}
# No key until the end.
create table inns (id int, name text, \`key\` text, price float);
insert ignore into inns (id, name, \`key\`, price) values ${ROWS};
ALTER TABLE \`inns\` ADD PRIMARY KEY (\`id\`);
COMMIT;
${CLOSING}`;

function zip(name: string, text: string, checksum = crc32(text)) {
  const packed = deflateRawSync(text);
  const u16 = (value: number) => [value & 255, (value >> 8) & 255];
  const u32 = (value: number) => [...u16(value), ...u16(value >>> 16)];
  const sizes = [checksum, packed.length, Buffer.byteLength(text)].flatMap(u32);
  const common = [...[20, 0, 8, 0, 0].flatMap(u16), ...sizes, ...u16(name.length), 0, 0];
  const local = [...u32(0x04034b50), ...common, ...Buffer.from(name), ...packed];
  const central = [...u32(0x02014b50), 20, 0, ...common, ...Buffer.alloc(14), ...Buffer.from(name)];
  const end = [...[0x06054b50, 0, 0x00010001, central.length, local.length].flatMap(u32), 0, 0];
  return Buffer.from([...local, ...central, ...end]);
}

const innsIn = (dump: Dump) => dump.rows("inns").map((row) => ["id", "name", "price"].map((name) => row.value(name)));
const read = async (files: Record<string, string | Buffer>) => innsIn(await readDump([folderWith(files)], ["inns"]));

function parse(bytes: Buffer, chunkSize = bytes.length) {
  const dump = new Dump(["inns"]);
  const parser = new SqlParser("test.sql", dump);
  for (let at = 0; at < bytes.length; at += chunkSize) parser.push(bytes.subarray(at, at + chunkSize));
  parser.end();
  return dump;
}

describe("a dump", () => {
  test.each<[string, Record<string, string | Buffer>]>([
    ["from mariadb-dump", { "a.sql": MARIADB }],
    ["from HeidiSQL", { "a.sql": HEIDISQL }],
    ["from phpMyAdmin", { "a.SQL": PHPMYADMIN }],
    ["in gzip", { "a.sql.gz": gzipSync(MARIADB) }],
    ["in a zip", { "a.zip": zip("dump/a.sql", MARIADB) }],
    ["in latin1", { "a.sql": iconv.encode(MARIADB, "win1252") }],
    ["with a byte-order mark", { "a.sql": `\ufeff${MARIADB}` }],
    ["in UTF-16, as PowerShell redirects it", { "a.sql": iconv.encode(MARIADB, "utf16le", { addBOM: true }) }],
    ["in several files", { "1.sql": CREATE, "data/2.sql": `INSERT INTO inns VALUES ${ROWS};`, "._1.sql": "\0\x05" }],
  ])("%s gives the same rows", async (_, files) => {
    expect(await read(files)).toEqual(EXPECTED);
  });

  test("lets REPLACE overwrite a row, and INSERT IGNORE leave it", async () => {
    const more = "REPLACE INTO inns VALUES (1,'new','x',1); INSERT IGNORE INTO inns VALUES (2,'new','x',2);";
    expect(await read({ "a.sql": `${MARIADB}\n${more}` })).toEqual([[1, "new", 1], EXPECTED[1]]);
  });

  test("keeps every bit of a 64-bit mask", () => {
    const dump = parse(Buffer.from("INSERT INTO inns (id, mask) VALUES (1, 9223372036854775809);"));
    expect(dump.rows("inns")[0]?.bits("mask")).toEqual([0, 63]);
  });

  test.each<[string, Record<string, string | Buffer>, RegExp]>([
    ["a Git LFS pointer", { "a.sql": "version https://git-lfs.github.com/spec/v1\noid sha256:0" }, /Git LFS pointer/],
    ["a cut-off gzip", { "a.sql.gz": gzipSync(MARIADB).subarray(0, 200) }, /a.sql.gz is cut off/],
    ["a cut-off zip", { "a.zip": zip("a.sql", MARIADB).subarray(0, 200) }, /a.zip is cut off/],
    ["a damaged zip", { "a.zip": zip("a.sql", MARIADB, 1) }, /a.sql is damaged/],
    ["a whole dump after a cut-off one", { "a.sql": `${OPENING}\n${MARIADB}` }, /a.sql:4: .* before it is cut off/],
    ["an empty file", { "a.sql": MARIADB, "b.sql": "" }, /b.sql is empty/],
    ["another archive", { "a.sql": "Rar!\x1a\x07" }, /packed with RAR/],
    ["a web page", { "a.sql": "\n<!DOCTYPE html>\n" }, /a.sql:2: expected an SQL statement/],
    ["rows without columns", { "a.sql": "INSERT INTO inns VALUES (1);" }, /no column names/],
    ["a short row", { "a.sql": `${CREATE}\nINSERT INTO inns VALUES (1);` }, /a.sql:9: .* 1 values for 4 columns/],
    ["an edit", { "a.sql": "UPDATE inns SET price = 0;" }, /UPDATE edits inns/],
    ["a folder without dumps", { "notes.txt": "" }, /holds no .sql/],
  ])("%s is refused by name", async (_, files, message) => {
    const error = await read(files).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toMatch(message);
  });

  test("that is not there is named", async () => {
    await expect(readDump([join(folderWith(), "gone.sql")], [])).rejects.toThrow(/no dump at .*gone.sql/);
  });

  test("cut at any byte between its title and its closing line is named as cut off", () => {
    const bytes = Buffer.from(MARIADB);
    for (let end = bytes.indexOf("10.19") + 1; end < bytes.indexOf(CLOSING) + CLOSING.length - 1; end++) {
      expect(() => parse(bytes.subarray(0, end)), `cut at ${end}`).toThrow(/cut off/);
    }
  });
});

describe("fuzzing the SQL reader", () => {
  const options = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
  const escaped = (text: string) => text.replace(/['\\]/g, "\\$&").replaceAll("\n", "\\n");

  test("any text and number come back, however the bytes are chunked", () => {
    const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(..."'\"`\\;,()-/*#\n ") }));
    const rows = fc.array(fc.tuple(text, fc.float({ min: -1e9, max: 1e9, noNaN: true })), { minLength: 1 });
    const property = fc.property(rows, fc.integer({ min: 1, max: 50 }), (given, chunkSize) => {
      const values = given.map(([name, price], id) => `(${id},'${escaped(name)}','x',${price})`);
      const dump = parse(Buffer.from(`${CREATE} INSERT INTO inns VALUES ${values};`), chunkSize);
      expect(innsIn(dump)).toEqual(given.map(([name, price], id) => [id, name, price + 0]));
    });
    fc.assert(property, options);
  });

  test("a damaged dump is read or refused, in the same way however it is chunked", () => {
    const outcome = (bytes: Buffer, chunkSize?: number) => {
      try {
        return innsIn(parse(bytes, chunkSize));
      } catch (error) {
        if (error instanceof UserError) return "refused";
        throw error;
      }
    };
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from("'`\\;,()/*-\n")));
    const damage = fc.array(fc.tuple(fc.nat(), byte), { maxLength: 4 });
    const sample = fc.constantFrom(MARIADB, HEIDISQL, PHPMYADMIN);
    const property = fc.property(sample, damage, fc.integer({ min: 1, max: 50 }), (text, edits, chunkSize) => {
      const bytes = Buffer.from(text);
      for (const [at, value] of edits) bytes[at % bytes.length] = value;
      expect(outcome(bytes, chunkSize)).toEqual(outcome(bytes));
    });
    fc.assert(property, options);
  });
});
