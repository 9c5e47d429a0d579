import { expect, test } from "vitest";
import { setEffects } from "../abilities/effects.ts";
import { kill } from "../combat/death.ts";
import { createArena } from "../combat/testing/arena.ts";
import { on } from "../core/feature.ts";
import { regardOf } from "../core/sight.ts";
import { changeStanding } from "../factions/standing.ts";
import { adopt } from "../pets/ownership.ts";
import { setBrainKind } from "./brain.ts";
import { describeBrain } from "./describe.ts";
import { encounterStateOf } from "./encounters.ts";
import { combatReset, groupDied, thinking } from "./events.ts";
import { endFight } from "./fighting.ts";
import { addHate, clearHate, mostHated } from "./hate.ts";
import { rankHate, shiftRank } from "./hate-list.ts";

const HARMLESS = { "Combat.NpcDamageMultiplier": 0 };
const factions = [
  { id: 1, name: "Hostile" },
  { id: 11, name: "Watch", standing: -39_999, enemies: [12] },
  { id: 12, name: "Thieves" },
];

function listening(topic) {
  const heard = [];
  return { heard, scripts: [{ name: "listener", listeners: [on(topic, (_, event) => heard.push(event))] }] };
}

function afflict({ world }, npc, abilityId) {
  const { nowMs } = world.clock;
  setEffects(world, npc, [
    { abilityId, tier: 1, caster: 0, casterLevel: 1, beganAtMs: nowMs, endsAtMs: nowMs + 3000, pulsedMs: 0 },
  ]);
}
const afflictions = ["stun", "mesmerise", "daze", "fear"].map((type, at) => ({
  id: at + 1,
  name: type,
  effects: [{ type }],
}));

test("NP-3 a brain thinks every 250 ms, or as it is set", () => {
  const { heard, scripts } = listening(thinking);
  const arena = createArena({ spawns: [{ brain: "scripted" }], scripts });
  const npc = arena.place();
  arena.wait(1);
  heard.length = 0;
  arena.wait(2);
  expect(heard.splice(0)).toHaveLength(8);
  arena.Brain[npc].thinkMs = 1000;
  arena.wait(1);
  heard.length = 0;
  arena.wait(3);
  expect(heard).toHaveLength(3);
});

test.each([
  ["NP-3 an inactive", (arena, npc) => Object.assign(arena.Brain[npc], { active: false })],
  ["NP-3 a stunned", (arena, npc) => afflict(arena, npc, 1)],
  ["NP-3 a mesmerised", (arena, npc) => afflict(arena, npc, 2)],
  ["NP-3 a dead", (arena, npc) => kill(arena.world, npc)],
  ["NP-4 a blank", (arena, npc) => setBrainKind(arena.world, npc, "blank")],
  ["NP-13 a dazed", (arena, npc) => afflict(arena, npc, 3)],
  ["NP-13 a feared", (arena, npc) => afflict(arena, npc, 4)],
])("%s brain strikes no blow", (_, disable) => {
  const arena = createArena({ pack: { abilities: afflictions } });
  const [npc, control] = [arena.place(), arena.place()];
  for (const rat of [npc, control]) addHate(arena.world, rat, arena.ann.eid, 5);
  disable(arena, npc);
  arena.wait(1);
  expect(arena.ann.take("hit").map(({ attacker }) => attacker)).toEqual([arena.Spawn[control].id]);
});

test("NP-3 only a brain with a debug level logs its states", () => {
  const arena = createArena({ spawns: [{}, {}], ann: { status: 100 } });
  const [quiet, loud] = [arena.place(), arena.place(2, { template: 2 })];
  arena.ann.target(loud);
  arena.ann.command("/npc debug 1");
  for (const npc of [quiet, loud]) arena.hit(arena.ann.eid, npc);
  expect(arena.logged.filter(({ category }) => category === "NPC").map(({ text }) => text)).toEqual([
    "rat 2 is fighting",
  ]);
});

