import type { Random } from "@shardwright/engine";
import { chatChannelUpdate, hearChat } from "@shardwright/schema/layouts/chat";
import type { Bot } from "../bot.ts";
import type { Score } from "./score.ts";

export const STEP_MS = 250;

/** What the members of a crowd share. */
export interface Company {
  score: Score;
  /** How many listen in each channel and zone. */
  readonly audiences: Map<string, number>;
  lines: number;
}

/** One bot of a crowd, as its behaviour sees it. */
export interface Member {
  readonly bot: Bot;
  readonly number: number;
  readonly random: Random;
  readonly company: Company;
}

/** Made before its bot logs in, so that it can listen from the first packet. */
export interface Behaviour {
  /** The bot stands in the world for the first time. */
  settle(): Promise<void>;
  /** Called every `STEP_MS` once it has settled. */
  step(count: number): void;
  /** It hears nothing more. */
  leave(): void;
}

/** A client is told the zone's file, which zones can share, and its description. */
export const zoneNameOf = ({ zone }: Bot): string => `${zone?.zone} ${zone?.zoneDesc}`;

/** A bot's place in one audience at a time: a channel, or its zone. */
function createSeat({ bot, number, company }: Member, isChannel: boolean) {
  const { audiences } = company;
  let audience: string | undefined;
  let sinceMs = Number.POSITIVE_INFINITY;
  const count = (change: number) => audience && audiences.set(audience, (audiences.get(audience) ?? 0) + change);
  return {
    get sinceMs() {
      return sinceMs;
    },
    take(name: string): void {
      audience = `${isChannel ? "channel" : "zone"} ${name}`;
      sinceMs = performance.now();
      count(1);
    },
    leave(): void {
      count(-1);
      audience = undefined;
      sinceMs = Number.POSITIVE_INFINITY;
    },
    say(command: string): void {
      if (!audience) return;
      const text = `line ${company.lines++} from number ${number}`;
      company.score.said(text, audiences.get(audience) ?? 0, performance.now());
      bot.command(`${command} ${text}`);
    },
  };
}

/** Seats a bot in a channel and in its zone, and scores what it hears in each. */
export function createVoice(member: Member, channel: string) {
  const { bot, company } = member;
  const seats = { channel: createSeat(member, true), zone: createSeat(member, false) };
  bot.on(hearChat, ({ message, channelName }) =>
    company.score.heard(message, seats[channelName ? "channel" : "zone"].sinceMs, performance.now()),
  );
  return {
    zone: seats.zone,
    async joinChannel(): Promise<void> {
      let hasJoined = false;
      const stop = bot.on(chatChannelUpdate, ({ channelName, action }) => {
        hasJoined ||= action === 0 && channelName.toLowerCase() === channel.toLowerCase();
      });
      // A character that played before may be in the channel already, and would then get no answer.
      bot.command(`leavechannel ${channel}`);
      bot.command(`joinchannel ${channel}`);
      await bot.until(() => hasJoined, `a place in the channel ${channel}`).finally(stop);
      seats.channel.take(channel);
    },
    sayInChannel: () => seats.channel.say(`tellchannel ${channel}`),
    leave(): void {
      seats.channel.leave();
      seats.zone.leave();
    },
  };
}
