import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { MANIFEST_FILE } from "@shardwright/schema/pack/manifest";
import { messageOf, UserError } from "@shardwright/schema/user-error";

const isHidden = (name: string) => name.startsWith(".");
const remove = (path: string) => rmSync(path, { recursive: true, force: true });

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function assertReplaceable(folder: string): void {
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw new UserError(`${folder} is a file. Give --out a folder.`);
  if (readdirSync(folder).every(isHidden)) return;
  const manifest = join(folder, MANIFEST_FILE);
  if (existsSync(manifest) && /^imported: *true\b/m.test(readFileSync(manifest, "utf8"))) return;
  throw new UserError(
    `${folder} holds files but is not an imported pack, so it is left alone. Give --out a new folder.`,
  );
}

/** Also finishes what a killed import left half done. Hidden files, such as `.git`, pass to the new pack. */
function retire(earlier: string, folder: string): void {
  if (!existsSync(earlier)) return;
  if (!existsSync(folder)) renameSync(earlier, folder);
  else {
    for (const name of readdirSync(earlier).filter(isHidden)) renameSync(join(earlier, name), join(folder, name));
    remove(earlier);
  }
}

/** Has `write` fill a folder beside the pack, and puts that in the pack's place only once it is whole. */
export async function replacePack(out: string, write: (draft: string) => Promise<void>): Promise<void> {
  const folder = existsSync(out) ? realpathSync(out) : resolve(out);
  const parent = dirname(folder);
  const draftPrefix = `.${basename(folder)}.importing-`;
  const draft = join(parent, draftPrefix + process.pid);
  const earlier = join(parent, `.${basename(folder)}.earlier`);
  try {
    assertReplaceable(folder);
    mkdirSync(parent, { recursive: true });
    for (const name of readdirSync(parent)) {
      if (name.startsWith(draftPrefix) && !isRunning(Number(name.slice(draftPrefix.length))))
        remove(join(parent, name));
    }
    retire(earlier, folder);
    mkdirSync(draft);
    await write(draft);
    assertReplaceable(folder);
    if (existsSync(folder)) renameSync(folder, earlier);
    try {
      renameSync(draft, folder);
    } finally {
      retire(earlier, folder);
    }
  } catch (error) {
    if (existsSync(draft)) remove(draft);
    const isFileFault = error instanceof Error && "syscall" in error;
    throw isFileFault ? new UserError(`Cannot import into ${folder}: ${messageOf(error)}`) : error;
  }
}
