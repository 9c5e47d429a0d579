import type { CollectionEntry, CollectorStanding } from "@shardwright/schema/saves/collections";
import { table } from "./table.ts";

export const createCollectionComponents = () => ({
  /** By collection id, including ones that no pack defines at present. */
  Collections: table<Map<number, Readonly<CollectionEntry>>>(),
});

export const createCollectionResources = () => ({
  /** By character id, online or not. */
  collectors: new Map<number, CollectorStanding>(),
});
