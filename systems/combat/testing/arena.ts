import { expect } from "vitest";
import { standingAt } from "../../core/geometry.ts";
import { zoneOf } from "../../core/spawns.ts";
import { spawnTemplate } from "../../spawning/template.ts";
import { createScenario, MEADOW } from "../../testing/scenario.ts";
import { strike } from "../damage.ts";

/** Takes luck out of a fight. */
const CERTAIN = {
  "Combat.HitChance": 100,
  "Combat.HitChancePerLevel": 0,
  "Combat.AvoidChance": 0,
  "Combat.ResistChance": 0,
  "Combat.CriticalChance": 0,
  "Combat.InterruptChance": 0,
};

export const MEADOW_AND_CAVE = [MEADOW, { id: 2, name: "Cave", file: "cave", instance: "group" }];

const RAT = { name: "a rat", attackable: true, health: 1000, power: 1000 };

/** A scenario with Ann at the origin. `spawns` are changes to a sturdy rat, and get the ids 1, 2 and so on. */
export function createArena({ spawns = [{}], pack = {}, tunables = {}, ann: fields = {}, ...options } = {}) {
  const templates = spawns.map((changes, at) => ({ id: at + 1, ...RAT, name: `rat ${at + 1}`, ...changes }));
  const scenario = createScenario({
    pack: { spawns: templates, ...pack },
    tunables: { ...CERTAIN, ...tunables },
    ...options,
  });
  const { world } = scenario;
  const ann = scenario.join(fields);
  const zone = zoneOf(world, ann.eid);
  return {
    ...scenario,
    ...world.components,
    ann,
    /** Places a copy of a template `x` metres from the origin. */
    place(x = 2, { template = 1, groupId = 0, heading = 0 } = {}) {
      const place = standingAt({ x, y: 0, z: 0, heading });
      const npc = spawnTemplate(world, zone, world.content.spawns.get(template), place, { groupId });
      scenario.step();
      return npc;
    },
    hit: (attacker, victim, amount = 1) =>
      strike(world, { attacker, victim, amount, damageType: "crushing", outcome: "hit" }),
    hateOf: (npc) => [...(world.components.Hate[npc] ?? [])],
    infoOf: (eid) => world.components.Spawn[eid].info,
    /** Puts the players in a group that the first leads. */
    group(leader, ...members) {
      for (const member of members) {
        leader.command(`/invite ${member.name}`);
        expect(member.command("/acceptinvite")).toContain("has joined the group");
      }
    },
  };
}
