import { historyPart, storedValue, variablesPart } from "@shardwright/schema/saves/variables";
import { loadRecords } from "@shardwright/schema/services/storage";
import { z } from "zod";
import { ask } from "../core/ask.ts";
import { attach, read } from "../core/entities.ts";
import { worldStarted } from "../core/events.ts";
import { type Feature, on, storedPart } from "../core/feature.ts";
import type { World } from "../core/world.ts";
import { judgingTerm } from "../objects/travel-terms.ts";
import { ownedBy, sharingListeners } from "./sharing.ts";
import { SCOPES, variableOf } from "./variables.ts";

const recordKey = z.tuple([z.string(), z.string()]);
const recordData = z.object({ value: storedValue });
const UNSET: readonly unknown[] = [undefined, false, 0, "", "0"];

function loadShared(world: World): void {
  ask(world, loadRecords, { kind: variablesPart.name }, (records) => {
    for (const { key, data } of records) {
      const [owner, name] = recordKey.parse(JSON.parse(key));
      ownedBy(world.resources.variables.saved, owner).set(name, recordData.parse(data).value);
    }
  });
}

export const variables: Feature = {
  name: "variables",
  parts: [
    storedPart(variablesPart, {
      load: (world, player, pairs) => void attach(world, player, world.components.SavedVariables, new Map(pairs)),
      save: (world, player) => [...read(world.components.SavedVariables, player)],
    }),
    storedPart(historyPart, {
      load: (world, player, pairs) => void attach(world, player, world.components.History, new Map(pairs)),
      save: (world, player) =>
        [...read(world.components.History, player)].map(([id, [first, second]]): [number, [number, number]] => [
          id,
          [first, second],
        ]),
    }),
  ],
  listeners: [
    ...sharingListeners,
    on(worldStarted, loadShared),
    on(judgingTerm, (world, judged) => {
      const { player, term, terms } = judged;
      if (term !== "variable") return;
      judged.met = SCOPES.some((scope) => !UNSET.includes(variableOf(world, scope, player, terms.variable ?? "")));
    }),
  ],
};
