import { request } from "node:http";
import { Profiler, Tail } from "@shardwright/engine";
import { silentLogs } from "@shardwright/schema/log";
import { afterAll, expect, test } from "vitest";
import { createDoor } from "./access.ts";
import { createApp } from "./app.ts";
import { listen } from "./listen.ts";

const TOKEN = "a-token-for-this-test";
const BEARER = { authorization: `Bearer ${TOKEN}` };
const census = () => ({ name: "Test", tick: 0, players: 0, zones: 0, entities: 0, queues: {} });
const subject = { world: { census }, profiler: new Profiler({ stepMs: 50 }), logs: silentLogs, logTail: new Tail(1) };

/** Whatever `bind` it believes in, it listens on loopback. */
async function serve(bind) {
  const app = createApp(subject, { bind, hosts: ["World.example"], pageFolder: "absent" }, createDoor(TOKEN));
  const server = await listen(app.fetch, "127.0.0.1", 0);
  afterAll(server.close);
  const ask = (path, headers = {}, method = "GET", body = undefined) =>
    new Promise((resolve, reject) => {
      const options = { host: "127.0.0.1", port: server.port, path, headers, method };
      request(options, (reply) => resolve(reply.resume()))
        .on("error", reject)
        .end(body);
    });
  return { app, ask, port: server.port, status: async (...args) => (await ask(...args)).statusCode };
}
const [local, exposed] = [await serve("127.0.0.1"), await serve("0.0.0.0")];

test("every route but health, metrics and signing in or out needs the token", async () => {
  const open = ["/health", "/metrics", "/login", "/logout"];
  const routes = local.app.routes.filter(({ method, path }) => method !== "ALL" && !open.includes(path));
  expect(routes.length).toBeGreaterThan(15);
  for (const { method, path } of routes) {
    const url = path.replace(/:[^/]+/g, "1");
    expect([url, await local.status(url, {}, method)]).toEqual([url, 401]);
    expect(await local.status(`${url}?token=${TOKEN}x`, { authorization: "Bearer wrong" }, method)).toBe(401);
  }
  expect(await local.status("/api/overview", BEARER)).toBe(200);
  expect(await local.status(`/api/overview?token=${TOKEN}`)).toBe(200);
});

test("metrics are open on loopback only", async () => {
  expect(await local.status("/metrics")).toBe(200);
  expect(await local.status("/metrics", { host: "world.example" })).toBe(401);
  expect(await exposed.status("/metrics")).toBe(401);
  expect(await exposed.status("/metrics", BEARER)).toBe(200);
  expect(await exposed.status("/health")).toBe(200);
});

test("a foreign Host or Origin is refused, even with the token", async () => {
  const statusWith = (headers) => local.status("/api/overview", { ...BEARER, ...headers });
  for (const host of ["other.example", "127.0.0.1.other.example", "localhost.other.example:80"]) {
    expect(await statusWith({ host })).toBe(403);
  }
  for (const origin of ["http://other.example", "null", `http://127.0.0.1:${local.port + 1}`]) {
    expect(await statusWith({ origin })).toBe(403);
  }
  expect(await statusWith({ origin: `http://127.0.0.1:${local.port}` })).toBe(200);
  expect(await statusWith({ host: "world.example", origin: "https://world.example" })).toBe(200);
});

test("the link gives a cookie that is not the token, and that ends with signing out", async () => {
  const { headers } = await local.ask(`/?token=${TOKEN}`);
  const [given] = headers["set-cookie"];
  expect(given).toMatch(/HttpOnly; SameSite=Strict/);
  expect(given).not.toContain(TOKEN);
  expect(headers["content-security-policy"]).toMatch(/^default-src 'none'; script-src 'self';/);
  const cookie = given.split(";")[0];
  expect(await local.status("/api/overview", { cookie })).toBe(200);
  await local.ask("/logout", { cookie }, "POST");
  expect(await local.status("/api/overview", { cookie })).toBe(401);
});

test("bad requests are refused", async () => {
  expect(await local.status("/api/command", BEARER, "POST", "{")).toBe(400);
  expect(await local.status("/api/command", BEARER, "POST", '{"line":""}')).toBe(400);
  expect(await local.status("/login", {}, "POST", "x".repeat(20_000))).toBe(413);
  expect(await local.status("/profile.cpuprofile?seconds=61", BEARER)).toBe(400);
});

test("a port in use is one clear error", async () => {
  await expect(listen(local.app.fetch, "127.0.0.1", local.port)).rejects.toThrow(/is in use.*--console-port/);
});

test("a login that is still being checked when its account changes gives no session", async () => {
  const door = createDoor(TOKEN);
  async function login(name) {
    door.signOutAccount(1);
    return { name, accountId: Number(name), status: 200 };
  }
  const app = createApp({ ...subject, live: { login } }, { bind: "127.0.0.1", hosts: [], pageFolder: "absent" }, door);
  async function signIn(name) {
    const { status, headers } = await app.request(
      "/login",
      { method: "POST", body: `name=${name}` },
      { incoming: { socket: {} } },
    );
    return [status, headers.has("set-cookie")];
  }
  expect([await signIn(1), await signIn(2)]).toEqual([
    [401, false],
    [303, true],
  ]);
});
