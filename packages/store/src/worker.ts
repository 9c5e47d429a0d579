// The thread that talks to the database. PGlite blocks the thread that it runs on.
import { parentPort, workerData } from "node:worker_threads";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import { backUp } from "./backup/write.ts";
import type { Driver } from "./drivers/driver.ts";
import { backupFile } from "./folders.ts";
import { migrate } from "./migrate.ts";
import { type FromWorker, failureOf, outcomeOf, type ToWorker, type WorkerSettings } from "./protocol.ts";
import type { Pulse } from "./pulse.ts";
import { QUERIES } from "./queries/index.ts";
import type { Report } from "./query.ts";
import { startUpkeep } from "./upkeep.ts";

const settings: WorkerSettings & { pulse: Pulse } = workerData;
const post = (message: FromWorker): void => parentPort?.postMessage(message);
const report: Report = (type, text, fields) => post({ kind: "log", type, text, fields });

function fail(error: unknown): never {
  post({ kind: "failed", failure: failureOf(error) });
  process.exit(1);
}

async function open(): Promise<Driver> {
  const { data, database, serving } = settings;
  const driver = database
    ? (await import("./drivers/postgres.ts")).openPostgres(database)
    : await (await import("./drivers/embedded.ts")).openEmbedded(data, fail, settings.pulse);
  async function backUpFirst(): Promise<void> {
    const file = backupFile(data, "before-migration");
    await backUp(driver.db, file);
    report("info", `Migrating the database. It was first backed up to ${file}.`);
  }
  await migrate(driver.db, driver.label, database ? undefined : backUpFirst).catch((error) => {
    throw error instanceof UserError ? error : new UserError(`Cannot use ${driver.label}: ${messageOf(error)}`);
  });
  if (serving) {
    await driver.watch({
      notice: (notice) => post({ kind: "notice", notice }),
      link: (problem) => post({ kind: "link", problem }),
    });
  }
  return driver;
}

const { db } = await open().catch(fail);
const stopUpkeep = settings.serving && !settings.database ? startUpkeep(db, settings, report) : undefined;
const queries = new Map(QUERIES.map((query) => [query.name, query]));

async function answer(service: string, request: unknown): Promise<unknown> {
  const query = queries.get(service);
  if (!query) throw new Error(`The store has no query named ${service}.`);
  return query.run(db, request as never, report);
}

parentPort?.on("message", async (message: ToWorker) => {
  if (message.kind === "call") {
    post({ kind: "answer", id: message.id, outcome: await outcomeOf(answer(message.service, message.request)) });
    return;
  }
  await stopUpkeep?.();
  await db.destroy();
  process.exit(0);
});
post({ kind: "ready", queries: QUERIES.map(({ name, inOrder }) => ({ name, inOrder })) });
