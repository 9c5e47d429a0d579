import { setTimeout as sleep } from "node:timers/promises";
import { DiscordAPIError, REST } from "@discordjs/rest";
import { UserError } from "@shardwright/schema/user-error";
import { MessageFlags, Routes } from "discord-api-types/v10";
import { forDiscord, piecesOf } from "./text.ts";

const MAX_MESSAGE = 2000;
/** While Discord is slow or away, the oldest lines beyond this are dropped. */
const MAX_WAITING = 500;

export interface PosterOptions {
  webhookUrl: string;
  serverName: string;
  retryMs: number;
  signal: AbortSignal;
  warn(text: string, error?: unknown): void;
}

/** Gives a function that queues a line and returns at once. Lines that wait together go out as one message. */
export function createPoster({ webhookUrl, serverName, retryMs, signal, warn }: PosterOptions) {
  const [, api, id, token] =
    /^(https?:\/\/[^/]+\/api)(?:\/v\d+)?\/webhooks\/(\d+)\/([\w-]+)\/?$/.exec(webhookUrl) ?? [];
  if (!api || !id || !token)
    throw new UserError("Discord.DiscordWebhookURL is not a webhook's URL, as Discord gives it.");
  const rest = new REST({ api, retries: 0, hashSweepInterval: 0, handlerSweepInterval: 0 });
  const waiting: string[] = [];
  let [isPosting, hasDropped] = [false, false];

  function nextMessage(): string {
    let content = waiting.shift() ?? "";
    while (waiting[0] && content.length + 1 + waiting[0].length <= MAX_MESSAGE) content += `\n${waiting.shift()}`;
    return content;
  }

  async function drain(): Promise<void> {
    isPosting = true;
    while (waiting.length > 0 && !signal.aborted) {
      const content = nextMessage();
      const body = { content, allowed_mentions: { parse: [] }, flags: MessageFlags.SuppressEmbeds };
      try {
        // The library waits out a rate limit by itself.
        await rest.post(Routes.webhook(id ?? "", token), { body, auth: false });
        hasDropped = false;
      } catch (error) {
        const isRefused = error instanceof DiscordAPIError;
        warn(isRefused ? "Discord refused a line" : "Discord cannot be reached, so lines are waiting", error);
        if (!isRefused) waiting.unshift(content);
        if (!isRefused || error.status !== 400) await sleep(retryMs, undefined, { signal }).catch(() => {});
      }
    }
    isPosting = false;
  }

  return (character: string, text: string): void => {
    const lead = `[${forDiscord(character)}] [${forDiscord(serverName)}] Says: `;
    waiting.push(...piecesOf(forDiscord(text), MAX_MESSAGE - lead.length).map((piece) => lead + piece));
    if (waiting.splice(0, waiting.length - MAX_WAITING).length > 0 && !hasDropped) {
      hasDropped = true;
      warn(`More than ${MAX_WAITING} lines are waiting for Discord, so the oldest are being dropped`);
    }
    if (!isPosting) void drain();
  };
}
