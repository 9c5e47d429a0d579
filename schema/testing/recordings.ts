import { existsSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

export const shared = new URL("../../../shared/", import.meta.url);
export const hasShared = existsSync(new URL("recordings", shared));

/** The messages of a tour of EQ2Emu, in order. A command's body comes without its wrapper. */
export function readRecording(version: number) {
  const text = gunzipSync(readFileSync(new URL(`recordings/tour-${version}.jsonl.gz`, shared))).toString();
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .filter((entry) => entry.hex !== undefined)
    .map(({ player, got, sent, hex, values }) => ({
      player,
      name: got ?? sent,
      isSent: !got,
      body: Buffer.from(hex, "hex"),
      values,
    }));
}
