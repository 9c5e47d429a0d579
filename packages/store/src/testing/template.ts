import { cpSync, existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const modules = fileURLToPath(new URL("../../../../node_modules", import.meta.url));

/** Fills `folder` with a copy of what `make` put there the first time, since a new database costs seconds. */
export async function fromTemplate(name: string, folder: string, make: () => unknown) {
  const template = join(modules, ".cache/shardwright", name);
  if (existsSync(template)) return cpSync(template, folder, { recursive: true });
  await make();
  const unfinished = `${template}.${process.pid}`;
  mkdirSync(unfinished, { recursive: true });
  cpSync(folder, unfinished, { recursive: true });
  try {
    renameSync(unfinished, template);
  } catch (error) {
    rmSync(unfinished, { recursive: true });
    if (!existsSync(template)) throw error; // Else another test file made it first.
  }
}
