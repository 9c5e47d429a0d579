import { createCodecs, unpackInto } from "@shardwright/codec";
import { inventoryItem } from "@shardwright/schema/layouts/inventory";
import { itemWeapon } from "@shardwright/schema/layouts/items";
import { characterSheet } from "@shardwright/schema/layouts/sheet";
import { dialects } from "@shardwright/schema/opcodes";
import { STATS } from "@shardwright/schema/pack/fields";
import { items } from "@shardwright/schema/pack/items";
import { hasShared, readRecording } from "@shardwright/schema/testing/recordings";
import { describe, expect, test } from "vitest";
import { characterWire } from "./character.ts";
import { itemsWire } from "./items.ts";

const codecFor = createCodecs(dialects);
const define = (fields) => items.schema.parse({ id: 1, name: "a thing", ...fields });
const TYPES = items.schema.shape.type.unwrap().options;

function clientOf(version) {
  const [states, sent] = [new Map(), []];
  const state = (create) => states.get(create) ?? states.set(create, create(client)).get(create);
  const client = { codec: codecFor(version), state, sent, send: (packet) => sent.push(packet) };
  return client;
}

function examined(codec, description) {
  const { opcode, body } = itemsWire.encode.itemDescription({ description, opensWindow: false }, codec);
  return codec.unwrap(opcode, body).body;
}

/** The bag list as the client holds it after these packets. */
function bagsAfter(codec, packets) {
  const size = codec.sizeOf(inventoryItem);
  const block = Buffer.alloc(size * 100);
  for (const { body } of packets) unpackInto(block.subarray(0, size * body.readUInt16LE(0)), body, 6);
  const length = packets.at(-1).body.readUInt16LE(0);
  return Array.from({ length }, (_, at) => codec.read(inventoryItem, block.subarray(at * size)));
}

const listed = (uniqueId, fields) => ({
  ...define({}),
  itemId: 1,
  count: 1,
  container: "carried",
  slot: 0,
  uniqueId,
  ...fields,
});

