import { messageOf, UserError } from "@shardwright/schema/user-error";
import { embeddedFolder } from "../folders.ts";
import { createPulse, withPulse } from "../pulse.ts";
import { NOTICE_CHANNEL } from "../query.ts";
import { createDatabase, type Driver, type Lease } from "./driver.ts";
import { startPglite } from "./pglite.ts";

/** Whether PostgreSQL raised the error and lives on. After any other, its memory cannot be trusted. */
const isSurvived = (error: unknown): boolean => error instanceof Error && Reflect.get(error, "severity") === "ERROR";

/** The caller holds the data folder's lock. `onCrash` must end the thread. */
export async function openEmbedded(
  data: string,
  onCrash: (error: unknown) => void,
  pulse = createPulse(),
): Promise<Driver> {
  const folder = embeddedFolder(data);
  const label = `the database in ${folder}`;
  const advice = "If the disk is not full, move that folder away and restore a backup.";
  const cannotOpen = (error: unknown) => new UserError(`Cannot open ${label}: ${messageOf(error)}. ${advice}`);
  let isOpen = false;
  const pglite = await startPglite(folder, (error) => onCrash(isOpen ? error : cannotOpen(error))).catch((error) => {
    throw cannotOpen(error);
  });
  isOpen = true;

  async function query(text: string, values: unknown[]) {
    try {
      const { rows, affectedRows = 0 } = await withPulse(pulse, () => pglite.query(text, values));
      return { rows, rowCount: affectedRows };
    } catch (error) {
      if (!isSurvived(error)) onCrash(error);
      throw error;
    }
  }

  // There is one connection, so borrowers take turns.
  let lastTurn = Promise.resolve();
  const lease = () =>
    new Promise<Lease>((lend) => {
      lastTurn = lastTurn.then(() => new Promise((done) => lend({ query, release: () => done() })));
    });

  return {
    db: createDatabase(lease, () => lastTurn.then(() => pglite.close())),
    label,
    async watch(watcher) {
      await pglite.listen(NOTICE_CHANNEL, (payload) => watcher.notice(JSON.parse(payload)));
    },
  };
}
