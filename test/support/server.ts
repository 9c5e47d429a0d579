import { rm } from "node:fs/promises";
import { createBot } from "@shardwright/bot";
import { silentLogs } from "@shardwright/schema/log";
import { loadConfig, startServer } from "@shardwright/server";
import { freshDataFolder } from "@shardwright/store/testing";

export const VERSIONS = [546, 561, 60114];

/**
 * A whole server in this process, on free loopback ports and a data folder of its own. `set` takes "key=value" as
 * `--set` does, and the other options are flags. Accounts are admins unless `set` says otherwise.
 */
export async function startTestServer({ set = [], ...flags } = {}) {
  const data = await freshDataFolder();
  const errors = [];
  const logs = (category) => ({ ...silentLogs(category), error: (text) => errors.push(`${category}: ${text}`) });
  const bots = [];
  const start = async () => {
    const settings = ["accounts.defaultRole=admin", "backups.keep=0", ...set];
    return startServer(await loadConfig({ data, loginPort: 0, consolePort: 0, set: settings, ...flags }, {}), logs);
  };
  const test = {
    data,
    /** The errors that it has logged. */
    errors,
    server: await start(),
    get world() {
      return test.server.host.world;
    },
    bot(options = {}) {
      bots.push(createBot({ port: test.server.loginPort, ...options }));
      return bots.at(-1);
    },
    /** A bot that stands in the world as this character: a name, or the choices of creation. */
    async enter(character, options) {
      const bot = test.bot(options);
      await bot.enter(character);
      return bot;
    },
    async restart() {
      await test.server.stop();
      test.server = await start();
    },
    async stop() {
      await test.server.stop();
      await Promise.all(bots.map((bot) => bot.drop()));
      await rm(data, { recursive: true, force: true });
    },
  };
  return test;
}