describe.each([546, 561, 60114])("client %i", (version) => {
  const codec = codecFor(version);

  test.skipIf(!hasShared)("an examined item and a reward are EQ2Emu's, byte for byte (needs ../shared)", () => {
    const recording = readRecording(version).filter(({ player }) => player === "ann");
    const bodyOf = (pattern) => recording.find(({ name }) => pattern.test(name)).body;
    const item = define({ id: 2871, name: "collectible 2871", icon: 172, stackSize: 20, collectable: true });
    const uniqueId = bodyOf(/ExamineInfoRequest/).readUInt32LE(1);
    expect(examined(codec, { item, count: 1, uniqueId }).toString("hex")).toBe(bodyOf(/EqExamineInfo/).toString("hex"));
    const window = { title: "Quest Reward!", name: "Antlers", description: "Shard of Love", level: 55, choices: [] };
    const offer = { ...window, coin: 1_000_000, experience: 550, items: [{ item, count: 1 }] };
    expect(itemsWire.encode.rewardOffer(offer, codec).body.toString("hex")).toBe(bodyOf(/Reward/).toString("hex"));
  });

  test("every type of item can be examined", () => {
    const teaches = { id: 5, name: "Kick", description: "", icon: 1, backdrop: 2 };
    for (const type of TYPES) {
      const item = define({ type, name: `some ${type}`, weapon: {}, stats: { str: 1, heat: 2, health: 300 } });
      expect(examined(codec, { item, count: 1, teaches }).includes(item.name), type).toBe(true);
    }
    const weapon = { minDamage: 4, maxDamage: 200, delaySeconds: 1.6, wield: "twoHanded" };
    const item = define({ type: "weapon", weapon, slots: [16], level: 3, classes: [3, 52], stats: { sta: 7 } });
    expect(codec.read(itemWeapon, examined(codec, { item, count: 1 }))).toMatchObject({
      ...{ damageLow1: 4, damageHigh1: 200, delay: 16, wieldType: 4, footer: { name: "a thing" } },
      header: {
        info: {
          statList: [{ statType: 0, statSubtype: 1, value: 7 }],
          slotList: [{ slot: version > 561 ? 16 : 15 }],
          classList: [{ adventureClass: 3, level: 30 }, { tradeskillClass: 8 }],
        },
      },
    });
  });

  test("the bag list follows each change, never shrinks, and is not sent again unchanged", () => {
    const client = clientOf(version);
    const send = (message) => itemsWire.encodeEach.inventory(message, client);
    const many = Array.from({ length: 25 }, (_, at) => listed(100 + at));
    const packets = send({ items: many, firstOverflow: listed(7, { container: "overflow" }) });
    expect(packets[0].body.readUInt16LE(0)).toBe(version > 561 ? 25 : 20);
    expect(bagsAfter(codec, packets).at(-1)).toMatchObject({ uniqueId: 7, invSlotId: 2 ** 32 - 2, index: 0xffff });
    packets.push(...send({ items: many.with(3, null) }));
    const bags = bagsAfter(codec, packets);
    expect(bags.map(({ uniqueId }) => uniqueId)).toEqual([...many.map(({ uniqueId }) => uniqueId).with(3, 0), 0]);
    expect(send({ items: many.with(3, null) })).toEqual([]);
    const asked = version > 561 ? [2, 23] : [253, bags[23].index];
    expect(asked.map((index) => itemsWire.commands.info(`inventory ${index}`, client))).toEqual([
      "inventory 2",
      "inventory 23",
    ]);
  });

  test("commands name worn slots by the packs' numbers", () => {
    const rewrite = (rest) => itemsWire.commands.inventory(rest, clientOf(version));
    const ranged = version > 561 ? 16 : 15;
    const typed = [`equip 15 ${ranged}`, `unequip ${ranged} 0 15`, "move 15 15 0 0", "equip 1 255", "unequip x"];
    expect(typed.map(rewrite)).toEqual([
      "equip 15 16",
      "unequip 16 0 15",
      "move 15 15 0 0",
      "equip 1 255",
      "unequip x",
    ]);
  });

  test("CL-1: the sheet has a tradeskill class as its id less 44, and keeps vitals that came before it", () => {
    const client = clientOf(version);
    const stats = Object.fromEntries(STATS.map((stat) => [stat, 50]));
    const track = (classPath) => ({ classPath, level: 3, experience: 1, needed: 4 });
    const tracks = { adventure: track([1, 2, 3]), tradeskill: track([45, 50, 52]) };
    const sheet = { name: "Ann", ...tracks, coin: 4_030_201, stats, baseStats: stats, weapons: {} };
    characterWire.encodeEach.vitals({ health: 7, power: 8 }, client);
    characterWire.encodeEach.sheet({ sheet }, client);
    characterWire.encodeEach.sheet({ sheet }, client);
    expect(client.sent).toHaveLength(1);
    const block = Buffer.alloc(codec.sizeOf(characterSheet));
    unpackInto(block, client.sent[0].body, 4);
    expect(codec.read(characterSheet, block)).toMatchObject({
      ...{ class3: 3, tradeskillClass1: 1, tradeskillClass3: 8, currentHp: 7, maxHp: 50, strBase: 50 },
      ...{ coinsCopper: 1, coinsSilver: 2, coinsGold: 3, coinsPlat: 4 },
    });
    for (let times = 0; times < 2; times++) characterWire.encodeEach.vitals({ health: 300, power: 0 }, client);
    characterWire.encodeEach.sheet({ sheet: { ...sheet, coin: 9 } }, client);
    expect(client.sent).toHaveLength(3);
    for (const { body } of client.sent.slice(1)) expect(unpackInto(block, body, 4)).toBe(body.length);
    expect(codec.read(characterSheet, block)).toMatchObject({
      currentHp: 300,
      currentPower: 0,
      maxHp: 50,
      coinsCopper: 9,
    });
  });
});
