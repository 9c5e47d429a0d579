import type { Wire } from "@shardwright/schema/tick";
import { MAX_WORKERS } from "./api.ts";
import type { Lane } from "./lane.ts";
import { type FeedCall, writeFeedCall, writeMessage, writeMove } from "./records.ts";

/** The tick's output, written to the workers' rings. An entry of `lanes` changes when its worker is replaced. */
export function createWire(lanes: readonly Lane[]): Wire {
  const feed = (...call: FeedCall): void => {
    const json = JSON.stringify(call);
    for (const lane of lanes) writeFeedCall(lane.output, json);
  };
  return {
    send(sessions, message) {
      let json: string | undefined;
      lanes.forEach((lane, index) => {
        const own = lanes.length === 1 ? sessions : sessions.filter((session) => session % MAX_WORKERS === index);
        if (own.length === 0) return;
        json ??= JSON.stringify(message);
        writeMessage(lane.output, own, json);
      });
    },
    spawns: {
      define: (id, zoneKey, info, pose) => feed("define", id, zoneKey, info, pose),
      patch: (id, changes) => feed("patch", id, changes),
      forget: (id) => feed("forget", id),
      move(id, pose) {
        for (const lane of lanes) writeMove(lane.output, id, pose);
      },
    },
    flush() {
      for (const lane of lanes) lane.flush();
    },
  };
}
