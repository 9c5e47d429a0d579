import { createScenario } from "../../testing/scenario.ts";
import { itemsOf } from "../holdings.ts";

export const [BAG, SWORD, AXE, SHIELD, RING, HERB, RELIC, TOKEN] = [1, 2, 3, 4, 5, 6, 7, 8];

export const ITEMS = [
  { id: BAG, name: "a bag", type: "bag", bagSlots: 4, price: 10 },
  {
    id: SWORD,
    name: "a sword",
    type: "weapon",
    slots: [0, 1],
    price: 100,
    weight: 30,
    look: { model: 77 },
    stats: { sta: 10 },
    weapon: { minDamage: 5, maxDamage: 9 },
  },
  { id: AXE, name: "a great axe", type: "weapon", slots: [0], level: 5, price: 300, weapon: { wield: "twoHanded" } },
  { id: SHIELD, name: "a shield", type: "shield", slots: [1], classes: ["Fighter"], price: 40 },
  { id: RING, name: "a ring", slots: [9, 10], flags: ["attuneable"], price: 500 },
  { id: HERB, name: "a herb", stackSize: 20, price: 3 },
  { id: RELIC, name: "a relic", flags: ["lore", "noValue", "noDestroy"], usable: true },
  { id: TOKEN, name: "a token", stackSize: 100 },
];

/** A world that has the items above, and an admin called Ann in it. */
export function withGoods({ pack = {}, ann: fields = {}, ...options } = {}) {
  const scenario = createScenario({ ...options, pack: { ...pack, items: [...ITEMS, ...(pack.items ?? [])] } });
  const { world } = scenario;
  const ann = scenario.join({ name: "Ann", status: 200, ...fields });
  const held = (itemId) => itemsOf(world, ann.eid).find((item) => item.itemId === itemId);
  return {
    ...scenario,
    ann,
    held,
    summon: (...specs) => specs.map((spec) => ann.command(`/summonitem ${spec}`)),
    indexOf: (itemId) => world.components.Inventory[ann.eid].listing.indexOf(held(itemId).uniqueId),
    stored: () => scenario.store.characters.get(ann.characterId),
  };
}
