import { createCodecs } from "@shardwright/codec";
import { instructionWindow, playFlavor } from "@shardwright/schema/layouts/dialogue";
import { cannedEmote } from "@shardwright/schema/layouts/spawns";
import { dialects } from "@shardwright/schema/opcodes";
import { describe, expect, test } from "vitest";
import { effectsWire } from "./effects.ts";

const codecFor = createCodecs(dialects);
const voice = { file: "hello.mp3", key1: 4_000_000_000, key2: 2 };

describe.each([546, 561, 60114])("client %i", (version) => {
  const codec = codecFor(version);
  const read = (layout, { opcode, body }) => codec.read(layout, codec.unwrap(opcode, body).body);

  test("gets a flavour's words and voice, and its gesture in the form that it can play", () => {
    const gesture = { name: "wave", animation: 13287 };
    const message = { spawn: 7, name: "Ox", text: "Hello", language: 0, understood: true, voice, gesture };
    const packets = [effectsWire.encode.flavour(message, codec)].flat();
    const words = read(playFlavor, packets.pop());
    expect(words).toMatchObject({ spawnId: 7, name: "Ox", text: "Hello", mp3: voice.file, understood: 1 });
    expect([...words.key]).toEqual([voice.key1, voice.key2]);
    const animations = packets.map((packet) => read(cannedEmote, packet).animType);
    expect([words.emote, animations]).toEqual(version > 561 ? ["wave", []] : ["", [13287]]);
  });

  test("gets the tutorial's goals", () => {
    const message = { text: "Walk", seconds: 5, voice, signal: "walked", goals: [{ goal: "Move", task: "Press W" }] };
    expect(read(instructionWindow, effectsWire.encode.instructions(message, codec))).toMatchObject({
      signal: "walked",
      goals: [{ goalText: "Move", tasks: [{ taskText: "Press W" }] }],
    });
  });
});
