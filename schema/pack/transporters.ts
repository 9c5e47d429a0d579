import { z } from "zod";
import { flag, id, listOf, measure, name, oneOf, point, position, ref, releaseFlags, words } from "./fields.ts";
import { defineKind } from "./kind.ts";

/** No defaults here: what is left out passes down from the menu above (OB-6). */
const terms = z
  .strictObject({
    cost: z.int().min(0).describe("In copper."),
    minLevel: z.int().min(0).describe("The lowest level admitted; 0 is no limit."),
    maxLevel: z.int().min(0).describe("The highest level admitted; 0 is no limit."),
    classes: z.array(ref("classes")).describe("The classes admitted."),
    minStatus: z.int().min(0).describe("The admin status needed."),
    variable: z.string().describe("A variable that must be set."),
    event: ref("events").describe("An event that must be running."),
    test: z.string().describe("A function of the transporter's script that must return true."),
    quest: ref("quests").describe("A quest that the character must be on."),
    questStep: z.int().min(0).describe("The step of that quest."),
    questDone: ref("quests").describe("A quest that the character must have finished."),
    minClient: z.int().min(0).describe("The lowest client version."),
    maxClient: z.int().min(0).describe("The highest client version."),
  })
  .partial();

const trigger = point.extend({ zone: ref("zones").describe("Its zone."), radius: measure("In metres.", 5) });

const stop = z.strictObject({
  name: words("Shown in the menu."),
  type: oneOf(
    ["zone", "location", "generic", "flight", "forceZone"],
    "`zone` is in a menu, `location` fires at its trigger, `generic` at once; `forceZone` reloads even the same zone.",
  ),
  zone: ref("zones").optional().describe("Where it leads; if left out, the same zone."),
  at: position.optional().describe("Where in it; if left out, the safe point."),
  trigger: trigger.optional().describe("For `location`: where it fires."),
  message: words("Shown on leaving."),
  mapX: z.int().optional().describe("Its place on the travel map."),
  mapY: z.int().optional().describe("Its place on the travel map."),
  ...terms.shape,
  ...releaseFlags,
});
export type Destination = z.output<typeof stop> & { menu?: Destination[] };
type WrittenDestination = z.input<typeof stop> & { menu?: WrittenDestination[] };
const destination: z.ZodType<Destination, WrittenDestination> = stop.extend({
  menu: z
    .array(z.lazy(() => destination))
    .optional()
    .describe("Makes it a submenu of further destinations."),
});
export type TravelTerms = z.output<typeof terms>;

export const transporters = defineKind({
  noun: "transporter",
  description: "A list of places to travel to. Cost and conditions pass down its menus until overridden.",
  schema: z.strictObject({
    id,
    name: name.optional(),
    map: words("The client's travel map."),
    showPlayerCounts: flag("Shows how many players are at each destination."),
    showRecent: flag("Offers the character's last 10 destinations."),
    ...terms.shape,
    destinations: listOf(destination, "Its menu."),
  }),
  indexes: { triggerZone: (entry) => entry.destinations.flatMap(({ trigger }) => trigger?.zone ?? []) },
});
export type Transporter = z.output<typeof transporters.schema>;
