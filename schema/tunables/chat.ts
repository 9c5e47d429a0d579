import { amount, secret, text, toggle } from "./tunable.ts";

export const chatTunables = {
  "Chat.SayRange": amount(30, "Metres within which /say and /emote are heard."),
  "Chat.FloodLines": amount(30, "How many lines a player may send in one burst.", 1),
  "Chat.FloodLinesPerSecond": amount(3, "How fast a player may keep sending lines.", 0.01),
  "Chat.HistoryLines": amount(50, "How many lines each channel keeps for joiners.", 0, 1000),
  "Chat.MaxChannels": amount(50, "How many channels a character may be in.", 1, 1000),
  "Chat.MaxPersistentChannels": amount(5, "How many persistent channels a character may own.", 0, 1000),
  "Chat.MaxContacts": amount(200, "How many names a friend or ignore list holds.", 0, 1000),
  "Player.MaxWhoResults": amount(100, "How many characters /who lists.", 1, 255),
  "Language.MaxKnown": amount(100, "How many languages a character may know.", 1, 255),
  "Language.GrowthPerLine": amount(
    0,
    "How much of an unknown language each line heard teaches; at 1 it is known.",
    0,
    1,
  ),
  "World.StartingZoneLanguages": toggle(false, "The starting city, not the race, picks a new character's languages."),
  "Discord.DiscordEnabled": toggle(false, "Switches the Discord bridge on."),
  "Discord.DiscordChannel": text("Discord", "The game's channel that Discord's lines enter."),
  "Discord.DiscordWebhookURL": secret("The webhook that the game's lines are posted to."),
  "Discord.DiscordBotToken": secret("The token of the bot that reads Discord."),
  "Discord.DiscordListenChan": text("", "The id of the Discord channel that the bot reads."),
};
