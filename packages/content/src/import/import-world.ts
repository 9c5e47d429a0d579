import { closeSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { KINDS, type KindName } from "@shardwright/schema/pack/index";
import type { Id, Kind } from "@shardwright/schema/pack/kind";
import { MANIFEST_FILE, PACK_FORMAT, SCRIPTS_FOLDER } from "@shardwright/schema/pack/manifest";
import { UserError } from "@shardwright/schema/user-error";
import { replacePack } from "./replace-pack.ts";
import { Report } from "./report.ts";
import { ScriptFolder } from "./script-folder.ts";
import type { Dump } from "./sql/dump.ts";
import { readDump } from "./sql/read-dump.ts";
import { withoutDefaults } from "./without-defaults.ts";
import { clientVersions } from "./world/client-versions.ts";
import { MAPPINGS } from "./world/index.ts";
import type { Mapping, Source } from "./world/mapping.ts";

export interface WorldImport {
  dump: string;
  out: string;
  scripts?: string;
  structs?: string;
  /** Each stage's share runs from 0 to 1. */
  onProgress?: (stage: string, share: number) => void;
}

const REPORT_FILE = "import-report.txt";
const WRITE_AT_CHARACTERS = 256 * 1024;
const MANIFEST = `# The next import replaces this whole folder. Keep your own changes in a pack layered over it.
format: ${PACK_FORMAT}
name: EQ2Emu world
imported: true
`;

function checkTables(dump: Dump, path: string, report: Report): void {
  if (dump.count("zones") === 0) {
    throw new UserError(`${path} is not a whole EQ2Emu world: it has no rows for the table "zones".`);
  }
  if (dump.count("items") === 0) {
    report.warnings.push(
      'THIS WORLD HAS NO ITEMS. The dump lacks the "items" table, so there will be no gear, loot, wares or collection pieces.',
    );
  }
}

/** Writes a kind's valid entries, and returns their keys. */
async function writeKind(mapping: Mapping, source: Source, folder: string): Promise<Set<Id>> {
  const kind: Kind = KINDS[mapping.kind];
  const trim = withoutDefaults(kind.schema);
  const keys = new Set<Id>();
  let file: number | undefined;
  let lines = "";
  const flush = () => {
    file ??= openSync(join(folder, `${mapping.kind}.jsonl`), "w");
    writeFileSync(file, lines);
    lines = "";
  };
  try {
    for (const entry of await mapping.entries(source)) {
      const written = (entry as Record<string, Id>)[kind.key] ?? "";
      const key = typeof written === "string" ? written.toLowerCase() : written;
      const issue = kind.schema.safeParse(entry).error?.issues[0];
      if (issue) {
        const field = issue.path.filter((step) => typeof step === "string").join(".");
        source.report.fault(`${mapping.kind} left out for a bad ${field} (${issue.message})`, written);
      } else if (keys.has(key)) source.report.fault(`${mapping.kind} given again; the first holds`, written);
      else {
        keys.add(key);
        lines += `${JSON.stringify(trim(entry))}\n`;
        if (lines.length > WRITE_AT_CHARACTERS) flush();
      }
    }
    if (lines !== "") flush();
  } finally {
    if (file !== undefined) closeSync(file);
  }
  if (keys.size > 0) source.report.take(mapping.kind, keys.size);
  return keys;
}

/** Turns an EQ2Emu world dump into a pack. The same input always gives the same files. */
export async function importWorld(options: WorldImport): Promise<Report> {
  const { onProgress = () => {} } = options;
  const report = new Report();
  await replacePack(options.out, async (folder) => {
    const scripts = options.scripts === undefined ? undefined : new ScriptFolder(options.scripts, report);
    const mappings = options.structs === undefined ? MAPPINGS : [...MAPPINGS, clientVersions(options.structs)];
    const tables = mappings.flatMap((mapping) => mapping.tables);
    const dump = await readDump([options.dump], tables, (share) => onProgress("Reading the dump", share));
    checkTables(dump, options.dump, report);
    const written = new Map<KindName, Set<Id>>();
    const source: Source = { dump, report, scripts, has: (kind, id) => written.get(kind)?.has(id) ?? false };
    for (const [index, mapping] of mappings.entries()) {
      onProgress(`Writing ${mapping.kind}`, index / mappings.length);
      written.set(mapping.kind, await writeKind(mapping, source, folder));
      const stillNeeded = mappings.slice(index + 1).flatMap((later) => later.tables);
      for (const table of mapping.tables) if (!stillNeeded.includes(table)) dump.empty(table);
    }
    scripts?.copyTo(join(folder, SCRIPTS_FOLDER), (share) => onProgress("Copying scripts", share));
    const unread = dump.unread();
    report.skip(`tables that a pack has no use for (${REPORT_FILE} names them)`, unread.length);
    const unreadLines = unread.map((table) => `Not read: ${table} (${dump.count(table)} rows)\n`);
    writeFileSync(join(folder, REPORT_FILE), report.format("full") + unreadLines.join(""));
    writeFileSync(join(folder, MANIFEST_FILE), MANIFEST);
  });
  return report;
}
