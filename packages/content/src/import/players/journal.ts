import type { CollectionEntry } from "@shardwright/schema/saves/collections";
import type { QuestsSave } from "@shardwright/schema/saves/quests";
import { timeOf } from "../columns.ts";
import type { Row } from "../sql/row.ts";

export function collectionsOf(started: readonly Row[], pieces: readonly Row[]): CollectionEntry[] {
  const ids = new Set([...started, ...pieces].map((row) => row.number("collection_id")));
  return [...ids].map((id) => {
    const isOfIt = (row: Row) => row.number("collection_id") === id;
    return {
      id,
      found: pieces.filter(isOfIt).map((row) => row.number("collection_item_id")),
      completed: started.find(isOfIt)?.flag("completed") ?? false,
    };
  });
}

export function questsOf(quests: readonly Row[], steps: readonly Row[]): QuestsSave {
  const save: QuestsSave = { active: [], completed: [] };
  for (const row of quests) {
    const id = row.number("quest_id");
    const acceptedAtMs = timeOf(row, "given_date") ?? 0;
    const completedAtMs = timeOf(row, "completed_date");
    if (completedAtMs !== undefined) {
      save.completed.push({ id, count: Math.max(1, row.number("complete_count")), completedAtMs });
      // A repeatable quest keeps its one row when it is taken again.
      if (acceptedAtMs <= completedAtMs) continue;
    }
    const own = steps.filter((step) => step.number("quest_id") === id);
    save.active.push({
      id,
      giver: row.number("quest_giver"),
      acceptedAtMs,
      steps: Object.fromEntries(own.map((step) => [step.number("step_id"), step.number("progress")])),
      flags: row.number("quest_flags"),
      tracked: row.flag("tracked"),
      hidden: row.flag("hidden"),
    });
  }
  return save;
}
