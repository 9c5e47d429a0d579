import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { contentFrom } from "../content-from.ts";
import { faultsOf, packOf, scratchFolder } from "../testing/packs.ts";
import { LIMITS } from "./limits.ts";

const CLEAN = "items:\n  - id: 7\n    name: Café’s key\n    type: bauble\n    usable: true\n    stackSize: 20\n";
const LINE = '{"id":7,"name":"Café’s key","type":"bauble","usable":true,"stackSize":20}\n';
const ITEM = { id: 7, name: "Café’s key", type: "bauble", usable: true, stackSize: 20 };

test.each([
  ["a byte-order mark", { "a.yaml": `\uFEFF${CLEAN}` }],
  ["UTF-16", { "a.yaml": iconv.encode(CLEAN, "utf-16le", { addBOM: true }) }],
  ["big-endian UTF-16 without a mark", { "a.yaml": iconv.encode(CLEAN, "utf-16be") }],
  ["Windows-1252", { "a.yaml": iconv.encode(CLEAN, "windows-1252") }],
  [
    "one Windows-1252 letter among UTF-8",
    { "a.yaml": Buffer.from(Buffer.from(CLEAN).toString("latin1").replace("Ã©", "é"), "latin1") },
  ],
  ["accents stored apart", { "items.jsonl": LINE.normalize("NFD") }],
  ["no-break spaces from a web page", { "a.yaml": CLEAN.replace(/ (?!key)/g, "\u00a0") }],
  ["CRLF", { "a.yaml": CLEAN.replaceAll("\n", "\r\n") }],
  [".YML in a subfolder", { "Things/A.YML": CLEAN }],
  ["other letter case", { "a.yaml": CLEAN.replace("items", "Items").replace("id", "ID").replace("bauble", "Bauble") }],
  ["snake case", { "a.yaml": CLEAN.replace("stackSize", "stack_size") }],
  ["numbers in quotes, and yes", { "a.yaml": CLEAN.replace(/\d+/g, '"$&"').replace("true", "Yes") }],
  ["several documents", { "a.yaml": `zones:\n---\n${CLEAN}` }],
  ["empty files beside it", { "a.yaml": CLEAN, "b.yaml": "", "c.yaml": "# nothing\n", "items.jsonl": "" }],
  [
    "editors' files beside it",
    { "a.yaml": CLEAN, "a.yaml~": CLEAN, ".#a.yaml": "[", "~$a.yaml": "[", ".git/x.yaml": "[" },
  ],
  ["JSON Lines with a mark, CRLF and blank lines", { "Items.2.JSONL": `\uFEFF\r\n${LINE.replace("\n", "\r\n")}\r\n` }],
  ["JSON Lines with numbers in quotes", { "items.jsonl": LINE.replace(/\d+/g, '"$&"') }],
])("a file with %s reads as a clean one", (_, files) => {
  expect(contentFrom({}, { packs: [packOf(files)] }).items.list()).toMatchObject([ITEM]);
});

test("text that looks like a number or a switch stays as it was typed", () => {
  const pack = packOf({ "a.yaml": "channels: [{ id: 1, name: no, password: 0123 }]" });
  expect(contentFrom({}, { packs: [pack] }).channels.get(1)).toMatchObject({ name: "no", password: "0123" });
});

test("scripts are found under any spelling of their folder, and a link back into the pack is not followed", () => {
  const pack = packOf({ "Scripts/Zone/A.LUA": "\uFEFFx = 1\r\n" });
  symlinkSync(pack, join(pack, "again"));
  expect(contentFrom({}, { packs: [pack] }).scripts.list()).toEqual([{ path: "Zone/A.LUA", source: "x = 1\n" }]);
});

const laughs = Array.from({ length: 9 }, (_, n) => `k${n + 1}: &k${n + 1} [${Array(9).fill(`*k${n}`)}]`).join("\n");

test.each([
  [{ "a.yaml": "items:\n\t- id: 1" }, "a.yaml:2:1: error: YAML is indented with spaces, and this line has a tab"],
  [{ "a.yaml": "items:\n  - name: 'x" }, "a.yaml:2:13: error: not valid YAML"],
  [{ "a.yaml": "- id: 1" }, "holds kinds as its top-level keys"],
  [{ "a.yaml": "items:\n  id: 1" }, "a.yaml:2:3: error: `items` must be a list"],
  [{ "a.yaml": "items: [{ id: 1, name: x, price: '1,000' }]" }, 'price: must be a number, not "1,000"'],
  [{ "a.yaml": "items: [{ id: 1, name: x, __proto__: { price: 1 } }]" }, "__proto__: unknown key"],
  [{ "a.yaml": Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 8]) }, "this is not a text file"],
  [{ "items.jsonl": "version https://git-lfs.github.com/spec/v1\n" }, "Git LFS pointer"],
  [{ "items.jsonl": LINE + LINE.slice(0, 20) }, "items.jsonl:2:1: error: the file may be cut off"],
  [{ "items.jsonl": `[\n${LINE},${LINE}]` }, "this is a JSON list"],
  [{ "a.yaml": iconv.encode("titles: [{ id: 1, name: Смелый }]", "cp1251") }, "warning: is not UTF-8"],
  [{ "item.jsonl": LINE }, 'did you mean "items"?'],
  [{ "a.yaml.txt": CLEAN }, "a.yaml.txt: warning: is not read"],
  [{ "a.yaml": `items: ${"[".repeat(100_000)}` }, "nests more than 32 levels deep"],
  [{ "a.yaml": `items:\n${"- ".repeat(5000)}x` }, "nests more than 32 levels deep"],
  [{ "a.yaml": "items: &self [*self]" }, "nests more than 32 levels deep"],
  [{ "items.jsonl": `${"[".repeat(9000)}${"]".repeat(9000)}\n` }, "nests more than 32 levels deep"],
  [{ "a.yaml": `k0: &k0 x\n${laughs}` }, "its aliases expand more than 1000 times"],
  [{ "pack.yaml": "format: 2\nnovelty: 1" }, "it is in pack format 2, and this Shardwright reads up to 1"],
  [{ "pack.yaml": "name: x" }, "pack.yaml: format is missing"],
])("a file that cannot be read gets one message that names the cause: %#", async (files, message) => {
  expect(await faultsOf(packOf(files))).toEqual([expect.stringContaining(message)]);
});

test("a file beyond the size limit, a missing folder and a folder without a manifest are named as such", async () => {
  const pack = packOf({ "a.yaml": "" });
  truncateSync(join(pack, "a.yaml"), LIMITS.yamlBytes + 1);
  expect(await faultsOf(pack)).toEqual([
    "a.yaml: error: is larger than the limit of 2 MiB; split it, or use JSON Lines",
  ]);
  expect(await faultsOf(join(pack, "nowhere"))).toEqual(["PACK: error: there is no such folder"]);
  expect(await faultsOf(scratchFolder())).toEqual([expect.stringContaining("it has no pack.yaml")]);
});
