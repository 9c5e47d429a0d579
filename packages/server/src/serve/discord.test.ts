import { silentLogs } from "@shardwright/schema/log";
import { lineForDiscord } from "@shardwright/schema/services/discord";
import { createScenario } from "@shardwright/systems/testing/scenario";
import { expect, onTestFinished, test, vi } from "vitest";
import { followDiscordSettings } from "./discord.ts";
import { Mailroom } from "./mailroom.ts";

const tunables = { "Discord.DiscordEnabled": true, "Discord.DiscordListenChan": "4242" };

test("every process posts to Discord, and only whichever leads just now reads it", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const [reading, posted] = [new Set(), []];
  let leader = "a";
  async function start(name) {
    function startBridge({ channelId }) {
      if (channelId) reading.add(name);
      return { post: (_, text) => posted.push(text), close: async () => reading.delete(name) };
    }
    const [{ world }, mailroom] = [createScenario({ tunables }), new Mailroom(silentLogs)];
    const { close } = await followDiscordSettings(
      world,
      mailroom,
      () => leader === name,
      async () => ({ startBridge }),
    );
    onTestFinished(close);
    return () => mailroom.announce(lineForDiscord.name, { character: "Ann", text: name });
  }
  const speakers = [await start("a"), await start("b")];

  for (leader of ["a", undefined, "b"]) {
    await vi.advanceTimersByTimeAsync(1000);
    for (const speak of speakers) speak();
    await vi.advanceTimersByTimeAsync(1);
    expect({ reading: [...reading], posted: posted.splice(0) }).toEqual({
      reading: leader ? [leader] : [],
      posted: ["a", "b"],
    });
  }
});
