import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { WebSocketServer } from "ws";

export const [BOT_TOKEN, HOOK_TOKEN, CHANNEL] = ["bot-s3cret", "hook-s3cret", "4242"];
const OP = { dispatch: 0, heartbeat: 1, identify: 2, resume: 6, hello: 10, heartbeatAck: 11 };
const AUTHENTICATION_FAILED = 4004;

/** Discord's webhook and gateway, on loopback, as its documentation describes them. */
export async function startFakeDiscord() {
  const discord = { posts: [], refusals: [], greetings: [], limitedUntil: 0, isDown: false, isRevoked: false };
  const events = [];
  const http = createServer(async (request, response) => {
    const answer = (status, body, headers = {}) => {
      if (status >= 400) discord.refusals.push(status);
      response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
    };
    if (discord.isDown) return answer(502, {});
    if (request.url === "/api/v10/gateway/bot") {
      const isValid = !discord.isRevoked && request.headers.authorization === `Bot ${BOT_TOKEN}`;
      const limit = { total: 1000, remaining: 1000, reset_after: 0, max_concurrency: 1 };
      if (isValid) return answer(200, { url: gatewayUrl, shards: 1, session_start_limit: limit });
      return answer(401, { code: 0, message: "401: Unauthorized" });
    }
    if (request.url !== `/api/v10/webhooks/1/${HOOK_TOKEN}`)
      return answer(404, { code: 10015, message: "Unknown Webhook" });
    const body = await json(request);
    const seconds = (discord.limitedUntil - Date.now()) / 1000;
    if (seconds > 0) return answer(429, { retry_after: seconds, global: false }, { "retry-after": `${seconds}` });
    if (body.content.length > 2000) return answer(400, { code: 50035, message: "Invalid Form Body" });
    discord.posts.push(body);
    response.writeHead(204).end();
  }).listen(0, "127.0.0.1");
  await once(http, "listening");
  const host = `127.0.0.1:${http.address().port}`;
  const gatewayUrl = `ws://${host}`;

  const gateway = new WebSocketServer({ server: http });
  const dispatch = (t, d) => {
    events.push(JSON.stringify({ op: OP.dispatch, s: events.length + 1, t, d }));
    for (const socket of gateway.clients) if (socket.isReady) socket.send(events.at(-1));
  };
  gateway.on("connection", (socket) => {
    socket.send(JSON.stringify({ op: OP.hello, d: { heartbeat_interval: 45_000 } }));
    socket.on("message", (bytes) => {
      const { op, d } = JSON.parse(bytes);
      if (op === OP.heartbeat) return socket.send(JSON.stringify({ op: OP.heartbeatAck }));
      if (discord.isRevoked || d.token !== BOT_TOKEN) return socket.close(AUTHENTICATION_FAILED);
      socket.isReady = true;
      if (op === OP.resume) for (const missed of events.slice(d.seq)) socket.send(missed);
      if (op === OP.resume) dispatch("RESUMED", {});
      else dispatch("READY", { session_id: "one", resume_gateway_url: gatewayUrl });
      discord.greetings.push(op === OP.resume ? "resume" : "identify");
    });
  });

  return Object.assign(discord, {
    api: `http://${host}/api`,
    webhookUrl: `http://${host}/api/webhooks/1/${HOOK_TOKEN}`,
    say: (content, more) =>
      dispatch("MESSAGE_CREATE", { channel_id: CHANNEL, author: { username: "zed" }, mentions: [], content, ...more }),
    drop() {
      for (const socket of gateway.clients) socket.terminate();
    },
    revoke() {
      discord.isRevoked = true;
      for (const socket of gateway.clients) socket.close(AUTHENTICATION_FAILED);
    },
    async close() {
      discord.drop();
      http.closeAllConnections();
      await once(http.close(), "close");
    },
  });
}
