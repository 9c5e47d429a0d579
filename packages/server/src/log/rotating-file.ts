import { appendFile, mkdir, readFile, rename, rm, stat } from "node:fs/promises";
import { dirname } from "node:path";
import type { LogRules } from "@shardwright/schema/log-rules";

type Limits = LogRules["file"];
const dayOf = (ms: number) => new Date(ms).toDateString();
const unlessMissing = (error: NodeJS.ErrnoException) => {
  if (error.code !== "ENOENT") throw error;
  return undefined;
};

/** Appends lines to a file. At a limit the file becomes `.001`, the former `.001` becomes `.002`, and so on (LG-5). */
export function rotatingFile(path: string, limits: () => Limits, now = Date.now): (lines: string[]) => Promise<void> {
  const numbered = (age: number) => (age === 0 ? path : `${path}.${String(age).padStart(3, "0")}`);
  let held: { bytes: number; lines: number; day: string } | undefined;

  async function measure() {
    await mkdir(dirname(path), { recursive: true });
    const found = await stat(path).catch(unlessMissing);
    const lines = found && limits().maxLines > 0 ? (await readFile(path, "latin1")).split("\n").length - 1 : 0;
    return { bytes: found?.size ?? 0, lines, day: dayOf(found?.mtimeMs ?? now()) };
  }

  async function rotate(keep: number): Promise<void> {
    await rm(numbered(keep), { force: true });
    for (let age = keep; age > 0; age--) await rename(numbered(age - 1), numbered(age)).catch(unlessMissing);
  }

  return async (lines) => {
    let file = held ?? (await measure());
    held = undefined; // After a failure, the file is measured again.
    const { maxBytes, maxLines, daily, keep } = limits();
    const today = dayOf(now());
    let text = "";
    for (const line of lines) {
      const bytes = Buffer.byteLength(line) + 1;
      const isFull = (maxBytes > 0 && file.bytes + bytes > maxBytes) || (maxLines > 0 && file.lines >= maxLines);
      if (file.bytes > 0 && (isFull || (daily && file.day !== today))) {
        await appendFile(path, text);
        await rotate(keep);
        [text, file] = ["", { bytes: 0, lines: 0, day: today }];
      }
      text += `${line}\n`;
      file = { bytes: file.bytes + bytes, lines: file.lines + 1, day: today };
    }
    await appendFile(path, text);
    held = file;
  };
}
