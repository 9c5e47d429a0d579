import { defineTopic } from "@shardwright/engine";
import type { ChatLine } from "@shardwright/schema/messages/chat";
import type { ChannelSettings } from "@shardwright/schema/saves/social";
import { read } from "../core/entities.ts";
import { on } from "../core/feature.ts";
import { recapping } from "../core/sharing.ts";
import { adopt } from "./changes.ts";
import { addMember, allChannels, removeMember } from "./roster.ts";

/** A channel as one process of a cluster knows it. Its word is final only for the members who are in that process. */
const channelRetold = defineTopic<{
  node: string;
  settings: ChannelSettings;
  members: [id: number, joinedAtMs: number][];
  history: ChatLine[];
}>("channelRetold");

export const recapListeners = [
  on(recapping, (world, { retell }) => {
    const { node, homes } = world.resources.cluster;
    for (const { settings, members, history } of allChannels(world)) {
      const own = [...members].filter(([id]) => homes.get(id)?.node === node);
      retell(channelRetold, { node, settings, history, members: own });
    }
  }),
  on(channelRetold, (world, { node, settings, members, history }) => {
    const eid = adopt(world, settings.name, settings);
    if (!eid) return;
    const channel = read(world.components.Channel, eid);
    if (history.length > channel.history.length) channel.history.splice(0, Infinity, ...history);
    const joinedAt = new Map(members);
    for (const id of [...joinedAt.keys(), ...channel.members.keys()]) {
      const home = world.resources.cluster.homes.get(id);
      if (home?.node !== node) continue;
      const atMs = joinedAt.get(id);
      if (atMs === undefined) removeMember(world, eid, { id, name: home.name });
      else addMember(world, eid, { id, name: home.name }, atMs);
    }
  }),
];
