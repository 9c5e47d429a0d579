import { basename, relative, resolve } from "node:path";
import type { TunableRow } from "@shardwright/console";
import type { LiveContent } from "@shardwright/content";
import { TUNABLES, type TunableName } from "@shardwright/schema/tunables/index";
import { resolveTunables, tunableNamed } from "@shardwright/schema/tunables/resolve";
import type { Tunable } from "@shardwright/schema/tunables/tunable";
import { starterWorld } from "@shardwright/starter-world";
import type { World } from "@shardwright/systems/core/world";

export interface PackOrigins {
  packOf: LiveContent["packOf"];
  localPack: string;
}

const isSame = (a: string, b: string) => relative(a, b) === "";
const labelOf = (folder: string) => (isSame(folder, starterWorld) ? "starter" : basename(resolve(folder)));

export function tunableRows({ content, settings, resources }: World, packs?: PackOrigins): TunableRow[] {
  const { values, sources } = resolveTunables(content, {
    settings: settings.tunables,
    events: [...resources.runningEvents],
  });
  const spellings = new Map(content.tunables.ids().map((written) => [tunableNamed(written), written]));
  const worldSet = content.ruleSets.lookup(content.variables.get("default_ruleset_id")?.value ?? "");

  function folderOf(name: TunableName): string | undefined {
    if (sources[name] === "pack") return packs?.packOf("tunables", spellings.get(name) ?? name);
    return sources[name] === "world rule set" && worldSet ? packs?.packOf("ruleSets", worldSet.id) : undefined;
  }

  const rows = (Object.entries(TUNABLES) as [TunableName, Tunable][]).map(([name, tunable]) => {
    const { description, min, max, secret } = tunable;
    const [source, folder] = [sources[name], folderOf(name)];
    const isEdited = source === "pack" && !!folder && !!packs && isSame(folder, packs.localPack);
    const shown = !secret && { value: values[name], default: tunable.default, min, max };
    return { name, description, source, pack: folder && labelOf(folder), isEdited, ...shown };
  });
  return rows.sort((a, b) => (a.name < b.name ? -1 : 1));
}
