import type { Home } from "@shardwright/components/cluster";
import { defineTopic } from "@shardwright/engine";
import { peerLeft, type SharedEvent } from "@shardwright/schema/services/cluster";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { characterLoaded } from "../core/events.ts";
import { on } from "../core/feature.ts";
import { playerOfCharacter } from "../core/players.ts";
import { recapping, share } from "../core/sharing.ts";
import { nameOf } from "../core/spawns.ts";
import type { World } from "../core/world.ts";
import { logOut } from "../sessions/departure.ts";
import { presenceChanged, wentOffline } from "../social/directory.ts";

/** Shared: a process has loaded the character. */
const housed = defineTopic<Home & { id: number; isLogin: boolean }>("housed");
/** Opens a recap: whoever else seemed to be in that process has gone. */
const residentsListed = defineTopic<{ node: string; ids: number[] }>("residentsListed");

export const residentsOf = (world: World, node: string): [id: number, home: Home][] =>
  [...world.resources.cluster.homes].filter(([, home]) => home.node === node);

/** Two processes' events can cross, so what one says of a character that has moved on to another is not believed. */
export function isHearsay(world: World, node: string, { topic, payload }: SharedEvent): boolean {
  if (topic !== presenceChanged.name && topic !== wentOffline.name) return false;
  return world.resources.cluster.homes.get((payload as { id: number }).id)?.node !== node;
}

function forgetResidents(world: World, node: string, except: readonly number[] = []): void {
  const staying = new Set(except);
  for (const [id, { name }] of residentsOf(world, node)) if (!staying.has(id)) emit(world, wentOffline, { id, name });
}

export const homeListeners = [
  on(characterLoaded, (world, { player }) => {
    const { node, parcels } = world.resources.cluster;
    const { characterId: id, accountId } = read(world.components.Player, player);
    const { epoch } = read(world.components.Saved, player);
    share(world, housed, { id, name: nameOf(world, player), node, epoch, isLogin: !parcels.has(accountId) });
  }),
  on(housed, (world, { id, isLogin, ...home }) => {
    const { homes, node } = world.resources.cluster;
    const before = homes.get(id);
    if (before && before.epoch >= home.epoch) return;
    // Only after a lost lease can it still be here.
    const double = home.node === node ? undefined : playerOfCharacter(world, id);
    if (double) logOut(world, double, "replaced");
    if (isLogin && homes.has(id)) emit(world, wentOffline, { id, name: home.name });
    homes.set(id, home);
  }),
  on(wentOffline, (world, { id }) => world.resources.cluster.homes.delete(id)),
  on(peerLeft, (world, { node }) => {
    forgetResidents(world, node);
    world.resources.cluster.heard.delete(node);
  }),
  on(residentsListed, (world, { node, ids }) => forgetResidents(world, node, ids)),
  on(recapping, (world, { retell }) => {
    const { node } = world.resources.cluster;
    const residents = residentsOf(world, node);
    retell(residentsListed, { node, ids: residents.map(([id]) => id) });
    for (const [id, home] of residents) {
      retell(housed, { id, ...home, isLogin: false });
      const presence = world.resources.directory.byId.get(id);
      if (presence) retell(presenceChanged, { ...presence, isLogin: false });
    }
  }),
];
