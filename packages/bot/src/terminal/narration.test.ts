import { dialogSelect } from "@shardwright/schema/layouts/dialogue";
import { clientVersions } from "@shardwright/schema/opcodes";
import { hasShared, readRecording } from "@shardwright/schema/testing/recordings";
import { expect, test } from "vitest";
import { codecFor } from "../bot.ts";
import { View } from "../view.ts";
import { coinText } from "./coin.ts";
import { narrate } from "./narration.ts";

test("coin is told in its units", () => {
  expect([0, 99, 123_000_405].map(coinText)).toEqual(["0c", "99c", "123p 4s 5c"]);
});

test.skipIf(!hasShared).each(clientVersions)(
  "a recorded tour of client %i is told in words (needs ../shared)",
  (version) => {
    const codec = codecFor(version);
    const [listeners, lines, choices, sent] = [[], [], [], []];
    const bot = {
      codec,
      view: new View(codec),
      on: (layout, listener) => codec.has(layout) && listeners.push({ layout, listener }),
      send: (layout, values) => sent.push(codec.write(layout, values)),
      command: () => {},
    };
    narrate(bot, { print: (line) => lines.push(line), offer: (offered) => choices.push(...offered) });
    const recording = readRecording(version);
    for (const { name, isSent, body } of recording)
      for (const { layout, listener } of listeners)
        if (!isSent && codec.opcodeNameOf(layout) === name) listener(codec.read(layout, body));

    const text = lines.join("\n");
    for (const line of [
      /says, "Well met, friend."/,
      /shouts, "Anyone there\?"/,
      /tells you, "Just me."/,
      /\[Room\w+\] \w+: Welcome in./,
      / sells:/,
      /Quest offered: \w/,
    ])
      expect(text).toMatch(line);
    for (const choice of choices) choice.pick();
    expect(sent).toContainEqual(recording.find(({ name }) => name === dialogSelect.opcode).body);
  },
);
