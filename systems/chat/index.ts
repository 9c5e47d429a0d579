import { defineTopic } from "@shardwright/engine";
import type { ChatLine } from "@shardwright/schema/messages/chat";
import { rest, word } from "../core/arguments.ts";
import { playerCommand, staffCommand } from "../core/command.ts";
import { attach, read } from "../core/entities.ts";
import { characterLoaded, hailing } from "../core/events.ts";
import { refuse } from "../core/faults.ts";
import { type Feature, on } from "../core/feature.ts";
import { broadcast } from "../core/outbox.ts";
import { onlinePlayers, playerOfCharacter } from "../core/players.ts";
import { share } from "../core/sharing.ts";
import type { Entity, World } from "../core/world.ts";
import { ignores } from "../social/contacts.ts";
import { presenceNamed } from "../social/directory.ts";
import { deliver } from "./delivery.ts";
import { spendLines } from "./flood.ts";
import { emote, say, sayOutOfCharacter, shout, typedLine } from "./speech.ts";

/** Both are shared. With no `characterId`, a message is for everyone. */
export const told = defineTopic<{ characterId: number; line: ChatLine }>("told");
export const staffMessage = defineTopic<{ characterId?: number; text: string }>("staffMessage");

const online = (world: World, name: string) => presenceNamed(world, name) ?? refuse(`${name} is not online.`);

function sendTell(world: World, player: Entity, name: string, text: string): void {
  const { id, name: to } = online(world, name);
  const line = { ...typedLine(world, player, "tell", text), to };
  share(world, told, { characterId: id, line });
  if (to !== line.from) deliver(world, [player], line);
}

const aloud = (name: string, summary: string, speak: typeof say, aliases: string[] = []) =>
  playerCommand({
    name,
    aliases,
    summary,
    args: { text: rest() },
    run(world, player, { text }) {
      spendLines(world, player);
      speak(world, player, text);
    },
  });

const commands = [
  aloud("say", "Speaks to those nearby.", say),
  aloud("shout", "Calls to the whole zone.", shout),
  aloud("ooc", "Speaks to the whole zone, out of character.", sayOutOfCharacter),
  aloud("emote", "Shows those nearby what you do.", emote, ["em", "me"]),
  playerCommand({
    name: "tell",
    summary: "Speaks to one character, in any zone.",
    args: { character: word(), text: rest() },
    run: (world, player, { character, text }) => sendTell(world, player, character, text),
  }),
  playerCommand({
    name: "reply",
    summary: "Answers the last tell that you got.",
    args: { text: rest() },
    run(world, player, { text }) {
      const { lastTellFrom } = read(world.components.Talker, player);
      sendTell(world, player, lastTellFrom ?? refuse("Nobody has sent you a tell."), text);
    },
  }),
  staffCommand({
    name: "broadcast",
    summary: "Shows a line to everyone in the world.",
    args: { text: rest() },
    run(world, caller, { text }) {
      share(world, staffMessage, { text });
      if (!caller.player) caller.reply("Sent.");
    },
  }),
  staffCommand({
    name: "message",
    summary: "Shows a line from the staff to one character, who cannot ignore it.",
    args: { character: word(), text: rest() },
    run(world, caller, { character, text }) {
      share(world, staffMessage, { characterId: online(world, character).id, text: `From the staff: ${text}` });
      caller.reply("Sent.");
    },
  }),
];

export const chat: Feature = {
  name: "chat",
  commands,
  listeners: [
    on(characterLoaded, (world, { player }) =>
      attach(world, player, world.components.Talker, { allowance: 0, countedAtMs: 0 }),
    ),
    on(hailing, (world, { player, text }) => say(world, player, text, { hidesBubble: true })),
    on(told, (world, { characterId, line }) => {
      const listener = playerOfCharacter(world, characterId);
      if (!listener || ignores(world, listener, line.from)) return;
      read(world.components.Talker, listener).lastTellFrom = line.from;
      deliver(world, [listener], line);
    }),
    on(staffMessage, (world, { characterId, text }) => {
      const listeners =
        characterId === undefined ? onlinePlayers(world) : [playerOfCharacter(world, characterId) ?? []].flat();
      broadcast(world, listeners, { type: "text", tone: "broadcast", text });
    }),
  ],
};
