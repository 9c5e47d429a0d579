import { BAG, HERB, ITEMS, RING, SHIELD, SWORD, withGoods } from "../../items/testing/goods.ts";
import { progressOf } from "../progress.ts";

export const [COCKLE, WHELK, FEATHER] = [20, 21, 22];
export const [SHELLS, FINDS] = [1, 2];

const PIECES = ["a cockle", "a whelk", "a feather"].map((name, at) => ({ id: COCKLE + at, name, stackSize: 20 }));
const REWARDS = {
  coin: 10_203,
  xp: 700,
  items: [{ item: BAG, count: 0 }, { item: HERB, count: 3 }, { item: 999 }],
  choices: [{ item: RING }, { item: SHIELD }],
};
export const COLLECTIONS = [
  { id: SHELLS, name: "Shells", category: "Shore", pieces: [WHELK, COCKLE], rewards: REWARDS },
  {
    id: FINDS,
    name: "Beach finds",
    category: "Odd",
    level: 30,
    pieces: [COCKLE, FEATHER],
    rewards: { items: [{ item: SWORD }] },
  },
];

/** Ann beside a collector called Perrin. */
export function atCollector({ collections = COLLECTIONS, pack = {}, ...options } = {}) {
  const common = {
    spawns: [{ id: 1, name: "Perrin", collector: true }],
    placements: [{ id: 1, zone: 1, spawns: 1, x: 2 }],
    ...pack,
  };
  const scene = withGoods({ ...options, pack: { ...common, items: PIECES, collections } });
  const { ann, world, summon, indexOf } = scene;
  function add(collectionId, ...itemIds) {
    const answers = itemIds.map((itemId) => {
      summon(itemId);
      return ann.command(`/collection_additem ${collectionId} ${indexOf(itemId)}`);
    });
    return answers.join("\n");
  }
  function hail() {
    ann.target(scene.spawnsNamed("Perrin")[0]);
    ann.command("/hail");
    return ann.take("dialogue").at(-1);
  }
  return {
    ...scene,
    add,
    hail,
    handIn: () => ann.request({ type: "dialogueChoice", dialogueId: hail().dialogueId, choice: 0 }),
    progress: (id) => progressOf(world, ann.eid, world.content.collections.get(id)),
    redefine: (next) => scene.reload({ ...common, items: [...ITEMS, ...PIECES], collections: next }),
  };
}
