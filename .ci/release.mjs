// Installs the package outside the checkout, from its tarball and from git (the last commit), and serves a player.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run, serve } from "../test/support/process.mjs";

const root = join(import.meta.dirname, "..");
const scratch = mkdtempSync(join(tmpdir(), "shardwright-release-"));
const npm = (cwd, ...args) =>
  execFileSync("npm", [...args, "--loglevel=error"], { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

async function prove(name, source) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), "{}");
  npm(cwd, "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  const installed = { program: join(cwd, "node_modules/.bin/shardwright"), cwd };
  const server = await serve([], installed);
  try {
    const player = ["play", "--port", server.port, "--account", "ann", "--password", "secret", "--character", "Annika"];
    const { code, output } = await run(player, installed);
    assert.equal(code, 0, output);
    assert.match(output, /Harbourmaster Quill/, "The player must see the starter world's people.");
  } finally {
    const { code, output } = await server.stop();
    assert.equal(code, 0, output);
  }
  assert.match((await run(["backup"], installed)).output, /1 account and 1 character/);
  console.log(`ok    installed from ${name}, it serves and stores a player`);
}

try {
  const [{ filename }] = JSON.parse(npm(root, "pack", "--json", "--pack-destination", scratch));
  await prove("tarball", join(scratch, filename));
  await prove("git", `git+${pathToFileURL(root)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
