import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { createBot } from "@shardwright/bot";
import { createAccount, importPlayers } from "@shardwright/schema/services/accounts";
import { peekCharacter } from "@shardwright/schema/services/storage";
import { loadConfig, workerFile } from "@shardwright/server";
import { borrowStore } from "@shardwright/store";
import { hasPostgres, startPostgres } from "@shardwright/store/testing";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { FREE_PORTS, run, serve, start } from "./support/process.mjs";

const patiently = { timeout: 50_000, interval: 20 };
const hasPrlimit = spawnSync("prlimit", ["--version"]).status === 0;
const oneLine = (text) => ({ code: 1, output: expect.stringMatching(new RegExp(`^error: .*${text}.*\n$`)) });

describe("an operator's data folder", () => {
  const data = mkdtempSync(join(tmpdir(), "shardwright-"));
  const command = (...args) => run([...args, "--data", data]);
  const borrow = (use) => borrowStore({ ...loadConfig({ data }), workerFile: workerFile("store") }, use);
  const automatic = () => readdirSync(join(data, "backups")).filter((name) => /^auto-.*gz$/.test(name));
  let server;

  function bot() {
    const made = createBot({ port: Number(server.port) });
    onTestFinished(() => made.drop());
    return made;
  }

  beforeAll(async () => {
    // Every test below runs on what a kill during the first start left behind.
    const first = start(["serve", ...FREE_PORTS, "--data", data]);
    await vi.waitUntil(() => existsSync(join(data, "database.new/PG_VERSION")), patiently);
    await first.stop("SIGKILL");
    server = await serve(["--data", data, "--set", "backups.keep=2", "--set", "backups.everyMinutes=0.01"]);
  });
  afterAll(async () => {
    await server?.stop("SIGKILL");
    rmSync(data, { recursive: true });
  });

  test("a second server is refused, and so are a restore and a mistyped name", async () => {
    const refusals = await Promise.all([
      command("serve", ...FREE_PORTS),
      command("restore", import.meta.filename),
      command("account", "role", "nobody", "admin"),
      run(["backup", "--data", join(data, "typo")]),
    ]);
    const causes = ["in use by another", "in use by another", "no account named", "no database in"];
    expect(refusals).toEqual(causes.map(oneLine));
  });

  test("accounts are managed while it serves, and a ban takes effect at once", async () => {
    expect((await run(["account", "create", "ann", "--data", data], { input: "piped\n" })).code).toBe(0);
    const ann = bot();
    await ann.enter("Annika", "ann", "piped");
    expect((await command("account", "ban", "ann")).code).toBe(0);
    await ann.until(() => ann.closeReason);
    await expect(bot().login("ann", "piped")).rejects.toThrow();
    await Promise.all([command("account", "unban", "ann"), command("account", "password", "ann", "--password", "new")]);
    await bot().login("ann", "new");
  });

  test("automatic backups are taken, and rotate", async () => {
    await expect.poll(() => existsSync(join(data, "backups")) && automatic().length, patiently).toBe(2);
    const earlier = automatic();
    await expect.poll(() => automatic().map((name) => earlier.includes(name)), patiently).toEqual([false, false]);
  });

  test.skipIf(!hasPrlimit)(
    "when the disk takes no more, a write is refused, and works once it does again",
    async () => {
      const limitFiles = (bytes) => spawnSync("prlimit", [`--pid=${server.pid}`, `--fsize=${bytes}:`]);
      const [, origin] = await server.printed(/Console: +(http:[^?]+)\?/);
      const health = () => fetch(`${origin}health`).then(async (reply) => [reply.status, (await reply.json()).problem]);
      onTestFinished(() => limitFiles("unlimited"));
      expect(limitFiles(0).status).toBe(0);
      expect(await command("account", "create", "bert", "--password", "x")).toEqual(oneLine("unavailable"));
      await expect.poll(health, patiently).toEqual([503, expect.stringContaining("The database is away")]);
      limitFiles("unlimited");
      await expect.poll(health, patiently).toEqual([200, undefined]);
      await server.printed(/The database is back/);
      expect(
        await borrow((call) => call(createAccount, { name: "bert", passwordHash: "h", status: 0 })),
      ).not.toBeNull();
      expect(await health()).toEqual([200, undefined]);
    },
  );

  test("a kill during a backup leaves no half of one, frees the folder, and loses nothing", async () => {
    const parts = { ballast: randomBytes(2 ** 20).toString("base64") };
    const card = { race: 9, gender: 1, classId: 3, level: 1, zoneId: 1, deity: 0, startingCity: 0, look: {} };
    const heavy = { name: "heavy", passwordHash: "h", status: 0, banned: false };
    const accounts = [{ ...heavy, characters: [{ ...card, name: "Heavy", parts }] }];
    await borrow((call) => call(importPlayers, { accounts, dryRun: false }));
    const file = join(data, "killed.gz");
    const backup = command("backup", file);
    await expect
      .poll(() => existsSync(`${file}.partial`) || existsSync(file), { ...patiently, interval: 2 })
      .toBe(true);
    await server.stop("SIGKILL");
    await backup;
    expect(!existsSync(file) || gunzipSync(readFileSync(file)).includes('{"end":true}')).toBe(true);
    const stored = await borrow((call) => call(peekCharacter, { name: "Heavy" }));
    expect(stored.parts.ballast === parts.ballast).toBe(true);
  });

  test.skipIf(!hasPostgres)("a backup moves the players to PostgreSQL", async () => {
    const postgres = await startPostgres();
    onTestFinished(postgres.stop);
    const database = await postgres.createDatabase();
    const file = join(data, "backups", automatic().at(-1));
    expect((await command("restore", file, "--database", database)).code).toBe(0);
    expect((await postgres.run(database, "select name from characters")).rows).toContainEqual({ name: "Annika" });
  });
});
