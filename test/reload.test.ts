import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkPacks, initPack } from "@shardwright/content";
import { starterWorld } from "@shardwright/starter-world";
import { spokenBy } from "@shardwright/systems/languages/knowledge";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { startTestServer } from "./support/server.ts";

const guide = readFileSync(join(import.meta.dirname, "../docs/designers.md"), "utf8");
const examples = new Map([...guide.matchAll(/```yaml\n# (\S+)\n(.*?)```/gs)].map(([, name, text]) => [name, text]));
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

let pack;
let server;
let designer;
const save = (name, text) => writeFileSync(join(pack, name), text);

beforeAll(async () => {
  pack = mkdtempSync(join(tmpdir(), "shardwright-guide-"));
  initPack(pack);
  server = await startTestServer({ pack: ["starter", pack], set: ["accounts.defaultRole=designer"] });
  designer = await server.enter("Delia");
  for (const [name, text] of examples) save(name, text);
  await eventually(() => expect(server.world.content.tunables.has("Player.MaxLevel")).toBe(true));
});

afterAll(async () => {
  await server?.stop();
  rmSync(pack, { recursive: true, force: true });
});

test("the designers' guide's examples are faultless, and enter the running world as they are saved", async () => {
  expect((await checkPacks([starterWorld, pack])).faults).toEqual([]);
  const { languages, channels, collections, spawns } = server.world.content;
  expect(languages.named("Sailors' Cant").id).toBe(100);
  expect([channels.named("Harbour").races, channels.named("Auction")]).toEqual([[9, 2], undefined]);
  expect(collections.named("Sea Glass").pieces).toEqual([9001, 9002]);
  expect(spawns.named("Watchman Tolliver")).toMatchObject({ level: 35, subtitle: "", look: { model: 134, size: 40 } });
  await designer.until(() => designer.view.spawn("Beachcomber Wren") && designer.view.spawn("a glint in the sand"));
});

test("the guide's language can be spoken, its channel joined and its sea glass gathered", async () => {
  const sailor = await server.enter("Sailor");
  const heard = [];
  sailor.listen((_, body) => heard.push(body.toString("latin1")));
  const hears = (text) => eventually(() => expect(heard.join()).toContain(text));
  sailor.command("/set_language Sailors' Cant");
  sailor.command("/joinchannel Harbour");
  sailor.command("/tellchannel Harbour Land ho");
  await hears("Land ho");
  expect(spokenBy(server.world, server.world.resources.players.byName.get("sailor"))).toBe(100);
  const glint = await sailor.until(() => sailor.view.spawn("a glint in the sand"));
  sailor.useVerb(glint, "gather");
  await hears("sea glass");
});

test("a broken file reaches the log and the designer, and once it is mended the moved NPC moves", async () => {
  const heard = [];
  designer.listen((_, body) => heard.push(body.toString("latin1")));
  const moved = examples.get("npc.yaml").replace("x: -11", "x: -15");
  const before = server.world.content;
  save("npc.yaml", moved.replace("collector:", "colector:"));
  const error = 'npc.yaml:6:5: error: spawn 9002, colector: unknown key; did you mean "collector"?';
  await eventually(() => expect(heard.join()).toContain(error));
  expect(server.errors.join()).toContain(error);
  expect(server.world.content).toBe(before);

  save("npc.yaml", moved);
  await designer.until(() => Math.abs(designer.view.spawn("Beachcomber Wren")?.at.x + 15) < 0.1);
  expect(designer.closeReason).toBeUndefined();
});
