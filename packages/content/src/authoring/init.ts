import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { MANIFEST_FILE, PACK_FORMAT } from "@shardwright/schema/pack/manifest";
import { UserError } from "@shardwright/schema/user-error";
import { isManifest, isTemporary } from "../files/scan.ts";
import { jsonSchemas } from "./json-schema.ts";

const PACK_SCHEMA = ".schemas/pack.json";
const MANIFEST_SCHEMA = ".schemas/manifest.json";

const EXAMPLE = `# yaml-language-server: $schema=${PACK_SCHEMA}
# Any YAML file in this folder may hold any kinds. The ids here are far from those of the starter world and of
# EQ2Emu's, so this pack works alone or over either.
zones:
  - id: 90000001
    name: MyIsland
    file: tutorial_island02
    description: My Island
    safePoint: { x: -10, y: -4.2, z: 200 }

spawns:
  - id: 90000001
    name: Greeter Pell
    level: 10
    look: { race: 9, gender: 1, model: 134, size: 32 }

placements:
  - { id: 90000001, zone: MyIsland, spawns: Greeter Pell, x: -8, y: -4.2, z: 203 }
`;

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Starts a pack in a new or empty folder. In a folder that is a pack already, it only renews the JSON Schemas. */
export function initPack(folder: string): { isNew: boolean } {
  if (existsSync(folder) && !statSync(folder).isDirectory())
    throw new UserError(`${folder} is a file; a pack is a folder.`);
  const present = existsSync(folder) ? readdirSync(folder).filter((name) => !isTemporary(name)) : [];
  const isNew = !present.some(isManifest);
  if (isNew && present.some((name) => !/^(readme|licen[sc]e)/i.test(name))) {
    throw new UserError(`${folder} holds other files; give a new or empty folder.`);
  }
  const schemas = jsonSchemas();
  const files = new Map([
    [PACK_SCHEMA, json(schemas.pack)],
    [MANIFEST_SCHEMA, json(schemas.manifest)],
  ]);
  if (isNew) {
    const name = JSON.stringify(basename(resolve(folder)));
    files.set(
      MANIFEST_FILE,
      `# yaml-language-server: $schema=${MANIFEST_SCHEMA}\nformat: ${PACK_FORMAT}\nname: ${name}\n`,
    );
    files.set("world.yaml", EXAMPLE);
  }
  if (!existsSync(join(folder, ".vscode/settings.json"))) {
    const mapping = { [PACK_SCHEMA]: ["*.yaml", "*.yml", `!${MANIFEST_FILE}`], [MANIFEST_SCHEMA]: MANIFEST_FILE };
    files.set(".vscode/settings.json", json({ "yaml.schemas": mapping }));
  }
  for (const [name, text] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return { isNew };
}
