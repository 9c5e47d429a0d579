import { setTimeout as sleep } from "node:timers/promises";
import { REST } from "@discordjs/rest";
import { WebSocketManager, WebSocketShardEvents } from "@discordjs/ws";
import { GatewayDispatchEvents, GatewayIntentBits, type GatewayMessageCreateDispatchData } from "discord-api-types/v10";
import { forGame } from "./text.ts";

const MAX_USER_NAME = 32;

export interface ListenerOptions {
  botToken: string;
  channelId: string;
  /** Discord's own, unless given. */
  api?: string | undefined;
  retryMs: number;
  signal: AbortSignal;
  onLine(user: string, text: string): void;
  warn(text: string, error?: unknown): void;
}

/** Reads one Discord channel until `signal` aborts. The library resumes a dropped gateway; the rest is tried again here. */
export async function listen(options: ListenerOptions): Promise<void> {
  const { botToken: token, api, retryMs, signal, warn } = options;
  const intents = GatewayIntentBits.GuildMessages | GatewayIntentBits.MessageContent;
  while (!signal.aborted) {
    const rest = new REST({ ...(api && { api }), retries: 0, hashSweepInterval: 0, handlerSweepInterval: 0 });
    const manager = new WebSocketManager({ token, intents, rest: rest.setToken(token) });
    manager.on(WebSocketShardEvents.Dispatch, (event) => {
      if (event.t === GatewayDispatchEvents.MessageCreate) relay(event.d, options);
    });
    const { promise: ended, end } = ending(signal);
    manager.on(WebSocketShardEvents.Error, end).on(WebSocketShardEvents.SocketError, end);
    manager.connect().catch(end);
    const cause = await ended;
    await Promise.resolve(manager.destroy()).catch(() => {});
    if (signal.aborted) return;
    warn(`The Discord bot is not connected, and will try again in ${retryMs / 1000} s`, cause);
    await sleep(retryMs, undefined, { signal }).catch(() => {});
  }
}

function ending(signal: AbortSignal) {
  let end = (_cause: unknown) => {};
  const promise = new Promise<unknown>((resolve) => {
    end = resolve;
  });
  signal.addEventListener("abort", end);
  return { end, promise: promise.finally(() => signal.removeEventListener("abort", end)) };
}

function relay(message: GatewayMessageCreateDispatchData, { channelId, onLine }: ListenerOptions): void {
  const { author, member, mentions, content } = message;
  // Our own posts come back from the webhook, so this also stops an echo.
  if (message.channel_id !== channelId || author.bot || message.webhook_id) return;
  const nameOf = (id: string) => mentions.find((user) => user.id === id)?.username ?? "someone";
  const text = forGame(content.replace(/<@!?(\d+)>/g, (_, id: string) => `@${nameOf(id)}`));
  const user = forGame(member?.nick ?? author.global_name ?? author.username, MAX_USER_NAME).replace(/[[\]]/g, "");
  if (text) onLine(user || "someone", text);
}
