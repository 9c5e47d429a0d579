import { profileOf, reportOf } from "@shardwright/engine";
import { ROLES } from "@shardwright/schema/config";
import { type Context, Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { z } from "zod";
import type { Env } from "./access.ts";
import { plain } from "./plain.ts";
import { CATALOGS, type Machinery, type Overview, type Timeline } from "./shapes.ts";
import type { Subject } from "./subject.ts";
import type { Taps } from "./taps.ts";

function fail(status: 400 | 403 | 404 | 409, message: string): never {
  throw new HTTPException(status, { message });
}

async function bodyOf<Body>(c: Context<Env>, shape: z.ZodType<Body>): Promise<Body> {
  const parsed = shape.safeParse(await c.req.json().catch(() => fail(400, "The body is not JSON.")));
  return parsed.success ? parsed.data : fail(400, z.prettifyError(parsed.error));
}

const after = (c: Context<Env>) => Number(c.req.query("after")) || 0;
const toMicrosecond = (ms: number) => Math.round(ms * 1000) / 1000;

/** What the page reads and does. */
export function apiRoutes({ world, profiler, logs, logTail, live }: Subject, taps: Taps | undefined) {
  const running = () => live ?? fail(409, "This world is a recording, and stands still.");
  return new Hono<Env>()
    .use(async (_, next) => {
      await live?.afterTick();
      await next();
    })
    .get("/overview", (c) => {
      const state = { isLive: live !== undefined, problem: live?.problem(), bots: live?.bots.read() };
      return c.json<Overview>({ ...world.census(), ...state, staff: c.var.staff.name });
    })
    .get("/timeline", (c) => {
      const [kept, seen] = [profiler.frames(), after(c)];
      const frames = kept
        .filter(({ tick }) => tick > seen)
        .map(({ tick, atMs, totalMs, ms }) => ({ tick, atMs, totalMs, ms: ms.map(toMicrosecond) }));
      return c.json<Timeline>({ systems: profiler.systems, oldest: kept[0]?.tick ?? 0, frames });
    })
    .get("/profile", (c) => c.json(profileOf(profiler)))
    .get("/slow-ticks", (c) => {
      const reports = profiler.slowFrames.toReversed().map((frame) => reportOf(profiler, frame));
      return c.json(reports.map((report) => ({ ...report, systems: report.systems.slice(0, 3) })));
    })
    .get("/ticks/:tick", (c) => {
      const wanted = Number(c.req.param("tick"));
      const frame = [...profiler.slowFrames, ...profiler.frames()].find(({ tick }) => tick === wanted);
      return c.json(reportOf(profiler, frame ?? fail(404, "That tick is no longer kept.")));
    })
    .get("/machinery", async (c) => {
      const figures = await live?.network();
      return c.json<Machinery>({
        network: figures && { workers: figures.workers, dropped: figures.dropped, unserved: figures.unserved },
        store: live?.store(),
        queues: world.census().queues,
        memoryBytes: process.memoryUsage.rss(),
        uptimeSeconds: process.uptime(),
      });
    })
    .get("/zones", (c) => c.json(world.zones()))
    .get("/zones/:key", (c) => c.json(world.map(Number(c.req.param("key")))))
    .get("/spawns/:id", (c) => {
      const details = world.entity(Number(c.req.param("id"))) ?? fail(404, "That spawn has left the world.");
      const components = Object.entries(details.components).map(([name, row]) => [name, plain(row)]);
      return c.json({ ...details, components: Object.fromEntries(components) });
    })
    .get("/players", async (c) => {
      const links = new Map((await live?.network())?.sessions.map((link) => [link.session, link]));
      return c.json(world.players().map((player) => ({ ...player, link: links.get(player.session) })));
    })
    .get("/players/:character{[0-9]+}/packets", (c) =>
      c.json(taps?.read(c.var.staff, Number(c.req.param("character")), after(c)) ?? []),
    )
    .get("/catalogs/:name", (c) => {
      const name = CATALOGS.find((known) => known === c.req.param("name"));
      return c.json(world.catalog(name ?? fail(404, "There is no such catalog.")));
    })
    .get("/tunables", (c) => c.json({ tunables: world.tunables(), lastLoad: live?.lastLoad() }))
    .get("/log", (c) => c.json(logTail.after(after(c))))
    .post("/command", async (c) => {
      const { line } = await bodyOf(c, z.object({ line: z.string().trim().min(1).max(2000) }));
      return c.json(await running().run(c.var.staff, line));
    })
    .post("/bots", async (c) => {
      const { bots } = running();
      if (c.var.staff.status < ROLES.admin) fail(403, "Only an admin may add or remove bots.");
      const { count } = await bodyOf(c, z.object({ count: z.int().min(0).max(bots.read().most) }));
      logs("STAFF").info(`${c.var.staff.name} set the number of bots to ${count}`);
      bots.set(count);
      return c.json(bots.read());
    });
}
