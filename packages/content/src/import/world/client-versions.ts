import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { CodecError, importDialects } from "@shardwright/codec";
import * as layouts from "@shardwright/schema/layouts/index";
import { clientVersions as builtIn } from "@shardwright/schema/opcodes";
import { UserError } from "@shardwright/schema/user-error";
import { defineMapping, type Mapping } from "./mapping.ts";

/** Further client versions, from a folder of EQ2Emu's struct files and the dump's `opcodes` table. */
export function clientVersions(folder: string): Mapping {
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  const names = isFolder ? readdirSync(folder).filter((name) => /^[^.].*structs\.xml$/i.test(name)) : [];
  if (names.length === 0) throw new UserError(`${folder} is not a folder of struct files, such as WorldStructs.xml.`);
  const files = names.sort().map((name) => ({ name, text: readFileSync(join(folder, name), "latin1") }));

  return defineMapping("clientVersions", ["opcodes"], async ({ dump }) => {
    const opcodes = dump.rows("opcodes").map((row) => ({
      first: row.number("version_range1"),
      last: row.number("version_range2"),
      name: row.text("name"),
      opcode: row.number("opcode"),
    }));
    if (opcodes.length === 0) throw new UserError('--structs needs the table "opcodes", which the dump lacks.');
    try {
      const dialects = await importDialects({ files, opcodes, layouts: Object.values(layouts), builtIn });
      return dialects.map((dialect) => ({ version: dialect.first, data: dialect }));
    } catch (error) {
      throw error instanceof CodecError
        ? new UserError(`Cannot use the structs in ${folder}: ${error.message}`)
        : error;
    }
  });
}
