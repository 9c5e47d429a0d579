import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { embeddedFolder } from "../folders.ts";

const modules = fileURLToPath(new URL("../../../../node_modules", import.meta.url));

/** An empty cluster, made once per release of PGlite. */
async function template() {
  const { version } = JSON.parse(readFileSync(join(modules, "@electric-sql/pglite/package.json"), "utf8"));
  const folder = join(modules, ".cache/shardwright", `pglite-${version}`);
  if (existsSync(folder)) return folder;
  mkdirSync(join(folder, ".."), { recursive: true });
  const { createCluster } = await import("../drivers/embedded.ts");
  const unfinished = `${folder}.${process.pid}`;
  await createCluster(folder, unfinished).catch((error) => {
    rmSync(unfinished, { recursive: true, force: true });
    if (!existsSync(folder)) throw error; // Else another test file made it first.
  });
  return folder;
}

/** A new temporary folder for `--data`, with an empty embedded database that spares the seconds of a first start. */
export async function freshDataFolder() {
  const data = mkdtempSync(join(tmpdir(), "shardwright-"));
  cpSync(await template(), embeddedFolder(data), { recursive: true });
  return data;
}
