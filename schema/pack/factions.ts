import { z } from "zod";
import { id, listOf, name, ref, whole, words } from "./fields.ts";
import { defineKind } from "./kind.ts";

export const factions = defineKind({
  noun: "faction",
  description: "A side that NPCs are on. Faction 1 is hostile to all; up to 10, standings are fixed.",
  schema: z.strictObject({
    id,
    name,
    type: words("Its heading in the client's window."),
    description: words("Shown there."),
    standing: whole("A new character's standing, from -50,000 to 50,000."),
    loss: whole("The standing lost for killing a member."),
    gain: whole("The standing gained for killing an enemy."),
    friends: listOf(ref("factions"), "Its allies."),
    enemies: listOf(ref("factions"), "Those that it fights."),
  }),
});
export type Faction = z.output<typeof factions.schema>;
