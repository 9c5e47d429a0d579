import type { ClientRequest } from "@shardwright/schema/messages/index";
import type { SessionId, TickInput } from "@shardwright/schema/tick";
import { callerOf, runCommand } from "../core/dispatch.ts";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { attempt } from "../core/faults.ts";
import { defineSystem } from "../core/feature.ts";
import { tell } from "../core/outbox.ts";
import { nameOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { connect } from "./arrival.ts";
import { disconnect, logOut } from "./departure.ts";

/** Each client's share of one tick. The rest of its requests wait. */
const REQUESTS_PER_TICK = 16;
/** A client with more waiting than this is flooding, and is logged out. */
const MAX_WAITING = 2000;
const MAX_DEFERRED = 100;

export const takeInput = defineSystem({
  name: "input",
  writes: ["Link", "Spawn"],
  run(world) {
    for (const input of world.resources.inputs) attempt(world, `An input (${input.kind})`, () => take(world, input));
    world.tally.handled += world.resources.inputs.length;
  },
});

/** In rounds of one request per client, so that a chatty one cannot push the others back. */
export const serveRequests = defineSystem({
  name: "requests",
  writes: ["Link"],
  run(world, { Link }) {
    const { players } = world.resources;
    for (let round = 0; round < REQUESTS_PER_TICK && players.requesting.size > 0; round++) {
      const served = players.requesting;
      players.requesting = new Set();
      for (const player of served) {
        const requests = Link[player]?.requests;
        const request = requests?.shift();
        if (requests?.length) players.requesting.add(player);
        if (request) serve(world, player, request);
      }
    }
  },
});

function take(world: World, input: TickInput): void {
  switch (input.kind) {
    case "connected":
      return connect(world, input.accountId, input);
    case "disconnected":
      return disconnect(world, input.session);
    case "request":
      return enqueue(world, input.session, input.request);
    case "notice":
      return void emit(world, { name: input.topic }, input.payload);
    case "answer": {
      const { open } = world.resources.asks;
      const resume = open.get(input.id);
      open.delete(input.id);
      return resume?.(input.value, input.error);
    }
    case "workerReplaced":
      for (const eid of world.resources.spawns.byId.values()) {
        const { id, zone, info, published } = read(world.components.Spawn, eid);
        const key = world.components.Zone[zone]?.key;
        if (published && key) world.wire.spawns.define(id, key, info, read(world.components.Pose, eid));
      }
  }
}

function enqueue(world: World, session: SessionId, request: ClientRequest): void {
  const player = world.resources.players.bySession.get(session);
  if (!player) return;
  const { requests } = read(world.components.Link, player);
  if (request.type === "move" && requests.at(-1)?.type === "move") requests.pop();
  if (requests.push(request) > MAX_WAITING) {
    world.logs("SESSION").warning(`${nameOf(world, player)} sent requests faster than they are served`);
    return logOut(world, player, "kicked");
  }
  world.resources.players.requesting.add(player);
}

function serve(world: World, player: Entity, request: ClientRequest): void {
  const { phase } = read(world.components.Player, player);
  const { deferred } = read(world.components.Link, player);
  const refused = (cause: string) => tell(world, player, cause, "refusal");
  if (phase !== "playing" && request.type === "command") {
    if (deferred.length < MAX_DEFERRED) deferred.push(request);
    else refused("You cannot do that while you change zone.");
    return;
  }
  if (phase !== "playing" && phase !== "loading") return;

  // Timing a move would cost a good part of serving it.
  const isTimed = request.type !== "move";
  const started = isTimed ? world.meter.start() : 0;
  const name = nameOf(world, player);
  world.tally.handled++;
  if (request.type === "command") runCommand(world, callerOf(world, player), request.name, request.rest);
  for (const handle of world.rules.handlers.get(request.type) ?? []) {
    attempt(world, `A request (${request.type}) by ${name}`, () => handle(world, player, request), refused);
  }
  if (isTimed) world.meter.charge("player", name, started);
}
