import { defineTopic } from "@shardwright/engine";
import type { Zone } from "@shardwright/schema/pack/zones";
import { placePart } from "@shardwright/schema/saves/place";
import { issueTicket } from "@shardwright/schema/services/access";
import { ask } from "../core/ask.ts";
import { emit } from "../core/emit.ts";
import { attach, detach, each, read } from "../core/entities.ts";
import { loadingBegan, playerMoved } from "../core/events.ts";
import { refuse } from "../core/faults.ts";
import { defineSystem } from "../core/feature.ts";
import { type Place, standingAt } from "../core/geometry.ts";
import { send, sendLive, tell } from "../core/outbox.ts";
import { setPhase, statusOf } from "../core/players.ts";
import { commit, requireStorage, saveLater } from "../core/saving.ts";
import { enterZone, leaveZone, levelOf, nameOf, poseChanged } from "../core/spawns.ts";
import { after, cancelTimer } from "../core/timers.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { logOut } from "../sessions/departure.ts";
import { findZone, openZone } from "./lifecycle.ts";

export const LOADING_TIMER = "loading";

/** For a zone shared by a group or raid: a listener names the copy that the player's companions share. */
export const choosingInstance = defineTopic<{ player: Entity; zoneId: number; instance: string }>("choosingInstance");

/** A player waits for a zone that is not running here. A listener that clears `mayOpen` sees to it instead. */
export const seekingZone = defineTopic<{ zoneId: number; instance: string; mayOpen: boolean }>("seekingZone");

/** Each tick that a player waits to enter. A listener that has more to prepare for it clears `isReady`. */
export const awaitingZone = defineTopic<{ player: Entity; zone: Entity; isReady: boolean }>("awaitingZone");

/** Moves any spawn within its zone, at once. */
export function teleport(world: World, eid: Entity, place: Place): void {
  const pose = read(world.components.Pose, eid);
  Object.assign(
    pose,
    standingAt({ ...place, heading: place.heading ?? pose.heading, gridId: place.gridId ?? pose.gridId }),
  );
  detach(world, eid, world.components.Course);
  poseChanged(world, eid);
  world.resources.spawns.arrived.add(eid);
  const phase = world.components.Player[eid]?.phase;
  if (!phase) return;
  saveLater(world, eid, placePart);
  const { x, y, z, heading } = pose;
  (phase === "playing" ? sendLive : send)(world, eid, { type: "teleport", x, y, z, heading });
  if (phase === "playing") emit(world, playerMoved, { player: eid });
}

/** Refuses a zone that the character may not enter. Staff pass its level limits. */
export function requireAdmission(world: World, player: Entity, zone: Zone): void {
  const [status, level, name] = [statusOf(world, player), levelOf(world, player), zone.description || zone.name];
  if (status < zone.minStatus) refuse(`${name} needs admin status ${zone.minStatus}.`);
  if (status === 0 && level < zone.minLevel) refuse(`You must be level ${zone.minLevel} to enter ${name}.`);
  if (status === 0 && zone.maxLevel > 0 && level > zone.maxLevel) {
    refuse(`You must be level ${zone.maxLevel} or lower to enter ${name}.`);
  }
  if (zone.id !== read(world.components.Player, player).zoneId) requireStorage(world);
}

/** Takes a player to a place in any zone; with none given, to its safe point. `reload` makes even the same zone load anew. */
export function travel(world: World, eid: Entity, zone: Zone, at: Place = zone.safePoint, reload = false): void {
  const player = read(world.components.Player, eid);
  if (player.phase !== "playing" && player.phase !== "loading") return;
  if (zone.id === player.zoneId && !reload) return teleport(world, eid, at);

  const pose = read(world.components.Pose, eid);
  const [origin, formerPose] = [{ zoneId: player.zoneId, instance: player.instance }, { ...pose }];
  setPhase(world, eid, "travelling");
  leaveZone(world, eid);
  if (zone.id !== player.zoneId) player.instance = instanceFor(world, eid, zone);
  player.zoneId = zone.id;
  Object.assign(pose, standingAt(at));
  sendOn(world, eid, () => {
    Object.assign(player, origin);
    Object.assign(pose, formerPose);
    tell(world, eid, `${zone.description || zone.name} cannot be reached just now.`, "refusal");
    sendOn(world, eid);
  });
}

