import { execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { fromTemplate } from "./template.ts";

const DEBIAN = "/usr/lib/postgresql";
const NOBODY = 65534;

const given = process.env.TEST_POSTGRES_URL;
const binaries = [
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, "bin")) : []),
  ...(process.env.PATH ?? "").split(delimiter),
].find((folder) => existsSync(join(folder, "initdb")) && existsSync(join(folder, "postgres")));

/** For `describe.skipIf`. Always true in CI, where a missing PostgreSQL must fail. */
export const hasPostgres = Boolean(given || binaries || process.env.CI === "true");
if (!hasPostgres) console.warn("Skipping the tests on PostgreSQL: install it, or set TEST_POSTGRES_URL.");

async function run(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(text).finally(() => client.end());
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function startCluster() {
  if (!binaries) throw new Error("PostgreSQL is missing: install it, or set TEST_POSTGRES_URL.");
  const folder = mkdtempSync(join(tmpdir(), "shardwright-postgres-"));
  // PostgreSQL will not run as root.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) chownSync(folder, NOBODY, NOBODY);
  const options = { ...user, cwd: folder, stdio: "ignore" } as const;
  const initdb = ["-D", folder, "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"];
  const [version] = /\d[\d.]*/.exec(execFileSync(join(binaries, "postgres"), ["--version"], { encoding: "utf8" }));
  await fromTemplate(`postgres-${version}`, folder, () =>
    execFileSync(join(binaries, "initdb"), [...initdb, "--wal-segsize=1"], options),
  );
  if (user) execFileSync("chown", ["-R", `${NOBODY}:${NOBODY}`, folder]);
  const port = await freePort();
  const args = ["-D", folder, "-h", "127.0.0.1", "-p", String(port), "-k", "", "-F"];
  const server = spawn(join(binaries, "postgres"), args, options);
  const exited = once(server, "exit");
  const url = `postgres://postgres@127.0.0.1:${port}/postgres`;
  while (!(await run(url, "select 1").catch(() => false))) {
    if (server.exitCode !== null) throw new Error("PostgreSQL did not start.");
    await sleep(25);
  }
  async function stop() {
    server.kill("SIGQUIT");
    await exited;
    rmSync(folder, { recursive: true, force: true });
  }
  return { url, stop };
}

/** The server of TEST_POSTGRES_URL, or else one of its own from the machine's binaries. */
export async function startPostgres() {
  const own = given ? undefined : await startCluster();
  const admin = given || own.url;
  const names: string[] = [];
  return {
    /** The URL of a new, empty database. */
    async createDatabase() {
      const name = `test_${randomBytes(6).toString("hex")}`;
      await run(admin, `create database ${name}`);
      names.push(name);
      return new URL(`/${name}`, admin).href;
    },
    /** Runs SQL in one of those databases. */
    run,
    async stop() {
      if (own) return own.stop();
      for (const name of names) await run(admin, `drop database ${name} with (force)`);
    },
  };
}