test("NP-4 a brain can be swapped in mid-fight", () => {
  const { heard, scripts } = listening(thinking);
  const arena = createArena({ scripts });
  const npc = arena.place();
  arena.hit(arena.ann.eid, npc);
  arena.ann.take();
  setBrainKind(arena.world, npc, "scripted");
  arena.wait(0.5);
  expect(heard[0]).toEqual({ npc, enemy: arena.ann.eid });
  expect(arena.ann.take("hit")).toHaveLength(1);
  setBrainKind(arena.world, npc, "default");
  arena.wait(0.5);
  expect(arena.ann.take("hit")).toMatchObject([{ defender: arena.ann.id }]);
});

test("NP-5 a hostile NPC and its idle group attack a player within its radius", () => {
  const arena = createArena({ spawns: [{ faction: 1 }], pack: { factions }, tunables: HARMLESS });
  const [near, ally, far] = [arena.place(9, { groupId: 1 }), arena.place(30, { groupId: 1 }), arena.place(11)];
  arena.wait(2);
  expect([near, ally, far].map(arena.hateOf)).toEqual([[[arena.ann.eid, 50]], [[arena.ann.eid, 50]], []]);
});

test("NP-6 a faction is hostile from a standing of -40,000, within a radius that can be changed and reset", () => {
  const arena = createArena({ spawns: [{ faction: 11 }], pack: { factions }, tunables: HARMLESS });
  const npc = arena.place(5);
  arena.wait(2);
  expect(arena.Brain[npc].state).toBe("idle");
  arena.Brain[npc].aggroRadius = 3;
  changeStanding(arena.world, arena.ann.eid, 11, -1);
  arena.wait(2);
  expect(arena.Brain[npc].state).toBe("idle");
  arena.Brain[npc].aggroRadius = undefined;
  arena.wait(2);
  expect(arena.Brain[npc].state).toBe("fighting");
});

test("NP-6 NPCs of hostile factions fight each other, for nobody's reward", () => {
  const arena = createArena({ spawns: [{ faction: 11 }, { faction: 12 }], pack: { factions } });
  const [guard, thief] = [arena.place(20), arena.place(25, { template: 2 })];
  arena.wait(4);
  expect([mostHated(arena.world, guard), mostHated(arena.world, thief)]).toEqual([thief, guard]);
  expect(encounterStateOf(arena.world, thief)).toBe("noReward");
});

test("NP-7 a grey NPC does not attack", () => {
  const arena = createArena({
    spawns: [
      { faction: 1, level: 1 },
      { faction: 1, level: 2 },
    ],
    pack: { factions },
    ann: { level: 5 },
  });
  const [grey, green] = [arena.place(), arena.place(2, { template: 2 })];
  arena.wait(2);
  expect([grey, green].map((npc) => arena.Brain[npc].state)).toEqual(["idle", "fighting"]);
});

test("NP-8 hate adds up and stays above 0, and the dead and departed are dropped", () => {
  const arena = createArena({ tunables: HARMLESS });
  const { ann, world } = arena;
  const [bob, cyd, npc] = [arena.join(), arena.join(), arena.place()];
  for (const [player, amount] of [
    [ann, 10],
    [bob, 15],
    [ann, 10],
    [cyd, 5],
    [cyd, -100],
  ])
    addHate(world, npc, player.eid, amount);
  expect(arena.hateOf(npc)).toEqual([
    [ann.eid, 20],
    [bob.eid, 15],
    [cyd.eid, 1],
  ]);
  arena.wait(0.25);
  expect(arena.infoOf(npc).target).toBe(ann.id);
  kill(world, ann.eid);
  arena.wait(0.25);
  expect(arena.infoOf(npc).target).toBe(bob.id);
  bob.disconnect();
  arena.until(() => bob.eid === undefined);
  expect(arena.hateOf(npc)).toEqual([[cyd.eid, 1]]);
});

test("NP-9 no hate while returning or immune, nor towards the owner or the spawn group", () => {
  const arena = createArena();
  const { ann, world } = arena;
  const [returning, immune, pet] = [arena.place(), arena.place(), arena.place()];
  const [member, ally] = [arena.place(2, { groupId: 1 }), arena.place(2, { groupId: 1 })];
  arena.Brain[returning].state = "returning";
  arena.Brain[immune].ignoresTaunts = true;
  adopt(world, ann.eid, pet, "combat");
  for (const npc of [returning, immune, pet]) addHate(world, npc, ann.eid, 5);
  addHate(world, member, ally, 5);
  expect([returning, immune, pet, member].flatMap(arena.hateOf)).toEqual([]);
});

