import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const importing = (specifier) => `import { a } from ${JSON.stringify(specifier)};`;

test("the check of imports names each file that breaks the layers, and no other", () => {
  const faulty = {
    "schema/up.ts": importing("@shardwright/systems/core/feature"),
    "packages/store/src/sideways.ts": importing("@shardwright/gateway"),
    "packages/server/src/reach.ts": importing("../../store/src/store.ts"),
    "systems/files.ts": importing("node:fs"),
    "systems/clock.ts": "export const now = Date.now();",
    "systems/dice.ts": "export const roll = Math.random();",
  };
  const sound = {
    "systems/down.ts": importing("@shardwright/schema/tick"),
    "systems/chat/chat.test.ts": importing("@shardwright/content"),
  };
  const root = mkdtempSync(join(tmpdir(), "shardwright-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries({ ...faulty, ...sound })) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  const script = join(import.meta.dirname, "../.ci/check-imports.mjs");
  const { status, stdout } = spawnSync(process.execPath, [script, root], { encoding: "utf8" });
  expect(status).toBe(1);
  expect(stdout.match(/^\S+\.ts/gm).sort()).toEqual(Object.keys(faulty).sort());
});
