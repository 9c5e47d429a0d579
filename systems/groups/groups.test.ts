import { expect, test } from "vitest";
import { createArena, MEADOW_AND_CAVE } from "../combat/testing/arena.ts";
import { zoneOf } from "../core/spawns.ts";
import { travel } from "../zones/travel.ts";
import { groupOf } from "./membership.ts";

function createParty(size) {
  const arena = createArena({ pack: { zones: MEADOW_AND_CAVE } });
  const players = [arena.ann, ...Array.from({ length: size }, () => arena.join())];
  arena.group(...players.slice(0, size));
  return { ...arena, players, members: () => groupOf(arena.world, players[1].eid) };
}

test("an invitation can be declined, lapses, and needs a leader with room", () => {
  const { players, wait } = createParty(5);
  const [ann, bob, , , , fay] = players;
  expect(ann.command("/invite Ann")).toBe("You cannot invite yourself.");
  expect(ann.command("/invite bob")).toBe("Bob is already in a group.");
  expect(bob.command("/invite Fay")).toBe("Only the group's leader can do that.");
  ann.command("/invite Fay");
  expect(fay.take("groupInvitation")).toEqual([{ type: "groupInvitation", from: "Ann" }]);
  fay.command("/declineinvite");
  expect(ann.take("text").at(-1).text).toBe("Fay has declined your invitation.");
  ann.command("/invite Fay");
  wait(60);
  expect(fay.command("/acceptinvite")).toBe("You have no invitation to a group.");
});

test("a group holds six, however many were invited", () => {
  const { players, join, members } = createParty(5);
  const [ann, fay, gus] = [players[0], players[5], join()];
  for (const { name } of [fay, gus]) ann.command(`/invite ${name}`);
  fay.command("/acceptinvite");
  expect(gus.command("/acceptinvite")).toBe("That group is full.");
  expect(ann.command("/invite Gus")).toBe("Your group is full.");
  expect(members().members).toHaveLength(6);
});

test("members are kicked, leave and log out, the lead passes on, and a group of one ends", () => {
  const { players, members, until, world } = createParty(5);
  const [ann, bob, cyd, dag, eve] = players;
  expect(bob.command("/kickfromgroup Cyd")).toBe("Only the group's leader can do that.");
  expect(ann.command("/kickfromgroup Fay")).toBe("Fay is not in your group.");
  ann.command("/kickfromgroup Cyd");
  expect(cyd.command("/leavegroup")).toBe("You are not in a group.");
  ann.command("/makeleader Dag");
  expect(members()).toMatchObject({ leader: 4, members: [1, 2, 4, 5] });
  dag.disconnect();
  until(() => dag.eid === undefined);
  expect(members()).toMatchObject({ leader: 1, members: [1, 2, 5] });
  for (const player of [ann, eve]) player.command("/leavegroup");
  expect([world.resources.groups.byId.size, world.resources.groups.byMember.size]).toEqual([0, 0]);
});

test("the window follows health and zones, chat reaches members anywhere, and an instance is shared", () => {
  const { world, players, wait, hit, settle, Vitals } = createParty(2);
  const [ann, bob, cyd] = players;
  const enterCave = (player) => {
    travel(world, player.eid, world.content.zones.get(2));
    settle();
    return zoneOf(world, player.connect().eid);
  };
  hit(0, ann.eid, 30);
  wait(0.5);
  const { health } = Vitals[ann.eid];
  expect(bob.take("groupWindow").at(-1)).toMatchObject({
    leader: 0,
    members: [{ name: "Ann", spawn: ann.id, health }],
  });
  const cave = enterCave(bob);
  ann.command("/gsay Wait for me");
  expect([bob, cyd].map((player) => player.take("chat").length)).toEqual([1, 0]);
  wait(0.5);
  expect(ann.take("groupWindow").at(-1)).toMatchObject({ leader: -1, members: [{ zoneName: "Cave", spawn: 0 }] });
  expect([enterCave(ann) === cave, enterCave(cyd) === cave]).toEqual([true, false]);
  wait(0.5);
  ann.command("/disband");
  expect(bob.take("groupWindow").at(-1).members).toEqual([]);
});

test("a player's menu offers an invitation", () => {
  const { ann, join } = createArena();
  const bob = join();
  ann.request({ type: "useVerb", spawn: bob.id, verb: "invite to group" });
  expect(bob.take("groupInvitation")).toHaveLength(1);
});