test("NP-10 hate for a pet draws in its owner and the spawn group", () => {
  const arena = createArena();
  const [npc, ally, pet] = [arena.place(2, { groupId: 1 }), arena.place(2, { groupId: 1 }), arena.place()];
  adopt(arena.world, arena.ann.eid, pet, "combat");
  arena.hit(pet, npc, 7);
  arena.hit(pet, npc, 7);
  expect(arena.hateOf(npc)).toEqual([
    [pet, 14],
    [arena.ann.eid, 2],
  ]);
  expect(arena.hateOf(ally)).toEqual([[pet, 1]]);
});

test("NP-11 hate can be ranked, shifted and cleared", () => {
  const arena = createArena();
  const { ann, world } = arena;
  const [bob, npc] = [arena.join(), arena.place()];
  arena.hit(ann.eid, npc, 10);
  arena.hit(bob.eid, npc, 30);
  expect(rankHate(arena.Hate[npc]).map(({ percent }) => percent)).toEqual([75, 25]);
  expect(describeBrain(world, npc)).toContain("Hate: Bob 30 (75%), Ann 10 (25%)");
  const admin = arena.join({ status: 100 });
  admin.target(npc);
  expect(admin.command("/npc hate Ann up")).toContain("Hate: Ann 31");
  shiftRank(arena.Hate[npc], ann.eid, "down");
  expect(arena.Hate[npc].get(ann.eid)).toBe(29);
  clearHate(world, npc, bob.eid);
  expect([arena.hateOf(npc), arena.InCombat[bob.eid]]).toEqual([[[ann.eid, 29]], undefined]);
  clearHate(world, npc);
  expect([arena.hateOf(npc), arena.InCombat[ann.eid]]).toEqual([[], undefined]);
});

test("NP-12 NP-13 an NPC records its home, runs to within reach and swings each weapon", () => {
  const items = [1, 2].map((id) => ({ id, name: `blade ${id}`, type: "weapon", weapon: { delaySeconds: id } }));
  const arena = createArena({ spawns: [{ equipment: [1, 2] }], pack: { items }, tunables: HARMLESS });
  const npc = arena.place(20, { heading: 33 });
  addHate(arena.world, npc, arena.ann.eid, 1);
  arena.wait(0.5);
  expect(arena.Brain[npc].home).toEqual({ x: 20, y: 0, z: 0, heading: 33, gridId: 0 });
  expect([arena.Pose[npc].speed, arena.ann.take("hit")]).toEqual([6, []]);
  arena.until(() => arena.ann.take("hit").length === 2);
  expect(arena.Pose[npc].x).toBeLessThanOrEqual(4);
  arena.wait(4.1);
  expect(arena.ann.take("hit")).toHaveLength(6);
});

test.each([
  [{}, {}, 80],
  [{}, { "Combat.MaxChaseDistance": 40 }, 40],
  [{ chaseDistance: 20 }, { "Combat.MaxChaseDistance": 40 }, 20],
])("NP-14 with %j and %j it gives up after %i metres", (template, tunables, limit) => {
  const arena = createArena({ spawns: [template], tunables });
  const npc = arena.place(0);
  arena.hit(arena.ann.eid, npc);
  arena.ann.moveTo({ x: 120 });
  arena.until(() => arena.Brain[npc].state === "returning");
  expect(arena.Pose[npc].x - limit).toBeGreaterThan(0);
  expect(arena.Pose[npc].x - limit).toBeLessThan(2);
  expect([arena.hateOf(npc), arena.Encounter[npc]]).toEqual([[], undefined]);
});

test("NP-14 a swimmer gives up when its enemy leaves the water", () => {
  const arena = createArena({ spawns: [{ swimsOnly: true }] });
  const npc = arena.place();
  arena.Pose[arena.ann.eid].motion = 6144;
  arena.hit(arena.ann.eid, npc);
  arena.wait(1);
  expect(arena.Brain[npc].state).toBe("fighting");
  arena.Pose[arena.ann.eid].motion = 128;
  arena.wait(0.25);
  expect(arena.Brain[npc].state).toBe("idle");
});

