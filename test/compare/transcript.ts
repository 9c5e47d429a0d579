import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { createBot } from "@shardwright/bot";

// A transcript is what one new character is sent at the world port: `loading` up to its ready signal, and `all` of it.

const READY = ["OP_SignalMsg", "OP_SysClient"];
/** What follows the signal at once is part of loading too. */
const LAST_OF_LOADING = "OP_DefaultGroupOptionsMsg";
const SETTLE_MS = 1000;

export function recordedTranscript(file) {
  const lines = gunzipSync(readFileSync(file)).toString().trim().split("\n");
  const entries = lines.map((line) => JSON.parse(line)).filter(({ player }) => player === "ann");
  const start = entries.findIndex(({ sent }) => sent === "OP_LoginByNumRequestMsg");
  const ready = entries.findIndex(({ sent }) => READY.includes(sent));
  const loaded = entries.findIndex(({ got }, at) => at > ready && got === LAST_OF_LOADING);
  const left = entries.findIndex(({ got }) => got === "OP_ChangeZoneMsg");
  const messages = (end) =>
    entries.slice(start, end).flatMap(({ got, hex }) => (got ? [{ name: got, body: Buffer.from(hex, "hex") }] : []));
  return {
    loading: messages(loaded + 1),
    all: messages(left),
    name: entries.find(({ got }) => got === "OP_ZoneInfoMsg").values.char_name,
    otherName: otherPlayer(lines),
  };
}

const otherPlayer = (lines) =>
  lines.map((line) => JSON.parse(line)).find(({ player, got }) => player === "bob" && got === "OP_ZoneInfoMsg").values
    .char_name;

/** Makes the recording's two characters, a human and a dwarf, on our server. */
export async function liveTranscript(port, version, [name, otherName]) {
  const [bot, other] = [createBot({ port, version }), createBot({ port, version })];
  try {
    await bot.login(name.toLowerCase(), "correct horse");
    await bot.lobby.create({ name });
    const all = [];
    bot.listen((opcode, body) => all.push({ name: opcode, body: Buffer.from(body) }));
    await bot.play(name);
    await sleep(SETTLE_MS);
    const loading = all.filter((message) => message.name !== "OP_PlayCharacterReplyMsg");
    await other.enter({ name: otherName, race: 2 });
    await bot.until(() => bot.view.spawn(otherName), "the other player");
    return { loading, all, name, otherName };
  } finally {
    await Promise.all([bot.close(), other.close()]);
  }
}
