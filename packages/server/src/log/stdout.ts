import { write } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

export const STDOUT = 1;
const BUSY_PAUSE_MS = 20;

/** In a thread of the pool, since `process.stdout` blocks on a pipe that nobody reads. */
export async function writeStdout(lines: string[]): Promise<void> {
  for (let bytes = Buffer.from(`${lines.join("\n")}\n`); bytes.length > 0; ) {
    const { bytesWritten } = await promisify(write)(STDOUT, bytes).catch((error: NodeJS.ErrnoException) =>
      error.code === "EAGAIN" ? sleep(BUSY_PAUSE_MS, { bytesWritten: 0 }, { ref: false }) : Promise.reject(error),
    );
    bytes = bytes.subarray(bytesWritten);
  }
}
