import type { Bridge } from "@shardwright/discord";
import { lineForDiscord, lineFromDiscord } from "@shardwright/schema/services/discord";
import { messageOf } from "@shardwright/schema/user-error";
import { tunables } from "@shardwright/systems/core/tunables";
import type { World } from "@shardwright/systems/core/world";
import type { Mailroom } from "./mailroom.ts";

const WATCH_MS = 1000;

/**
 * Runs the Discord bridge while the tunables ask for it, and loads its library only then. Every process posts its own
 * players' lines; only the one for which `mayListen` holds reads Discord.
 */
export async function followDiscordSettings(
  world: World,
  mailroom: Mailroom,
  mayListen = () => true,
  load = () => import("@shardwright/discord"),
) {
  const log = world.logs("DISCORD");
  let bridge: Bridge | undefined;
  let applied = "";

  async function apply(): Promise<void> {
    const values = tunables(world);
    const wanted = values["Discord.DiscordEnabled"] && {
      webhookUrl: values["Discord.DiscordWebhookURL"],
      botToken: values["Discord.DiscordBotToken"],
      channelId: mayListen() ? values["Discord.DiscordListenChan"] : "",
    };
    if (JSON.stringify(wanted) === applied) return;
    applied = JSON.stringify(wanted);
    await bridge?.close();
    bridge = undefined;
    if (!wanted) return;
    const { startBridge } = await load();
    const onLine = (user: string, text: string) => mailroom.notify(lineFromDiscord, { user, text });
    bridge = startBridge({ ...wanted, serverName: world.settings.name, log, onLine });
  }

  const report = (error: unknown) => log.error(`The bridge could not start: ${messageOf(error)}`);
  let applying = apply().catch(report);
  await applying;
  const watch = setInterval(() => {
    applying = applying.then(apply).catch(report);
  }, WATCH_MS);
  // After the tick, so that not even the start of a request costs it anything.
  mailroom.listen(lineForDiscord, ({ character, text }) => setImmediate(() => bridge?.post(character, text)));
  return {
    async close() {
      clearInterval(watch);
      await applying;
      await bridge?.close();
    },
  };
}
