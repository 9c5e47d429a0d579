import { BroadcastChannel } from "node:worker_threads";
import serve from "../worker.ts";

/** The real worker, which also crashes or hangs when told to on the channel "fate". */
export default function serveUntilFate(task) {
  const channel = new BroadcastChannel("fate");
  channel.onmessage = ({ data }) => {
    if (data.index !== task.index) return;
    if (data.fate === "crashes") process.exit(1);
    channel.postMessage("hanging");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  };
  return serve(task).finally(() => channel.close());
}
