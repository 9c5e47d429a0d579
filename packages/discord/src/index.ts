import type { Logger } from "@shardwright/schema/log";
import { messageOf } from "@shardwright/schema/user-error";
import { listen } from "./listener.ts";
import { createPoster } from "./poster.ts";

export interface BridgeOptions {
  serverName: string;
  /** Each way works without the other: leave this empty, or the two below. */
  webhookUrl: string;
  botToken: string;
  channelId: string;
  api?: string;
  retryMs?: number;
  log: Logger;
  onLine(user: string, text: string): void;
}

export interface Bridge {
  /** Returns at once, whatever state Discord is in. */
  post(character: string, text: string): void;
  close(): Promise<void>;
}

export function startBridge({ retryMs = 30_000, log, ...options }: BridgeOptions): Bridge {
  const { webhookUrl, botToken, channelId } = options;
  const stopping = new AbortController();
  const secrets = [botToken, webhookUrl.split("/").findLast(Boolean)].filter((secret) => secret) as string[];
  const warn = (text: string, error?: unknown) => {
    const line = error === undefined ? text : `${text}: ${messageOf(error)}`;
    log.warning(secrets.reduce((shown, secret) => shown.replaceAll(secret, "(hidden)"), line));
  };
  const shared = { ...options, retryMs, warn, signal: stopping.signal };
  const post = webhookUrl ? createPoster(shared) : () => {};
  const listening = botToken && channelId ? listen(shared) : undefined;
  if (!webhookUrl && !listening)
    log.warning("Discord is switched on, but has neither a webhook nor a bot token and channel");
  return {
    post,
    async close() {
      stopping.abort();
      await listening;
    },
  };
}
