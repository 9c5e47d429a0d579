// A traveller stays in its old process until its client shows up at the new one, which then asks for the account.
import { accountGone, accountWanted, type Parcel, parcelCame } from "@shardwright/schema/services/cluster";
import { announce } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { characterLoaded, loggingOut } from "../core/events.ts";
import { defineSystem, on } from "../core/feature.ts";
import { share } from "../core/sharing.ts";
import { after, worldEntity } from "../core/timers.ts";
import type { Entity, World } from "../core/world.ts";
import { turnAway } from "../sessions/arrival.ts";
import { logOut } from "../sessions/departure.ts";
import { wentOffline } from "../social/directory.ts";
import { repeatLines } from "./lines.ts";

/** A character that no process has loaded this long after its hand-over has logged out. */
const ARRIVAL_MS = 20_000;

function pack(world: World, player: Entity): Parcel {
  const { node, shared, heard } = world.resources.cluster;
  const { hasEntered, humbleUntilMs } = read(world.components.Player, player);
  const { missed, deferred } = read(world.components.Link, player);
  return {
    heard: Object.fromEntries([...heard, [node, shared]]),
    missed: missed.splice(0),
    deferred,
    hasEntered,
    humbleUntilMs,
    lastTellFrom: world.components.Talker[player]?.lastTellFrom,
  };
}

function unpack(world: World, player: Entity, { heard, missed, deferred, lastTellFrom, ...rest }: Parcel): void {
  Object.assign(read(world.components.Player, player), rest);
  Object.assign(read(world.components.Link, player), { missed, deferred });
  read(world.components.Talker, player).lastTellFrom = lastTellFrom;
  repeatLines(world, player, heard);
}

function handOver(world: World, player: Entity): void {
  const { homes, going } = world.resources.cluster;
  const { accountId, characterId: id } = read(world.components.Player, player);
  const home = homes.get(id);
  going.set(accountId, pack(world, player));
  logOut(world, player, "handedOver");
  after(world, worldEntity, "handOver", ARRIVAL_MS, () => {
    if (home && homes.get(id) === home) share(world, wentOffline, { id, name: home.name });
  });
}

function makeWay(world: World, accountId: number, characterId: number): void {
  turnAway(world, accountId, "replaced");
  const eid = world.resources.players.byAccount.get(accountId);
  if (!eid) return;
  const player = read(world.components.Player, eid);
  if (player.phase === "travelling" && player.characterId === characterId) handOver(world, eid);
  else logOut(world, eid, "replaced");
}

function watch(world: World, accountId: number): void {
  const { going } = world.resources.cluster;
  if (!going.has(accountId)) going.set(accountId, undefined);
}

/** Runs after delivery, when every line that a traveller has heard is among those that it missed. */
export const seeOff = defineSystem({
  name: "handOvers",
  writes: ["Player", "Link"],
  run(world, { Player }) {
    const { wanted, going, parcels } = world.resources.cluster;
    const { byAccount, accountsLoading } = world.resources.players;
    for (const [accountId, characterId] of wanted) {
      watch(world, accountId);
      makeWay(world, accountId, characterId);
    }
    wanted.clear();
    for (const accountId of accountsLoading) watch(world, accountId);
    for (const [accountId, parcel] of going) {
      const phase = Player[byAccount.get(accountId) ?? 0]?.phase;
      if (phase === "leaving" || accountsLoading.has(accountId)) continue;
      going.delete(accountId);
      parcels.delete(accountId);
      if (!phase) announce(world, accountGone, { accountId, parcel });
    }
  },
});

export const handOverListeners = [
  on(accountWanted, (world, { accountId, characterId }) => world.resources.cluster.wanted.set(accountId, characterId)),
  on(loggingOut, (world, { player }) => watch(world, read(world.components.Player, player).accountId)),
  on(parcelCame, (world, { accountId, parcel }) => world.resources.cluster.parcels.set(accountId, parcel)),
  on(characterLoaded, (world, { player }) => {
    const { parcels } = world.resources.cluster;
    const { accountId } = read(world.components.Player, player);
    const parcel = parcels.get(accountId);
    parcels.delete(accountId);
    if (parcel) unpack(world, player, parcel);
  }),
];
