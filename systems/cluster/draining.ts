import { defineTopic } from "@shardwright/engine";
import { drainBegan, drainWanted } from "@shardwright/schema/services/cluster";
import { listMembers } from "@shardwright/schema/services/leases";
import { word } from "../core/arguments.ts";
import { ADMIN, staffCommand } from "../core/command.ts";
import { askAs } from "../core/dispatch.ts";
import { announce } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { defineSystem, on } from "../core/feature.ts";
import { isPlaying, onlinePlayers, zoneDefinitionOf } from "../core/players.ts";
import { share } from "../core/sharing.ts";
import type { World } from "../core/world.ts";
import { travel } from "../zones/travel.ts";
import { residentsOf } from "./homes.ts";

/** Spreads the loading over the processes that take them in. */
const MOVES_PER_TICK = 5;

/** Shared. */
const drainOrdered = defineTopic<{ node: string }>("drainOrdered");

/** Whether every player has been loaded by another process, or has logged out. */
export const isDrained = (world: World): boolean => residentsOf(world, world.resources.cluster.node).length === 0;

/** Each player changes zone to the spot where it stands, which another process now serves. */
export const movePlayersOn = defineSystem({
  name: "draining",
  writes: ["Player", "Pose"],
  run(world, { Pose }) {
    if (!world.resources.cluster.isDraining) return;
    const playing = onlinePlayers(world).filter((player) => isPlaying(world, player));
    for (const player of playing.slice(0, MOVES_PER_TICK)) {
      const zone = zoneDefinitionOf(world, player);
      if (zone) travel(world, player, zone, { ...read(Pose, player) }, true);
    }
  },
});

export const drainListeners = [
  on(drainOrdered, (world, { node }) => node === world.resources.cluster.node && announce(world, drainWanted, null)),
  on(drainBegan, (world) => Object.assign(world.resources.cluster, { isDraining: true })),
];

export const clusterCommands = [
  staffCommand({
    name: "cluster list",
    summary: "Lists the processes of the cluster, with their players and zones.",
    run: (world, caller) =>
      askAs(world, caller, listMembers, null, (members) => {
        for (const [place, { node, name, players, zones, isDraining }] of members.entries()) {
          const notes = [
            place === 0 && "leader",
            isDraining && "draining",
            node === world.resources.cluster.node && "here",
          ];
          caller.reply([`${name}: players ${players}`, `zones ${zones}`, ...notes.filter(Boolean)].join(", "));
        }
      }),
  }),
  staffCommand({
    name: "cluster drain",
    status: ADMIN,
    summary: "Moves a process's players to the other processes, and then stops it.",
    args: { process: word() },
    run: (world, caller, { process }) =>
      askAs(world, caller, listMembers, null, (members) => {
        const named = members.filter(({ name }) => name.toLowerCase() === process.toLowerCase());
        const { node, name } = named.at(-1) ?? refuse(`There is no process "${process}". See /cluster list.`);
        if (members.every((other) => other.node === node || other.isDraining)) {
          refuse(`No other process could take the players of ${name}.`);
        }
        share(world, drainOrdered, { node });
        caller.reply(`${name} was told to drain.`);
      }),
  }),
];
