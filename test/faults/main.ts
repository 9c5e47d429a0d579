// The long forms of the fault tests: npm run faults -- --help
import { startPostgres } from "@shardwright/store/testing";
import { Command, Option } from "commander";
import { flood } from "./flood.ts";
import { killRepeatedly } from "./kills.ts";
import { sitOutOutage } from "./outage.ts";
import { rush } from "./rush.ts";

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

program
  .command("outage")
  .description("take PostgreSQL away while players are in the world")
  .option("--seconds <n>", "how long it is away", Number, 60)
  .action(async ({ seconds }) => console.log(await withPostgres((database) => sitOutOutage({ database, seconds }))));

program
  .command("rush")
  .description("have a crowd log in at the same moment")
  .option("--players <n>", "how many", Number, 500)
  .action(async (options) => console.log(await rush(options)));

program
  .command("flood")
  .description("send bad datagrams to a server of its own, on loopback, while a player chats")
  .option("--seconds <n>", "for how long", Number, 30)
  .option("--seed <n>", "picks the datagrams", Number, 1)
  .action(async (options) => console.log(await flood(options)));

await program.parseAsync();
