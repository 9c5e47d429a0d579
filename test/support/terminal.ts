import { PassThrough } from "node:stream";
import { playInTerminal } from "@shardwright/bot";
import { expect } from "vitest";

/** A terminal client on a pipe. `type` sends a line, and waits for text that the output did not have before. */
export function startPlaying(options) {
  const [input, output] = [new PassThrough(), new PassThrough()];
  const player = {
    text: "",
    ended: playInTerminal(options, { input, output }),
    async type(line, expected) {
      const from = player.text.length;
      input.write(`${line}\n`);
      await expect.poll(() => player.text.slice(from), { timeout: 15_000, interval: 20 }).toMatch(expected);
    },
  };
  output.on("data", (chunk) => {
    player.text += chunk;
  });
  return player;
}
