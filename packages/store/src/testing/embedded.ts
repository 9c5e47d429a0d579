import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { embeddedFolder } from "../folders.ts";
import { fromTemplate, modules } from "./template.ts";

/** A new temporary folder for `--data`, with an empty embedded database that spares the seconds of a first start. */
export async function freshDataFolder() {
  const { version } = JSON.parse(readFileSync(join(modules, "@electric-sql/pglite/package.json"), "utf8"));
  const data = mkdtempSync(join(tmpdir(), "shardwright-"));
  const folder = embeddedFolder(data);
  await fromTemplate(`pglite-${version}`, folder, async () => {
    const { createCluster } = await import("../drivers/pglite.ts");
    await createCluster(folder, `${folder}.new`);
  });
  return data;
}
