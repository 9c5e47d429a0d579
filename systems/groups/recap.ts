// A process's word is final only for its own players: which group each is in, and whether one of them leads it.
import type { Group } from "@shardwright/components/groups";
import { defineTopic } from "@shardwright/engine";
import { on } from "../core/feature.ts";
import { recapping } from "../core/sharing.ts";
import type { World } from "../core/world.ts";
import { leave, putGroup } from "./changes.ts";

/** `nodes` holds the process of each member, as the teller knows it. */
type Told = Group & { nodes: string[] };

const groupsRetold = defineTopic<{ node: string; groups: Told[] }>("groupsRetold");

function merge(world: World, teller: string, { id, leader, members, nodes }: Told): Group {
  const { homes, heard, node: here } = world.resources.cluster;
  const known = world.resources.groups.byId.get(id);
  const isBelieved = (member: number, node = "") => {
    if (node === teller || known?.members.includes(member)) return true;
    // Of a process that has not been heard yet, nothing better is known.
    if (!heard.has(node)) return node !== here;
    return !known && homes.get(member)?.node === node;
  };
  const believed = members.filter((member, place) => isBelieved(member, nodes[place]));
  const all = [...new Set([...believed, ...(known?.members ?? [])])];
  const leaders = [homes.get(leader)?.node === teller ? leader : known?.leader, leader, ...all];
  return { id, members: all, leader: leaders.find((member) => member && all.includes(member)) ?? leader };
}

export const recapListeners = [
  on(recapping, (world, { retell }) => {
    const { node, homes } = world.resources.cluster;
    const groups = [...world.resources.groups.byId.values()]
      .map((group) => ({ ...group, nodes: group.members.map((member) => homes.get(member)?.node ?? "") }))
      .filter(({ nodes }) => nodes.includes(node));
    retell(groupsRetold, { node, groups });
  }),
  on(groupsRetold, (world, { node, groups }) => {
    const told = new Map(groups.flatMap((group) => group.members.map((member) => [member, group.id])));
    for (const [id, group] of [...world.resources.groups.byMember]) {
      const home = world.resources.cluster.homes.get(id);
      if (home?.node === node && told.get(id) !== group.id) leave(world, { id, name: home.name });
    }
    for (const group of groups) putGroup(world, merge(world, node, group));
  }),
];
