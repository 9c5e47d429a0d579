import { open } from "node:fs/promises";
import { resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { constants, createGzip } from "node:zlib";
import type { Content, ContentChanges, Registry } from "@shardwright/schema/content";
import type { Logger } from "@shardwright/schema/log";
import type { KindName } from "@shardwright/schema/pack/index";
import type { TickInput } from "@shardwright/schema/tick";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import { version } from "../../../../package.json";
import type { Witness } from "../serve/host.ts";
import {
  type ChangedDefinition,
  type Header,
  questionCounter,
  RECORDING_FORMAT,
  type RecordedInput,
} from "./format.ts";
import { secretHider, withoutTypedSecrets } from "./secrets.ts";
import { foldWorld } from "./world-hash.ts";

/** A hash is written, and the file brought up to date, this often. A crash loses no more. */
const CHECKPOINT_TICKS = 20;
/** If the disk falls this far behind, the recording ends and the game goes on. */
const MAX_UNWRITTEN_BYTES = 64 << 20;
const MAX_RELOADED_DEFINITIONS = 5000;

export interface Recorder extends Witness {
  close(): Promise<void>;
}

export async function startRecorder(
  path: string,
  sources: { packs: readonly string[]; localPack: string },
  log: Logger,
): Promise<Recorder> {
  // It holds every tell, so only its owner may read it.
  const file = await open(path, "wx", 0o600).catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === "EEXIST" ? "it exists already" : messageOf(error);
    throw new UserError(`Cannot record to ${path}: ${cause}.`);
  });
  const gzip = createGzip({ level: 1, flush: constants.Z_SYNC_FLUSH });
  const written = pipeline(gzip, file.createWriteStream()).catch((error) =>
    log.error(`The recording has stopped: ${messageOf(error)}`),
  );
  const [hide, count] = [secretHider(), questionCounter()];
  const questions = new Map<number, { service: string; nth: number }>();
  let [unwritten, tickLine, hash] = ["", "", 0];

  const add = (line: unknown) => {
    unwritten += `${JSON.stringify(line, hide)}\n`;
  };
  function checkpoint(): void {
    if (gzip.writableLength > MAX_UNWRITTEN_BYTES) gzip.destroy(new Error("the disk cannot keep up"));
    if (gzip.writable) gzip.write(unwritten);
    unwritten = "";
  }
  function recorded(input: TickInput): RecordedInput {
    if (input.kind !== "answer") return input;
    const { id, ...answer } = input;
    const question = questions.get(id) ?? { service: "", nth: 0 };
    questions.delete(id);
    return { ...answer, ...question };
  }

  return {
    starting({ settings, content, nowMs }) {
      const packs = sources.packs.map((pack) => resolve(pack));
      const about = { shardwrightRecording: RECORDING_FORMAT, release: version, settings, nowMs };
      add({ ...about, contentHash: content.hash, packs, localPack: resolve(sources.localPack) } satisfies Header);
    },
    asked: (id, service) => questions.set(id, { service, nth: count(service) }),
    // Inputs are written out before the tick, which may change them.
    ticking(world, nowMs, inputs) {
      const texts = inputs.map((input) => {
        const safe = recorded(withoutTypedSecrets(world.rules, input));
        return input.kind === "request" ? JSON.stringify(safe) : JSON.stringify(safe, hide);
      });
      tickLine = `[${nowMs - world.clock.nowMs},[${texts.join()}]`;
    },
    ticked(world) {
      hash = foldWorld(world, hash);
      const isCheckpoint = world.clock.tick % CHECKPOINT_TICKS === 0;
      unwritten += `${tickLine}${isCheckpoint ? `,${hash}` : ""}]\n`;
      if (isCheckpoint) checkpoint();
    },
    reloading: (before, after, changes) => add({ reloaded: changedDefinitions(before, after, changes) }),
    async close() {
      add({ ended: true });
      checkpoint();
      gzip.end();
      await written;
    },
  };
}

/** Both sides are kept, since the files will have changed by the time that the recording is replayed. */
function changedDefinitions(before: Content, after: Content, changes: ContentChanges): ChangedDefinition[] | null {
  const changed = Object.entries(changes).flatMap(([kind, ids]) => ids.map((id) => ({ kind: kind as KindName, id })));
  if (changed.length > MAX_RELOADED_DEFINITIONS) return null;
  return changed.map(({ kind, id }) => {
    const of = (content: Content) => (content[kind] as Registry<object, typeof id>).get(id);
    return { kind, id, before: of(before), after: of(after) };
  });
}
