import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { importedPackOf, jsonLines, packOf, scratchFolder, writeFiles } from "../testing/packs.ts";
import { openContent } from "./open.ts";

const WORLD = "items: [{ id: 1, name: Rock, price: 2 }, { id: 2, name: Stick }]";
const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });

async function open(options) {
  const [changes, refusals] = [[], []];
  const live = await openContent({
    onChange: (_, changed) => changes.push(changed),
    onRefused: (report) => refusals.push(report),
    ...options,
  });
  onTestFinished(() => live.close());
  const edit = (...edits) => live.services.editContent({ edits: edits.map((each) => ({ kind: "items", ...each })) });
  return { live, changes, refusals, edit };
}

async function editable() {
  const sources = { packs: [packOf({ "a.yaml": WORLD })], localPack: join(scratchFolder(), "local") };
  return { ...sources, sources, ...(await open(sources)) };
}

test("a reload names just what changed, and keeps the definitions of untouched layers", async () => {
  const overlay = packOf({ "a.yaml": "items: [{ id: 1, price: 3 }, { id: 3, name: Leaf }, { id: 4, name: Bone }]" });
  const { live, changes } = await open({ packs: [packOf({ "a.yaml": WORLD }), overlay] });
  const before = live.content;
  writeFiles(overlay, { "a.yaml": "items: [{ name: Leaf, id: 3 }, { id: 5, name: Fern }]", "scripts/a.lua": "x = 1" });
  const outcome = await live.services.reloadContent();
  expect(outcome).toEqual({ ok: true, changes: { items: [1, 4, 5], scripts: ["a.lua"] } });
  expect([before.items.get(1).price, live.content.items.get(1).price]).toEqual([3, 2]);
  expect(live.content.items.get(2)).toBe(before.items.get(2));
  expect([live.packOf("items", 5), live.packOf("races", 1), live.packOf("items", 4)]).toEqual([overlay, "", undefined]);
  expect(await live.services.reloadContent()).toEqual({ ok: true, changes: {} });
  expect(changes).toEqual([outcome.changes]);
});

test("RE-4 a reload with one broken file changes nothing, and the mended one brings all of it", async () => {
  const packs = [packOf({ "a.yaml": WORLD }), packOf()];
  const { live, refusals } = await open({ packs, watch: true });
  writeFiles(packs[1], { "b.yaml": "items: [{ id: 2, prise: 1 }]" });
  writeFiles(packs[0], { "a.yaml": WORLD.replace("Rock", "Stone") });
  await eventually(() => expect(refusals.at(-1)?.faults).toMatchObject([{ file: join(packs[1], "b.yaml"), line: 1 }]));
  expect(live.content.items.get(1).name).toBe("Rock");
  expect(live.lastLoad).toMatchObject({ ok: false, errors: 1 });
  writeFiles(packs[1], { "b.yaml": "items: [{ id: 2, price: 1 }]" });
  await eventually(() => expect(live.content.items.list()).toMatchObject([{ name: "Stone" }, { price: 1 }]));
});

test("the watcher sees a save by rename, a new folder, a deletion and a replaced pack", async () => {
  const pack = packOf({ "a.yaml": WORLD });
  const { live } = await open({ packs: [pack], watch: true });
  const shows = (...names) =>
    eventually(() => expect(live.content.items.list().map(({ name }) => name)).toEqual(names));
  writeFiles(pack, { ".a.yaml.tmp": "items: [{ id: 1, name: Renamed }]" });
  renameSync(join(pack, ".a.yaml.tmp"), join(pack, "a.yaml"));
  await shows("Renamed");
  writeFiles(pack, { "new/deep/b.yaml": "items: [{ id: 2, name: Deep }]" });
  await shows("Renamed", "Deep");
  rmSync(join(pack, "new/deep/b.yaml"));
  await shows("Renamed");
  renameSync(pack, `${pack}.old`);
  renameSync(packOf({ "a.yaml": WORLD }), pack);
  await shows("Rock", "Stick");
  writeFiles(pack, { "a.yaml": "" });
  await shows();
});

test("a broken pack is refused at the start with its faults", async () => {
  const packs = [packOf({ "a.yaml": "merchants: [{ id: 1, items: [7] }]" })];
  await expect(openContent({ packs })).rejects.toThrow(/a.yaml:1:30: error: merchant 1, .*there is no item 7/);
});

test("RE-3 validation of one kind lists its faults alone", async () => {
  const files = {
    "merchants.jsonl": jsonLines([{ id: 1, items: [7] }]),
    "spawns.jsonl": jsonLines([{ id: 1, level: 0 }]),
  };
  const { live } = await open({ packs: [importedPackOf(files)] });
  expect(await live.services.validateContent({})).toMatchObject({ errors: 0, warnings: 2 });
  expect((await live.services.validateContent({ kind: "spawns" })).faults).toMatchObject([
    { message: "spawn 1, level: 0 is outside 1 to 100" },
  ]);
});

