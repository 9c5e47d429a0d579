import type { Config } from "@shardwright/schema/config";
import { UserError } from "@shardwright/schema/user-error";
import type { Command } from "commander";
import { withTunedRuntime } from "../runtime.ts";
import { configFrom, newCommand, repeated, wholeNumber, withSettings } from "./frame.ts";

export const serveCommand = (): Command =>
  withSettings(
    newCommand("serve", "Run the server", "serve", "serve --pack ./world --pack ./my-changes --bind 0.0.0.0"),
  )
    .option("--pack <dir>", "a pack, over those before it; the first replaces the starter world", repeated)
    .option("--cluster <url>", "NATS server that joins this process to others as one world; needs --database")
    .option("--bind <address>", "address to listen on (default: 127.0.0.1)")
    .option("--advertise <address>", "address that clients are told, if it is not the one listened on")
    .option("--login-port <port>", "UDP port for logins; world ports follow it (default: 9100)", wholeNumber)
    .option("--console-port <port>", "TCP port for the console and /health (default: 9180)", wholeNumber)
    .option("--record <file>", "keep every input of the tick in a new file, for replay")
    .action(async (flags) => serve(await configFrom(flags)));

async function serve(config: Config): Promise<void> {
  const [{ startServer }, { startLogging }] = await Promise.all([
    import("../serve/server.ts"),
    import("../log/index.ts"),
  ]);
  const logging = startLogging(config);
  const server = await withTunedRuntime(() => startServer(config, logging.logs));
  logging.connect(server.mailroom);
  // The handlers stay, so that the second signal of a Ctrl-C under npm cannot cut the saving short.
  const stopAsked = new Promise((stop) => {
    process.on("SIGINT", stop).on("SIGTERM", stop);
    void server.cluster?.drained.then(stop);
  });
  if (server.cluster) process.on("SIGUSR2", server.cluster.drain);
  const { address, loginPort } = server;
  const portFlag = loginPort === 9100 ? "" : ` --port ${loginPort}`;
  const command = process.env.npm_command === undefined ? "shardwright" : "npm run -s shardwright --";
  console.log(`
${config.name} is ready for players, on UDP ${address}:${loginPort}. Ctrl-C saves everyone and stops.

  With the game:    put "cl_ls_address ${address}:${loginPort}" in eq2_default.ini, and log in
  Without it:       ${command} play${portFlag}
  Console:          ${server.console?.link ?? "switched off"}
`);

  await stopAsked;
  const isSaved = await server.stop();
  await logging.close();
  if (!isSaved) throw new UserError("The database is away, so the last few seconds of play were not saved.");
  console.log("Everyone is saved.");
}
