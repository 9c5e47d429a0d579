import { z } from "zod";
import { count, flag, id, levelLimits, listOf, name, oneOf, position, real, ref, scriptRef, words } from "./fields.ts";
import { defineKind } from "./kind.ts";

const revivePoint = position.extend({
  name: words("Shown in the revive window."),
  zone: ref("zones").optional().describe("Where it lies, if in another zone."),
  always: flag("Is offered however far away it is."),
});

export const zones = defineKind({
  noun: "zone",
  description: "A place that players can enter.",
  schema: z.strictObject({
    id,
    name,
    file: z.string().describe("The client's terrain file, such as `tutorial_island02`."),
    description: words("The name that players see."),
    skyFile: words("The client's sky file, if not the terrain's own."),
    motd: words("Said to each player who enters."),
    type: words("Indoor, Outdoor, City and the like."),
    safePoint: position.prefault({}).describe("Where a character arrives when no other place is given."),
    underworld: real("A character who falls below this height returns to the safe point.", -1_000_000),
    revivePoints: listOf(revivePoint, "Where the dead may revive; with none, the safe point."),
    instance: oneOf(["none", "solo", "group", "raid"], "Who shares a private copy; `none` is one copy for all."),
    xpModifier: real("Extra experience, in percent."),
    ...levelLimits,
    minStatus: count("The admin status needed to enter."),
    expansion: count("The expansion that brought the zone."),
    alwaysLoaded: flag("Stays awake when empty."),
    city: flag("Counts as a city."),
    weather: flag("Has weather."),
    canBind: flag("Characters may bind here.", true),
    canGate: flag("Characters may recall from here.", true),
    canEvac: flag("Characters may evacuate here.", true),
    ruleSet: ref("ruleSets").optional().describe("Tunables that differ in this zone."),
    script: scriptRef,
  }),
  indexes: { file: (zone) => zone.file },
});
export type Zone = z.output<typeof zones.schema>;