test("RE-1 add refuses a duplicate, update and remove an unknown id, and the rest survives a restart", async () => {
  const { live, edit, sources } = await editable();
  const refusal = async (each) => (await edit(each)).faults[0].message;
  expect(await refusal({ action: "add", entry: { id: 1, name: "Twin" } })).toBe("item 1: exists already");
  expect(await refusal({ action: "update", entry: { id: 9, price: 1 } })).toBe("item 9: does not exist");
  expect(await refusal({ action: "remove", id: 9 })).toBe("item 9: does not exist");

  await edit(
    { action: "add", entry: { id: 3, name: "null", description: "a: [b]\n# c" } },
    { action: "remove", id: 2 },
  );
  await edit({ action: "update", entry: { id: 1, tier: 4 } }, { action: "update", entry: { id: 1, weight: 5 } });
  expect(live.content.items.get(1)).toMatchObject({ name: "Rock", price: 2, tier: 4, weight: 5 });
  expect(await edit({ action: "upsert", entry: { id: 1, name: "Pebble" } })).toEqual({
    ok: true,
    changes: { items: [1] },
  });
  expect((await open(sources)).live.content.items.list()).toMatchObject([
    { id: 1, name: "Pebble", price: 0, tier: 1 },
    { id: 3, name: "null", description: "a: [b]\n# c" },
  ]);

  await edit({ action: "clear" }, { action: "add", entry: { id: 2, name: "Only" } });
  expect(live.content.items.ids()).toEqual([2]);
  await edit({ action: "remove", id: 2 });
  expect((await open(sources)).live.content.items.size).toBe(0);
});

test("reverting an edit shows the entry beneath again", async () => {
  const { live, edit } = await editable();
  await edit({ action: "update", entry: { id: 1, price: 9 } }, { action: "remove", id: 2 });
  await edit({ action: "revert", id: 1 }, { action: "revert", id: 2 });
  expect(live.content.items.list()).toMatchObject([{ price: 2 }, { name: "Stick" }]);
  expect((await edit({ action: "revert", id: 1 })).faults).toMatchObject([{ message: "item 1: has not been edited" }]);
});

test("RE-4 a batch with one bad edit writes and changes nothing", async () => {
  const { live, edit, localPack } = await editable();
  const outcome = await edit({ action: "remove", id: 2 }, { action: "update", entry: { id: 1, price: -1 } });
  expect(outcome).toMatchObject({ ok: false, faults: [{ message: "item 1, price: must be at least 0" }] });
  expect([live.content.items.size, existsSync(localPack)]).toEqual([2, false]);
});

test("RE-4 an edit that cannot be stored is undone", async () => {
  const { live, edit, localPack } = await editable();
  mkdirSync(join(localPack, `.edits.yaml.${process.pid}`), { recursive: true });
  expect(await edit({ action: "remove", id: 2 })).toMatchObject({ ok: false, errors: 1 });
  expect(live.content.items.has(2)).toBe(true);
});

test("edits keep what a designer wrote in the local pack, and those made at once all arrive", async () => {
  const { live, edit, localPack } = await editable();
  writeFiles(localPack, { "edits.yaml": "# Ask Mira first.\nchannels:\n  - { id: 1, name: Ops, password: 0123 }\n" });
  await Promise.all([5, 6, 7].map((id) => edit({ action: "add", entry: { id, name: `Gem ${id}` } })));
  await edit({ action: "update", kind: "channels", entry: { id: 1, minLevel: 3 } });
  expect(live.content.items.ids()).toEqual([1, 2, 5, 6, 7]);
  expect(live.content.channels.get(1)).toMatchObject({ password: "0123", minLevel: 3 });
  expect(readFileSync(join(localPack, "edits.yaml"), "utf8")).toContain("# Ask Mira first.");
});

test("staff edits are never pointed at a pack that an import replaces, or at one that is served already", async () => {
  await expect(openContent({ packs: [], localPack: importedPackOf() })).rejects.toThrow("an import would wipe");
  const pack = packOf();
  await expect(openContent({ packs: [pack], localPack: `${pack}/.` })).rejects.toThrow("a folder of its own");
});

test("a local pack within another pack is read once, and last", async () => {
  const pack = packOf({ "a.yaml": WORLD });
  const sources = { packs: [pack], localPack: join(pack, "staff") };
  await (await open(sources)).edit({ action: "update", entry: { id: 1, price: 9 } });
  expect((await open(sources)).live.content.items.get(1).price).toBe(9);
  expect((await open({ packs: [pack] })).live.content.items.get(1).price).toBe(2);
});

test("an edit of an entry that has left its pack blocks nothing, and holds again when the entry returns", async () => {
  const { live, edit, packs } = await editable();
  await edit({ action: "update", entry: { id: 1, tier: 4 } });
  writeFiles(packs[0], { "a.yaml": "" });
  expect(await live.services.reloadContent()).toEqual({ ok: true, changes: { items: [1, 2] } });
  expect(live.lastLoad.faults).toMatchObject([{ message: "item 1: is to be changed, but no earlier pack has it" }]);
  writeFiles(packs[0], { "a.yaml": WORLD });
  await live.services.reloadContent();
  expect(live.content.items.get(1)).toMatchObject({ name: "Rock", tier: 4 });
});
