import type { Decoded } from "@shardwright/codec";
import {
  chatChannelUpdate,
  displayText,
  hearChat,
  whoChannelQueryReply,
  whoQueryReply,
} from "@shardwright/schema/layouts/chat";
import { deathWindow, hearDeath, hearHeal, hearSimpleDamage } from "@shardwright/schema/layouts/combat";
import { dialogOpen, dialogSelect, onScreenText, playFlavor } from "@shardwright/schema/layouts/dialogue";
import { choiceWindow, receiveOffer } from "@shardwright/schema/layouts/groups";
import { updateMerchant } from "@shardwright/schema/layouts/merchants";
import { offerQuest, questComplete, questJournalReply, questRewardPack } from "@shardwright/schema/layouts/quests";
import { levelChanged } from "@shardwright/schema/layouts/sheet";
import { cannedEmote } from "@shardwright/schema/layouts/spawns";
import { camp, teleportDestination, teleportList } from "@shardwright/schema/layouts/zone";
import type { Bot } from "../bot.ts";
import { LAST_CLASSIC } from "../spawns.ts";
import { coinText } from "./coin.ts";
import { offerReward } from "./quests.ts";
import type { Choice, Screen } from "./screen.ts";

const SPEECH: Record<number, string> = { 8: "says", 9: "shouts", 11: "yells", 15: "says to the group" };
const EMOTE = 10;
const TELL = { classic: 26, later: 28 };
const CHANNEL_ACTIONS: Record<number, string> = { 0: "joined", 1: "left", 2: "joined", 3: "left" };

function chatText({ from, to, channel, channelName, message }: Decoded<typeof hearChat>, bot: Bot): string {
  if (!from) return message;
  if (channelName) return `[${channelName}] ${from}: ${message}`;
  if (channel === EMOTE) return `${from} ${message}`;
  if (channel === TELL[bot.codec.version <= LAST_CLASSIC ? "classic" : "later"])
    return from === bot.name ? `You tell ${to}, "${message}"` : `${from} tells you, "${message}"`;
  return `${from} ${SPEECH[channel] ?? "says out of character"}, "${message}"`;
}

/** Prints what the client would show in its chat, and turns its windows into numbered choices. */
export function narrate(bot: Bot, { print, offer, awaitAnswer }: Screen): void {
  const { on } = bot;
  const nameOf = (id: number) => (id === bot.spawnId ? bot.name : (bot.view.spawn(id)?.name ?? "Someone"));
  const typing = (label: string, line: string): Choice => ({ label, pick: () => line && bot.command(line) });
  function ask(question: string, choices: Choice[]): void {
    print(question);
    offer(choices);
  }

  on(hearChat, (chat) => print(chatText(chat, bot)));
  on(displayText, ({ text }) => print(text));
  on(onScreenText, ({ text }) => print(`* ${text} *`));
  on(cannedEmote, ({ emoteMsg }) => emoteMsg && print(emoteMsg));
  on(playFlavor, ({ name, text }) => text && print(`${name} says, "${text}"`));
  on(levelChanged, ({ newLevel }) => print(`* Level ${newLevel} *`));
  on(camp, ({ seconds }) => seconds > 0 && print(`Camping in ${seconds} seconds.`));
  on(chatChannelUpdate, ({ action, channelName, playerName }) =>
    print(`[${channelName}] ${playerName || "You"} ${CHANNEL_ACTIONS[action] ?? "changed"} the channel.`),
  );
  on(whoChannelQueryReply, ({ channelName, playerList }) =>
    print(`[${channelName}] ${playerList.map(({ playerName }) => playerName).join(", ")}`),
  );
  on(whoQueryReply, ({ charactersList }) => {
    for (const { charName, level, zone } of charactersList) print(`  ${charName}, level ${level}, in ${zone}`);
    print(`${charactersList.length} found.`);
  });

  on(hearSimpleDamage, ({ header: { attacker, defender }, damage, dmgList }) => {
    if (attacker !== bot.spawnId && defender !== bot.spawnId) return;
    const total = dmgList.reduce((sum, blow) => sum + blow.damage, damage);
    print(`${nameOf(attacker)} ${total > 0 ? `hits ${nameOf(defender)} for ${total}` : `misses ${nameOf(defender)}`}.`);
  });
  on(hearHeal, ({ caster, target, healAmt }) => print(`${nameOf(caster)} heals ${nameOf(target)} for ${healAmt}.`));
  on(hearDeath, ({ defender }) => print(`${nameOf(defender)} dies.`));
  on(deathWindow, ({ locationList }) =>
    ask(
      "Revive at:",
      locationList.map(({ locationName, locationId }) => typing(locationName, `select_junction ${locationId}`)),
    ),
  );

  on(dialogOpen, ({ spawnId, text, conversationId, responseList }) =>
    ask(
      `${nameOf(spawnId)}: ${text}`,
      responseList.map(({ response: label }, response) => ({
        label,
        pick: () => bot.send(dialogSelect, { conversationId, response }),
      })),
    ),
  );
  on(choiceWindow, ({ text, textBox, acceptText, acceptCommand, cancelText, cancelCommand }) => {
    if (!textBox) return ask(text, [typing(acceptText, acceptCommand), typing(cancelText, cancelCommand)]);
    print(`${text}
Type your answer, or an empty line to give none.`);
    awaitAnswer((line) => bot.command(line ? `${acceptCommand} ${line}` : cancelCommand));
  });
  on(offerQuest, ({ title, description, acceptCommand, declineCommand }) =>
    ask(`Quest offered: ${title}\n${description}`, [
      typing("Accept", acceptCommand),
      typing("Decline", declineCommand),
    ]),
  );
  on(receiveOffer, ({ name }) =>
    ask(`${name} invites you to a group.`, [typing("Accept", "acceptinvite"), typing("Decline", "declineinvite")]),
  );
  for (const layout of [questComplete, questRewardPack]) on(layout, () => offerReward(bot, { print, offer }));
  on(questJournalReply, ({ name, onscreenUpdate, onscreenUpdateText }) => {
    if (onscreenUpdate) print(`* ${name}: ${onscreenUpdateText} *`);
  });
  on(updateMerchant, ({ spawnId, itemList }) => {
    const wares = itemList.map(({ itemName, price, itemId }) =>
      typing(`${itemName}, ${coinText(price)}`, `buy_from_merchant ${itemId} 1`),
    );
    if (wares.length > 0) ask(`${nameOf(spawnId)} sells:`, wares);
  });
  on(teleportList, ({ spawnId, destinationList }) =>
    ask(
      "Travel to:",
      destinationList.map((place) => ({
        label: `${place.displayName}, ${coinText(place.cost)}`,
        pick: () => bot.send(teleportDestination, { spawnId, ...place }),
      })),
    ),
  );
}
