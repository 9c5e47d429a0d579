import type { ServerMessage } from "@shardwright/schema/messages/index";
import type { SessionId } from "@shardwright/schema/tick";
import { read, removeDoomed } from "../core/entities.ts";
import { defineSystem, type Feature } from "../core/feature.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { sayGoodbye } from "./arrival.ts";
import { logOut } from "./departure.ts";

/** A player with more than this waiting for the database is logged out; the save goes on. */
const MAX_HELD = 5000;
/** Beyond this, a loading client loses the oldest of the live messages that it missed. */
const MAX_MISSED = 1000;
const ABOUT_SPAWNS = new Set<ServerMessage["type"]>([
  "spawnsAppear",
  "spawnsVanish",
  "regardChanged",
  "lockChanged",
  "teleport",
]);
const DELAYED = "Your last action is waiting for the database. It will show as soon as it is stored.";

const deliverMail = defineSystem({
  name: "outbox",
  reads: ["Playing"],
  writes: ["Link", "Saved"],
  run(world, { Link }) {
    const { outbox, players } = world.resources;
    for (const player of players.holding) release(world, player);
    for (const mail of outbox) {
      if (mail.kind === "live") deliverLive(world, mail.to, mail.message);
      else if (mail.kind === "stored") deliverOrHold(world, mail.to, mail.message);
      else {
        const link = read(Link, mail.to);
        sayGoodbye(world, link.session, mail.reason);
        players.bySession.delete(link.session);
        link.session = 0;
      }
    }
    world.tally.handled += outbox.splice(0).length;
  },
});

function deliverOrHold(world: World, player: Entity, message: ServerMessage): void {
  const link = world.components.Link[player];
  if (!link?.session) return;
  const { awaited, landed } = read(world.components.Saved, player);
  if (awaited <= landed) return world.wire.send([link.session], message);
  world.resources.players.holding.add(player);
  if (link.held.length < MAX_HELD) link.held.push({ save: awaited, message });
  else logOut(world, player, "failed");
}

function release(world: World, player: Entity): void {
  const link = world.components.Link[player];
  const saved = world.components.Saved[player];
  if (!link?.session || !link.held.length || !saved) return void world.resources.players.holding.delete(player);
  const waiting = link.held.findIndex(({ save }) => save > saved.landed);
  const ready = link.held.splice(0, waiting < 0 ? link.held.length : waiting);
  for (const { message } of ready) world.wire.send([link.session], message);
  const isLate = world.clock.nowMs - saved.awaitedSinceMs > tunables(world)["World.StorageStallSeconds"] * 1000;
  if (waiting >= 0 && isLate && !saved.toldOfDelay) {
    saved.toldOfDelay = true;
    world.wire.send([link.session], { type: "text", tone: "info", text: DELAYED });
  }
}

function deliverLive(world: World, players: readonly Entity[], message: ServerMessage): void {
  const { Link, Playing } = world.components;
  const sessions: SessionId[] = [];
  for (const player of players) {
    const session = Playing[player];
    if (session !== undefined) sessions.push(session);
    // What it was to be shown of its last zone would be false in the next.
    else if (!ABOUT_SPAWNS.has(message.type)) {
      const missed = Link[player]?.missed;
      if (missed && missed.push(message) > MAX_MISSED) missed.shift();
    }
  }
  if (sessions.length > 0) world.wire.send(sessions, message);
}

const forgetUnseen = defineSystem({
  name: "forget",
  writes: ["Spawn"],
  run(world, { Spawn }) {
    const { unseen } = world.resources.spawns;
    for (const eid of unseen) {
      const spawn = Spawn[eid];
      if (!spawn?.published || spawn.viewers.size > 0) continue;
      spawn.published = false;
      world.wire.spawns.forget(spawn.id);
    }
    unseen.clear();
  },
});

const wakeWorkers = defineSystem({ name: "flush", run: (world) => world.wire.flush() });
const removeEntities = defineSystem({ name: "removal", writes: ["Doomed"], run: removeDoomed });

export const delivery: Feature = {
  name: "delivery",
  systems: [deliverMail, forgetUnseen, wakeWorkers, removeEntities],
};
