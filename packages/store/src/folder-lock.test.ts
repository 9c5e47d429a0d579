import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findHolder, lockDataFolder } from "./folder-lock.ts";

test.each([
  ["short", "data"],
  ["long", "d".repeat(150)],
])("of several that want a folder with a %s path, one holds it until it lets go", async (_, name) => {
  const parent = mkdtempSync(join(tmpdir(), "shardwright-"));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  const data = join(parent, name);
  const lock = () => lockDataFolder(data, (socket) => socket.destroy());
  const results = await Promise.allSettled([lock(), lock(), lock()]);
  const releases = results.flatMap(({ value }) => value ?? []);
  expect(releases).toHaveLength(1);
  expect(results.find(({ reason }) => reason).reason.message).toContain("in use by another");
  releases[0]();
  expect(await findHolder(data)).toBeUndefined();
});
