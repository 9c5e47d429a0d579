import type { Content } from "@shardwright/schema/content";
import type { Zone } from "@shardwright/schema/pack/zones";
import type { TunableValues } from "@shardwright/schema/tunables/index";
import { UserError } from "@shardwright/schema/user-error";

/** EQ2Emu's number for "whichever". */
const ANY = 255;
const DEEPEST_CLASS = 8;

export interface StartChoice {
  race: number;
  classId: number;
  deity: number;
  startingCity: number;
  clientVersion?: number;
}

function classPath(content: Content, classId: number): number[] {
  const path: number[] = [];
  for (let id: number | undefined = classId; id !== undefined && path.length < DEEPEST_CLASS; ) {
    path.push(id);
    id = content.classes.get(id)?.under;
  }
  return path;
}

/** The zone that the setting `characters.startZone` names. */
export function namedStartZone(content: Content, setting: string): Zone {
  const zone = content.zones.lookup(setting);
  if (!zone) throw new UserError(`characters.startZone names "${setting}", and the packs have no such zone.`);
  return zone;
}

/** Of the starting zones that admit this choice, the one that fits it most closely; else the default, else the first. */
export function chooseStartZone(content: Content, choice: StartChoice, tunables: TunableValues): Zone | undefined {
  const { race, deity, startingCity, clientVersion } = choice;
  const path = classPath(content, choice.classId);
  const flag = tunables["World.StartingZoneRuleFlag"];
  const admits = (wanted: number | undefined, given: number[]) =>
    given.includes(wanted ?? ANY) || (wanted ?? ANY) === ANY;
  const [best] = content.startingZones
    .filter((row) => admits(row.race, [race]) && admits(row.class, path) && admits(row.city, [startingCity]))
    .filter((row) => content.zones.has(row.zone) && (flag === 0 || (row.ruleFlag & flag) !== 0))
    .filter((row) => !clientVersion || (row.minClient <= clientVersion && clientVersion <= (row.maxClient || Infinity)))
    .map((row) => {
      const matches = [
        row.race === race,
        path.includes(row.class ?? ANY),
        row.city === startingCity,
        row.deity === deity,
      ];
      return { zone: row.zone, fit: matches.filter(Boolean).length };
    })
    .sort((a, b) => b.fit - a.fit);
  const { zones } = content;
  return zones.get(best?.zone ?? tunables["World.DefaultStartingZoneID"]) ?? zones.get(zones.summary().lowestId ?? 0);
}
