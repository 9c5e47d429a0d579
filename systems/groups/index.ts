import { typedLine } from "../chat/speech.ts";
import { optional, rest, word } from "../core/arguments.ts";
import { playerCommand } from "../core/command.ts";
import { detach } from "../core/entities.ts";
import { listingVerbs, loadingBegan } from "../core/events.ts";
import { refuse } from "../core/faults.ts";
import { type Feature, on } from "../core/feature.ts";
import { send, tell } from "../core/outbox.ts";
import { share } from "../core/sharing.ts";
import { nameOf, targetOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { presenceNamed } from "../social/directory.ts";
import { choosingInstance } from "../zones/travel.ts";
import * as actions from "./actions.ts";
import { changeListeners, type Named } from "./changes.ts";
import { groupOf } from "./membership.ts";
import { recapListeners } from "./recap.ts";
import { groupSpoke, speechListeners } from "./speech.ts";
import { keepSightings, showGroups, sightingOf, viewOfMember } from "./window.ts";

function namedOrTargeted(world: World, player: Entity, typed: string | undefined): Named {
  if (typed) {
    const { id, name } = presenceNamed(world, typed) ?? refuse(`${typed} is not online.`);
    return { id, name };
  }
  const target = targetOf(world, player);
  return target && world.components.Player[target]
    ? actions.named(world, target)
    : refuse("Name a player, or target one.");
}

const towardsPlayer = (names: [string, ...string[]], summary: string, act: typeof actions.invite) =>
  playerCommand({
    name: names[0],
    aliases: names.slice(1),
    summary,
    args: { name: optional(word()) },
    run: (world, player, { name }) => act(world, player, namedOrTargeted(world, player, name)),
  });

/** The client's invitation window adds the inviter's name to these commands. */
const answerArguments = { inviter: optional(word()) };

function sendOptions(world: World, player: Entity): void {
  send(world, player, { type: "groupOptions", splitCoin: tunables(world)["Loot.SplitCoin"] });
}

export const groups: Feature = {
  name: "groups",
  systems: [showGroups],
  loading: { groupOptions: sendOptions },
  requests: { groupOptionsWanted: sendOptions },
  commands: [
    towardsPlayer(["invite"], "Invites a player to your group.", actions.invite),
    towardsPlayer(["kickfromgroup"], "Removes a member from the group that you lead.", actions.kickFromGroup),
    towardsPlayer(["makeleader"], "Hands the group that you lead to another member.", actions.makeLeader),
    playerCommand({
      name: "acceptinvite",
      summary: "Joins the group that you were invited to.",
      args: answerArguments,
      run: actions.acceptInvitation,
    }),
    playerCommand({
      name: "declineinvite",
      summary: "Turns down an invitation to a group.",
      args: answerArguments,
      run: actions.declineInvitation,
    }),
    playerCommand({
      name: "leavegroup",
      summary: "Leaves your group.",
      run: (world, player) => actions.leaveGroup(world, player),
    }),
    playerCommand({ name: "disband", summary: "Ends the group that you lead.", run: actions.disband }),
    playerCommand({
      name: "gsay",
      aliases: ["g"],
      summary: "Speaks to your group, in any zone.",
      args: { text: rest() },
      run(world, player, { text }) {
        const to = actions.requireGroup(world, player).members;
        share(world, groupSpoke, { to, line: typedLine(world, player, "group", text) });
      },
    }),
    playerCommand({
      name: "whogroup",
      summary: "Lists the members of your group.",
      run(world, player) {
        const group = actions.requireGroup(world, player);
        for (const member of group.members) {
          const { name, level, zoneName } = viewOfMember(world, player, member);
          const rank = member === group.leader ? " (leader)" : "";
          tell(world, player, `${name}${rank}, level ${level}, in ${zoneName}`);
        }
      },
    }),
  ],
  listeners: [
    ...changeListeners,
    ...recapListeners,
    actions.receiveInvitation,
    keepSightings,
    ...speechListeners,
    on(listingVerbs, (world, { player, spawn, verbs }) => {
      if (spawn === player || !world.components.Player[spawn] || groupOf(world, spawn)) return;
      const distance = tunables(world)["Zone.ViewDistance"];
      verbs.push({ label: "invite to group", command: `invite ${nameOf(world, spawn)}`, distance });
    }),
    on(choosingInstance, (world, choice) => {
      const group = groupOf(world, choice.player);
      if (!group) return;
      // One who went in before the group formed already has a copy, which the others join.
      const inside = group.members.flatMap((member) => sightingOf(world, member) ?? []);
      const shared = inside.find(({ zoneId, instance }) => zoneId === choice.zoneId && instance);
      choice.instance = shared?.instance ?? `group ${group.id}`;
    }),
    on(loadingBegan, (world, { player }) => detach(world, player, world.components.GroupWindow)),
  ],
};