test("NP-15 with no hate left it heals, runs home at double speed, even unseen, and settles after 1.5 s", () => {
  const { heard, scripts } = listening(combatReset);
  const arena = createArena({ scripts, tunables: HARMLESS });
  const npc = arena.place(30, { heading: 33 });
  arena.hit(arena.ann.eid, npc, 500);
  arena.wait(5);
  clearHate(arena.world, npc);
  arena.ann.moveTo({ x: 1000 });
  arena.wait(0.5);
  expect([arena.Vitals[npc].health, arena.Pose[npc].speed, encounterStateOf(arena.world, npc)]).toEqual([
    1000,
    12,
    "broken",
  ]);
  arena.until(() => arena.Pose[npc].x === 30);
  arena.wait(1.4);
  expect(arena.Brain[npc].state).toBe("returning");
  arena.wait(0.4);
  expect([arena.Brain[npc].state, arena.Pose[npc].heading, arena.Busy[npc], heard]).toEqual([
    "idle",
    33,
    undefined,
    [{ npc }],
  ]);
});

test("NP-16 the first attacker's group holds the encounter, and alone is rewarded", () => {
  const { heard, scripts } = listening(groupDied);
  const arena = createArena({ scripts, tunables: HARMLESS });
  const { ann, world } = arena;
  const [bob, cyd] = [arena.join(), arena.join()];
  const [npc, ally] = [arena.place(2, { groupId: 1 }), arena.place(2, { groupId: 1 })];
  arena.group(ann, bob);
  expect(encounterStateOf(world, ally)).toBe("available");
  arena.hit(ann.eid, npc);
  expect(encounterStateOf(world, ally)).toBe("locked");
  expect([ann, bob, cyd].map(({ eid }) => regardOf(world, eid, ally).lockedOut)).toEqual([false, false, true]);
  for (const victim of [npc, ally]) arena.hit(cyd.eid, victim, 5000);
  expect([ann, bob, cyd].map(({ eid }) => arena.Progress[eid].experience)).toEqual([38, 38, 0]);
  expect(heard).toEqual([{ npc: ally, killer: cyd.eid }]);
});

test("NP-16 onlookers are told that they are locked out, until the fight ends", () => {
  const arena = createArena({ tunables: HARMLESS });
  const { ann, world } = arena;
  const [bob, npc] = [arena.join(), arena.place()];
  const told = () => [ann, bob].map((player) => player.take("lockChanged").map(({ lockedOut }) => lockedOut));
  arena.step();
  arena.hit(ann.eid, npc);
  arena.step();
  expect(told()).toEqual([[false], [true]]);
  endFight(world, npc);
  arena.step();
  expect(told()).toEqual([[false], [false]]);
});

test("NP-16 a grey encounter is overmatched, and gives no experience", () => {
  const arena = createArena({ ann: { level: 20 } });
  const npc = arena.place();
  arena.hit(arena.ann.eid, npc);
  expect(encounterStateOf(arena.world, npc)).toBe("overmatched");
  arena.hit(arena.ann.eid, npc, 5000);
  expect(arena.Progress[arena.ann.eid].experience).toBe(0);
});

test("NP-16 a yell for help gives up the reward", () => {
  const arena = createArena();
  const npc = arena.place();
  expect(arena.ann.command("/yell")).toBe("You hold no encounter to give up.");
  arena.hit(arena.ann.eid, npc);
  arena.ann.command("/yell");
  expect(encounterStateOf(arena.world, npc)).toBe("noReward");
  arena.hit(arena.ann.eid, npc, 5000);
  expect(arena.Progress[arena.ann.eid].experience).toBe(0);
});

test.each(["blank", "scripted"])("a player who leaves an NPC with a %s brain behind is out of combat", (brain) => {
  const arena = createArena({ spawns: [{ brain }] });
  const npc = arena.place();
  arena.hit(arena.ann.eid, npc, 10);
  arena.ann.moveTo({ x: 50 });
  expect(arena.InCombat[arena.ann.eid]).toBe(true);
  arena.ann.moveTo({ x: 90 });
  expect([arena.InCombat[arena.ann.eid], arena.Vitals[npc].health]).toEqual([undefined, 1000]);
});
