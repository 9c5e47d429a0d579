import { BroadcastChannel } from "node:worker_threads";
import serve from "../worker.ts";

/** The real worker, which also crashes when its index is named on the channel "crash". */
export default function serveUntilCrash(task) {
  const channel = new BroadcastChannel("crash");
  channel.onmessage = ({ data }) => {
    if (data === task.index) process.exit(1);
  };
  return serve(task).finally(() => channel.close());
}
