import type { Config } from "@shardwright/schema/config";
import type { Content } from "@shardwright/schema/content";
import type { CharacterDraft, CreateRefusal } from "@shardwright/schema/lobby";
import { look } from "@shardwright/schema/look";
import type { NewCharacter } from "@shardwright/schema/services/accounts";
import type { TunableValues } from "@shardwright/schema/tunables/index";
import { resolveTunables } from "@shardwright/schema/tunables/resolve";
import { chooseStartZone, namedStartZone } from "./start-zone.ts";

/** SQL's LIKE, in any letter case. */
function isLike(name: string, pattern: string): boolean {
  const source = pattern
    .replace(/[^\w%]/g, "\\$&")
    .replace(/%+/g, ".*")
    .replaceAll("_", ".");
  return new RegExp(`^${source}$`, "i").test(name);
}

function nameRefusal(content: Content, name: string, tunables: TunableValues): CreateRefusal | undefined {
  if (name.length < tunables["Player.MinNameLength"] || name.length > tunables["Player.MaxNameLength"]) {
    return "nameLength";
  }
  if (!/^[A-Za-z]+$/.test(name)) return "nameForm";
  return content.nameFilters.find(({ pattern }) => isLike(name, pattern)) && "nameFiltered";
}

function isOffered(content: Content, { race, classId, gender }: CharacterDraft): boolean {
  const classes = content.races.get(race)?.classes;
  if (!classes || content.classes.get(classId)?.type !== "adventure" || (gender !== 0 && gender !== 1)) return false;
  return classes.length === 0 || classes.includes(classId);
}

const modelIds = (content: Content, files: Record<string, string>): Record<string, number> =>
  Object.fromEntries(
    Object.entries(files).flatMap(([field, file]) => {
      const model = content.models.named(file);
      return model ? [[field, model.id]] : [];
    }),
  );

/** Checks what a client asks for, and turns it into the row to store. The tick outfits it at its first entry. */
export function characterFrom(
  draft: CharacterDraft,
  content: Content,
  config: Pick<Config, "characters" | "tunables">,
): NewCharacter | { refusal: CreateRefusal } {
  const tunables = resolveTunables(content, { settings: config.tunables }).values;
  const { name, race, gender, classId, deity, startingCity, modelFiles } = draft;
  const refusal = nameRefusal(content, name, tunables);
  if (refusal) return { refusal };
  const drawn = look.safeParse({
    ...draft.look,
    ...modelIds(content, modelFiles.classic),
    race,
    gender,
    soga: { ...draft.look.soga, ...modelIds(content, modelFiles.soga) },
  });
  if (!drawn.success || !isOffered(content, draft)) return { refusal: "badChoice" };
  const { startZone } = config.characters;
  const zone = startZone ? namedStartZone(content, startZone) : chooseStartZone(content, draft, tunables);
  if (!zone) throw new Error("the packs have no zone");
  const capitalised = name.charAt(0).toUpperCase() + name.slice(1).toLowerCase();
  return { name: capitalised, race, gender, classId, deity, startingCity, level: 1, zoneId: zone.id, look: drawn.data };
}
