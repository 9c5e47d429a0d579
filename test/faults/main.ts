// The long forms of the fault tests: npm run faults -- --help
import { startPostgres } from "@shardwright/store/testing";
import { Command, Option } from "commander";
import { killRepeatedly } from "./kills.ts";

const program = new Command("npm run faults --");

async function withPostgres(use) {
  const postgres = await startPostgres();
  return use(await postgres.createDatabase()).finally(postgres.stop);
}

program
  .command("kills")
  .description("kill -9 a server while bots play, and check all that they were told")
  .option("--count <n>", "kills per database", Number, 100)
  .option("--seed <n>", "picks the moments and the deeds", Number, 1)
  .addOption(new Option("--only <database>", "one database instead of both").choices(["embedded", "postgres"]))
  .action(async ({ count, seed, only }) => {
    for (const kind of only ? [only] : ["embedded", "postgres"]) {
      const onKill = (done, moment) => console.log(`${kind}: kill ${done} of ${count}, ${moment}`);
      const run = (database) => killRepeatedly({ kills: count, seed, database, onKill });
      console.log(`${kind}: nothing lost or doubled`, await (kind === "postgres" ? withPostgres(run) : run()));
    }
  });

await program.parseAsync();
