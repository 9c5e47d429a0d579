import type { LiveServer, Reply } from "@shardwright/console";
import { consoleCommand, consoleReplied } from "@shardwright/schema/services/operator";
import type { Host } from "../serve/host.ts";
import type { Mailroom } from "../serve/mailroom.ts";

const PATIENCE_MS = 60_000;

/** Has the tick run a line. It is done with the tick that first replies, or once nothing more can come. */
export function createCommandRunner(host: Host, mailroom: Mailroom): LiveServer["run"] {
  let lastTicket = 0;
  return async ({ name, status }, line) => {
    const ticket = ++lastTicket;
    const replies: Reply[] = [];
    const stop = mailroom.listen(consoleReplied, ({ ticket: answered, ...reply }) => {
      if (answered === ticket) replies.push(reply);
    });
    mailroom.notify(consoleCommand, { ticket, name, status, line });
    const isDone = await host.until((world) => replies.length > 0 || world.resources.asks.open.size === 0, PATIENCE_MS);
    stop();
    return isDone ? replies : [{ text: "There is no reply yet. The command may still take effect.", refused: true }];
  };
}
