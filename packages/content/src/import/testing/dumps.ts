import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export type Tables = Record<string, Record<string, string | number | null>[]>;

const literal = (value: string | number | null) =>
  typeof value === "string" ? `'${value.replace(/['\\]/g, "\\$&")}'` : String(value ?? "NULL");

/** A dump with one INSERT for each row, so that a row needs only the columns that matter to it. */
export const sqlOf = (tables: Tables): string =>
  Object.entries(tables)
    .flatMap(([table, rows]) =>
      rows.map(
        (row) =>
          `INSERT INTO ${table} (\`${Object.keys(row).join("`,`")}\`) VALUES (${Object.values(row).map(literal)});\n`,
      ),
    )
    .join("");

/** A folder with these files, which goes when the test ends. */
export function folderWith(files: Record<string, string | Buffer> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "shardwright-import-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export const filesIn = (folder: string): Record<string, string> =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path), "utf8")]),
  );
