// A process that comes to harm with the embedded database open: node victim.mjs HARM DATA
import { spawnSync } from "node:child_process";
import { MIGRATIONS } from "@shardwright/schema/migrations/index";
import { sql } from "kysely";
import { openEmbedded } from "../drivers/embedded.ts";
import { migrate } from "../migrate.ts";

const [harm, data] = process.argv.slice(2);
const { db } = await openEmbedded(data, (error) => {
  console.log(error.message);
  process.exit(1);
});
await migrate(db, "it", undefined, { "0001-players": MIGRATIONS["0001-players"] });
await db.insertInto("accounts").values({ name: "ann", password_hash: "h", status: 0 }).execute();

const HARMS = {
  async killedInMigration() {
    async function up(transaction) {
      await sql`delete from accounts`.execute(transaction);
      await sql`checkpoint`.execute(transaction);
      process.kill(process.pid, "SIGKILL");
    }
    await migrate(db, "it", undefined, { ...MIGRATIONS, "9999-ruin": { up } });
  },
  async diskFullAtCommit() {
    spawnSync("prlimit", [`--pid=${process.pid}`, "--fsize=0:"]);
    await db.transaction().execute((transaction) => transaction.deleteFrom("accounts").execute());
  },
};
await HARMS[harm]();
