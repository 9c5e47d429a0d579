import { open } from "node:fs/promises";
import { constants, createGunzip } from "node:zlib";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import { type Header, RECORDING_FORMAT, type RecordedLine } from "./format.ts";

/** The whole lines of a recording, in batches, as far as it can be read. */
async function* batchesOf(path: string): AsyncGenerator<string[]> {
  const file = await open(path).catch((error) => {
    throw new UserError(`Cannot read the recording: ${messageOf(error)}`);
  });
  const gunzip = createGunzip({ finishFlush: constants.Z_SYNC_FLUSH }).setEncoding("utf8");
  const stream = file.createReadStream().on("error", (error) => gunzip.destroy(error));
  let partial = "";
  try {
    for await (const text of stream.pipe(gunzip)) {
      const lines = (partial + text).split("\n");
      partial = lines.pop() ?? "";
      yield lines;
    }
  } catch {
    // What follows damage is lost. The missing end tells the caller that the recording is cut off.
  } finally {
    stream.destroy();
  }
}

/** Only the lines that begin with `start` are parsed. Damage ends them, as a cut does. */
export async function* linesOf(path: string, start = ""): AsyncGenerator<Header | RecordedLine> {
  try {
    for await (const batch of batchesOf(path))
      for (const text of batch) if (text.startsWith(start)) yield JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
}

export async function readHeader(path: string): Promise<Header> {
  for await (const line of linesOf(path, '{"shardwrightRecording":')) {
    const header = line as Header;
    if (header.shardwrightRecording <= RECORDING_FORMAT) return header;
    throw new UserError(`${path} was recorded by Shardwright ${header.release}, which is newer than this one.`);
  }
  throw new UserError(`${path} is not a Shardwright recording, or was cut off at its very start.`);
}
