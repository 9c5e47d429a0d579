// One request and its answer, each a JSON document, over the socket of the process that holds the embedded database.
import { connect, type Socket } from "node:net";
import { messageOf } from "@shardwright/schema/user-error";
import { type Outcome, outcomeOf, Unavailable, unwrap } from "./protocol.ts";

const LARGEST_DOCUMENT_BYTES = 500 * 2 ** 20;

async function readDocument<Document>(socket: Socket): Promise<Document> {
  const chunks: Buffer[] = [];
  for await (const chunk of socket.iterator({ destroyOnReturn: false })) {
    if (socket.bytesRead > LARGEST_DOCUMENT_BYTES) throw new Error("the request is too large");
    chunks.push(chunk);
  }
  return JSON.parse(Buffer.concat(chunks).toString());
}

export async function answerCaller(socket: Socket, ask: (service: string, request: unknown) => Promise<unknown>) {
  socket.on("error", () => socket.destroy());
  try {
    const { service, request } = await readDocument<{ service: string; request: unknown }>(socket);
    socket.end(JSON.stringify(await outcomeOf(ask(service, request))));
  } catch {
    socket.destroy(); // A caller that sends nothing only wanted to know that the lock is held.
  }
}

export async function askHolder(address: string, service: string, request: unknown): Promise<unknown> {
  const socket = connect(address).end(JSON.stringify({ service, request }));
  const outcome = await readDocument<Outcome>(socket).catch((error) => {
    throw new Unavailable(`the server that holds it did not answer (${messageOf(error)})`);
  });
  return unwrap(outcome);
}
