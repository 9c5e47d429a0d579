// PGlite has no lock, and two processes would corrupt its folder. A holder listens on a local socket, which the system
// closes however the process ends, and leaves a mark that names the socket. Commands reach a running server through it.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf, UserError } from "@shardwright/schema/user-error";

const MARK = ".holder";
const LONGEST_SOCKET_PATH = 100;
const ATTEMPTS = 4;
const isWindows = process.platform === "win32";

const lockFolder = (data: string): string => join(realpathSync(data), "lock");

function addressOf(folder: string, id: string): string {
  if (isWindows) return `\\\\.\\pipe\\shardwright-${id}`;
  const beside = join(folder, id);
  if (Buffer.byteLength(beside) <= LONGEST_SOCKET_PATH) return beside;
  // Not TMPDIR where there is a choice, since every process must come to the same path.
  return join(existsSync("/tmp") ? "/tmp" : tmpdir(), `shardwright-${id}`);
}

/** Only a socket that is surely dead counts as dead. */
function isListening(address: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(address, () => {
      socket.destroy();
      resolve(true);
    });
    socket.on("error", ({ code }: NodeJS.ErrnoException) => resolve(code !== "ECONNREFUSED" && code !== "ENOENT"));
  });
}

/** The address of a live holder, if there is one. Clears away the marks of the dead. */
export async function findHolder(data: string, exceptId?: string): Promise<string | undefined> {
  if (!existsSync(join(data, "lock"))) return undefined;
  const folder = lockFolder(data);
  const ids = readdirSync(folder).flatMap((name) => (name.endsWith(MARK) ? name.slice(0, -MARK.length) : []));
  for (const id of ids.filter((id) => id !== exceptId)) {
    const address = addressOf(folder, id);
    if (await isListening(address)) return address;
    if (!isWindows) rmSync(address, { force: true });
    rmSync(join(folder, id + MARK), { force: true });
  }
  return undefined;
}

/** Leaves its mark before it looks for others, so of two that come at once, at least one sees the other. */
async function tryLock(data: string, onCaller: (socket: Socket) => void): Promise<(() => void) | undefined> {
  mkdirSync(join(data, "lock"), { recursive: true, mode: 0o700 });
  const folder = lockFolder(data);
  const id = randomBytes(6).toString("hex");
  const address = addressOf(folder, id);
  const server = createServer({ allowHalfOpen: true }, onCaller).unref();
  await once(server.listen(address), "listening");
  if (!isWindows) chmodSync(address, 0o600);
  writeFileSync(join(folder, id + MARK), "");
  const release = (): void => {
    rmSync(join(folder, id + MARK), { force: true });
    server.close();
  };
  if ((await findHolder(data, id)) === undefined) return release;
  release();
  return undefined;
}

/** Answers with the function that releases the lock. */
export async function lockDataFolder(data: string, onCaller: (socket: Socket) => void): Promise<() => void> {
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const release = await tryLock(data, onCaller).catch((error) => {
      throw new UserError(`Cannot use the data folder ${data}: ${messageOf(error)}`);
    });
    if (release) return release;
    await sleep(Math.random() * 100);
  }
  throw new UserError(
    `The data folder ${data} is in use by another Shardwright process. Stop it, or give another --data.`,
  );
}
