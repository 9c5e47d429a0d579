import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { contentFrom, loadImporters } from "@shardwright/content";
import { hasShared, shared } from "@shardwright/schema/testing/recordings";
import { itemsOf } from "@shardwright/systems/items/holdings";
import { giveItem } from "@shardwright/systems/items/inventory";
import { createScenario, MEADOW } from "@shardwright/systems/testing/scenario";
import { afterAll, expect, test } from "vitest";

const TABLES = ["zones", "items", "collections", "collection_details", "collection_rewards"];
const BIG_BAG = 9_000_000;
const folder = mkdtempSync(join(tmpdir(), "shardwright-collections-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const dumpOf = (table) => new URL(`eq2emu/world/${table}.sql.gz`, shared);
/** Reads the dump apart from the import, so that a fault in the import shows. */
const rowsOf = (table, pattern) =>
  [
    ...gunzipSync(readFileSync(dumpOf(table)))
      .toString()
      .matchAll(pattern),
  ].map((row) => row.slice(1).map((value) => (Number.isNaN(Number(value)) ? value : Number(value))));

function collectionsInDump() {
  const items = new Set(rowsOf("items", /^\((\d+),/gm).flat());
  const pieces = rowsOf("collection_details", /^\(\d+,(\d+),(-?\d+),\d+\)/gm).filter(([, item]) => items.has(item));
  const rewards = rowsOf("collection_rewards", /^\(\d+,(\d+),'(\w+)','?(-?\d+)'?,(\d+)\)/gm);
  return rowsOf("collections", /^\((\d+),'/gm).map(([id]) => {
    const typed = (wanted) => rewards.filter(([collection, type]) => collection === id && type === wanted);
    const total = (type) => typed(type).reduce((sum, [, , value]) => sum + value, 0);
    const stacks = (type) => typed(type).flatMap(([, , item, count]) => (items.has(item) ? [[item, count || 1]] : []));
    const own = new Set(pieces.flatMap(([collection, item]) => (collection === id ? item : [])));
    return {
      id,
      pieces: [...own],
      coin: total("Coin"),
      xp: total("XP"),
      items: stacks("Item"),
      choices: stacks("Selectable"),
    };
  });
}

async function importedContent() {
  mkdirSync(join(folder, "dump"));
  for (const table of TABLES) copyFileSync(dumpOf(table), join(folder, "dump", `${table}.sql.gz`));
  await (await loadImporters()).importWorld({ dump: join(folder, "dump"), out: join(folder, "pack") });
  const additions = {
    zones: [{ ...MEADOW, id: 99_999 }],
    items: [{ id: BIG_BAG, name: "a big bag", bagSlots: 100 }],
    // So that all experience stays in one level, where it can be read.
    levels: [{ level: 2, xp: 1e12 }],
    startingItems: [{ id: 1, item: BIG_BAG }],
    spawns: [{ id: 1, name: "Perrin", collector: true }],
    placements: [{ id: 1, zone: 99_999, spawns: 1, x: 2 }],
  };
  return contentFrom(additions, { packs: [join(folder, "pack")] });
}

function totals(stacks) {
  const counts = {};
  for (const [item, count] of stacks) if (item !== BIG_BAG) counts[item] = (counts[item] ?? 0) + count;
  return counts;
}

test.skipIf(!hasShared)(
  "every collection of EQ2Emu's world that has pieces completes, with the dump's rewards (needs ../shared)",
  async () => {
    const scenario = createScenario({ content: await importedContent(), tunables: { "Items.AutomaticBagSlots": 100 } });
    const { world } = scenario;
    const all = collectionsInDump();
    const completable = all.filter(({ pieces }) => pieces.length > 0);
    expect([all.length, world.content.collections.size]).toEqual([553, 553]);
    expect(completable.length).toBeGreaterThan(500);

    for (const { id, pieces, coin, xp, items, choices } of completable) {
      const player = scenario.join({ zoneId: 99_999 });
      for (const item of pieces) giveItem(world, player.eid, item);
      for (const { itemId, uniqueId } of itemsOf(world, player.eid)) {
        const index = world.components.Inventory[player.eid].listing.indexOf(uniqueId);
        if (itemId !== BIG_BAG) player.inject({ type: "command", name: "collection_additem", rest: `${id} ${index}` });
      }
      scenario.until(() => itemsOf(world, player.eid).length === 1, 100);
      player.target(scenario.spawnsNamed("Perrin")[0]);
      player.command("/hail");
      player.request({ type: "dialogueChoice", dialogueId: player.take("dialogue")[0].dialogueId, choice: 0 });
      const [offer] = player.take("rewardOffer");
      const chosen = choices.slice(-1);
      player.command(`/accept_reward 0 ${chosen[0]?.[0] ?? 0}`);
      player.disconnect();

      const { parts } = scenario.store.characters.get(player.characterId);
      expect({
        collections: parts.collections.map((entry) => [entry.id, entry.completed]),
        coin: parts.coin ?? 0,
        xp: parts.progress.experience,
        items: totals(parts.items.map(({ itemId, count }) => [itemId, count])),
        choices: offer.choices.map(({ item, count }) => [item.id, count]),
      }).toEqual({ collections: [[id, true]], coin, xp, items: totals([...items, ...chosen]), choices });
    }
  },
);