/** Sends a traveller's client to the port that serves the zone it is bound for. */
export function sendOn(world: World, eid: Entity, failed = () => logOut(world, eid, "failed")): void {
  const player = read(world.components.Player, eid);
  commit(world, eid, placePart);
  limitLoading(world, eid);

  const { accountId, characterId, zoneId, instance } = player;
  const isOnItsWay = () => world.components.Player[eid] === player && player.phase === "travelling";
  ask(
    world,
    issueTicket,
    { accountId, characterId, zoneId, instance },
    (ticket) => isOnItsWay() && send(world, eid, { type: "changeZone", ticket }),
    (cause) => {
      world.logs("ZONE").error(`No way to ${world.content.zones.get(zoneId)?.name} could be found: ${cause}`);
      if (isOnItsWay()) failed();
    },
  );
}

export const ownInstance = (characterId: number): string => `character ${characterId}`;

function instanceFor(world: World, player: Entity, zone: Zone): string {
  if (zone.instance === "none") return "";
  const instance = ownInstance(read(world.components.Player, player).characterId);
  if (zone.instance === "solo") return instance;
  return emit(world, choosingInstance, { player, zoneId: zone.id, instance }).instance;
}

function limitLoading(world: World, player: Entity): void {
  cancelTimer(world, player, LOADING_TIMER);
  after(world, player, LOADING_TIMER, tunables(world)["World.LoadingSeconds"] * 1000, () =>
    logOut(world, player, "failed"),
  );
}

/** Where characters go whose zone is gone. */
export function refuge(world: World): Zone | undefined {
  const { zones, startingZones } = world.content;
  const starts = startingZones.list().flatMap(({ zone }) => zones.get(zone) ?? []);
  return starts[0] ?? zones.get(zones.summary().lowestId ?? 0);
}

/** Its client is connected, and loads as soon as the zone is open. */
export function arrive(world: World, player: Entity): void {
  setPhase(world, player, "arriving");
  attach(world, player, world.components.Arriving, true);
  limitLoading(world, player);
}

export const placeArrivals = defineSystem({
  name: "entering",
  writes: ["Arriving", "Player", "Pose", "Zone"],
  run(world, { Arriving, Player, Pose, Zone }) {
    for (const eid of each(world, Arriving)) {
      const [player, pose] = [read(Player, eid), read(Pose, eid)];
      const definition = world.content.zones.get(player.zoneId) ?? refuge(world);
      if (!definition) world.logs("ZONE").error(`There is no zone for ${nameOf(world, eid)} to enter`);
      if (!definition || player.phase !== "arriving") {
        detach(world, eid, Arriving);
        logOut(world, eid, "failed");
        continue;
      }
      if (definition.id !== player.zoneId || !(pose.y > definition.underworld)) {
        Object.assign(pose, standingAt(definition.safePoint));
        player.zoneId = definition.id;
      }
      if (definition.instance === "none" || !player.instance) player.instance = instanceFor(world, eid, definition);
      const { instance } = player;
      const isRunning = findZone(world, definition.id, instance);
      if (!isRunning && !emit(world, seekingZone, { zoneId: definition.id, instance, mayOpen: true }).mayOpen) continue;
      const zone = openZone(world, definition, instance);
      // Or it could fall asleep, and load afresh, for as long as the player waits.
      read(Zone, zone).lastOccupiedMs = world.clock.nowMs;
      if (!emit(world, awaitingZone, { player: eid, zone, isReady: read(Zone, zone).state === "open" }).isReady)
        continue;
      detach(world, eid, Arriving);
      setPhase(world, eid, "loading");
      enterZone(world, eid, zone);
      emit(world, loadingBegan, { player: eid });
    }
  },
});
