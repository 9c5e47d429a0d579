import { died, killCredited } from "../combat/events.ts";
import { tunablesAt } from "../combat/state.ts";
import { oneOf, optional } from "../core/arguments.ts";
import { playerCommand } from "../core/command.ts";
import { regarding, verbUsed } from "../core/events.ts";
import { attempt, refuse } from "../core/faults.ts";
import { type Feature, on } from "../core/feature.ts";
import { send, tell } from "../core/outbox.ts";
import { spawnById, targetOf } from "../core/spawns.ts";
import { decay, fillCorpse, isLootable } from "./corpses.ts";
import { mayLoot, openLoot, takeLoot } from "./looting.ts";

const OPEN_HAND_ICON = 1;

export const loot: Feature = {
  name: "loot",
  commands: [
    playerCommand({
      name: "loot",
      aliases: ["lootcorpse"],
      summary: "Takes the coin of the corpse that you target, and shows its items, or takes them all.",
      args: { what: optional(oneOf("all")) },
      commits: true,
      run(world, player, { what }) {
        const corpse = targetOf(world, player) ?? refuse("Target a corpse first.");
        if (what === "all") takeLoot(world, player, corpse);
        else openLoot(world, player, corpse);
      },
    }),
  ],
  requests: {
    takeLoot(world, player, request) {
      const corpse = spawnById(world, request.corpse);
      if (!corpse || !isLootable(world, corpse)) send(world, player, { type: "lootClosed", corpse: request.corpse });
      takeLoot(world, player, corpse ?? refuse("That corpse has gone."), request.itemIds);
    },
  },
  listeners: [
    on(killCredited, (world, { victim, players }) => fillCorpse(world, victim, players)),
    on(died, (world, { victim }) => !world.components.Player[victim] && decay(world, victim)),
    on(regarding, (world, { viewer, spawn, regard }) => {
      if (!world.components.Dead[spawn] || world.components.Player[spawn]) return;
      const isOpen = mayLoot(world, viewer, spawn);
      regard.verbs = isOpen
        ? [{ label: "Loot", command: "loot", distance: tunablesAt(world, spawn)["Loot.LootRadius"] }]
        : [];
      regard.showCommandIcon = isOpen;
      regard.handIcon = isOpen ? OPEN_HAND_ICON : 0;
    }),
    on(verbUsed, (world, use) => {
      const { player, spawn } = use;
      if (use.handled || use.command.toLowerCase() !== "loot" || !world.components.Dead[spawn]) return;
      use.handled = true;
      const refused = (cause: string) => tell(world, player, cause, "refusal");
      attempt(world, "Looting", () => openLoot(world, player, spawn), refused);
    }),
  ],
};
