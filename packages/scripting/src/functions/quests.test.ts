import { castOn } from "@shardwright/systems/abilities/events";
import { emit } from "@shardwright/systems/core/emit";
import { harvested } from "@shardwright/systems/harvesting/events";
import { giveItem } from "@shardwright/systems/items/inventory";
import { stopsOpenTo } from "@shardwright/systems/objects/travel-terms";
import { expect, test } from "vitest";
import { BAT, CHEESE, createErrand, RATS, SHIELD, SWORD } from "../testing/errand.ts";

const PRIZE = {
  rewards: { coin: 30, xp: 50, items: [{ item: CHEESE }], choices: [{ item: SWORD }, { item: SHIELD }] },
};
const FINISH = "SetStepComplete(Player, 1, 1) SetStepComplete(Player, 1, 2)";
const starting = (lines) => `function Init(Quest) ${lines} end\n`;
const progressOf = ({ groups }) => groups.flatMap(({ tasks }) => tasks.map(({ progress }) => progress));

test("only a quest on offer is accepted, and its script hears of each answer with the giver", async () => {
  const hear = (name) =>
    `function ${name}(Quest, Giver, Player) print("${name}", tostring(Giver ~= nil), tostring(Player ~= nil)) end\n`;
  const { ann, run, accept, printed, details } = await createErrand({
    source: ["Accepted", "Declined", "Deleted"].map(hear).join("") + RATS,
  });
  expect(ann.command("/q_accept_pending_quest 1")).toBe("That quest is not on offer.");
  expect(run("OfferQuest(nil, Player, 1) return HasPendingQuest(Player, 1)")).toBe(true);
  ann.command("/q_deny_pending_quest 1");
  expect(ann.command("/q_accept_pending_quest 1")).toBe("That quest is not on offer.");
  accept();
  expect(ann.take("journal")).toMatchObject([{ held: 1, lines: [{ name: "Errand", standing: "active" }] }]);
  expect(accept()).toBe("That quest is not on offer.");
  ann.command("/deletequest 1");
  expect(ann.take("journal")).toMatchObject([{ held: 0, lines: [{ standing: "removed" }] }]);
  expect(details()).toBeUndefined();
  const heard = printed().map((line) => line.replace(/\s+/g, " "));
  expect(heard).toEqual(["Declined false true", "Accepted true true", "Deleted true true"]);
});

test("a full journal, and a quest that cannot be deleted, refuse", async () => {
  const quests = [1, 2].map((id) => ({ id, name: `Errand ${id}`, script: "errand.lua", deletable: false }));
  const { ann, run, accept } = await createErrand({ pack: { quests }, tunables: { "Quest.MaxActive": 1 } });
  accept();
  run("OfferQuest(nil, Player, 2)");
  expect(ann.command("/q_accept_pending_quest 2")).toMatch("journal is full");
  expect(ann.command("/deletequest 1")).toBe("Errand 1 cannot be deleted.");
  expect(run("DeleteQuest(Player, 1, true) return HasQuest(Player, 1)")).toBe(false);
});

test("kills count for the whole group and nobody else, and markers follow the steps", async () => {
  const { ann, join, run, accept, slay, details, regardOf } = await createErrand();
  const [bob, cyd] = [join(), join()];
  run("ProvidesQuest(Giver, 1)");
  expect(regardOf("giver").marker).toBe("offer");
  for (const player of [ann, bob, cyd]) accept(player);
  expect([regardOf("giver").marker, regardOf("rat").marker]).toEqual([undefined, "update"]);
  ann.command("/invite Bob");
  bob.command("/acceptinvite");
  slay("bat", bob);
  slay("rat", bob);
  expect(ann.take("questDetails").at(-1).quest.news).toMatchObject({ text: "rat", missed: false });
  expect([ann, bob, cyd].map((player) => progressOf(details(player)))).toEqual([[1], [1], [0]]);
  slay("rat");
  expect(details().groups).toMatchObject([
    { text: "They are dead", isDone: true, tasks: [] },
    { text: "Back", tasks: [{ text: "Report" }] },
  ]);
  expect([regardOf("giver").marker, regardOf("rat").marker]).toEqual(["handIn", undefined]);
});

test("each kind of step counts what it names, and no more than it needs", async () => {
  const { world, ann, accept, slay, details, settle, run } = await createErrand({
    source: starting(`
      AddQuestStepKillByRace(Quest, 1, "race", 5, 100, "all", 0, 13)
      AddQuestStepObtainItem(Quest, 2, "item", 2, 100, "all", 0, ${CHEESE})
      AddQuestStepHarvest(Quest, 3, "harvest", 5, 100, "all", 0, ${SWORD})
      AddQuestStepSpell(Quest, 4, "spell", 5, 100, "all", 0, 7)
      AddQuestStepLocation(Quest, 5, "place", 5, "all", 0, 90, 0, 0, 40, 0, 0)
      AddQuestStepZoneLoc(Quest, 6, "elsewhere", 5, "all", 0, 40, 0, 0, 2)
      AddQuestStep(Quest, 7, "scripted", 5, 100, "all")
      AddQuestStepKill(Quest, 8, "unlucky", 5, 0.000001, "all", 0, ${BAT})`),
  });
  accept();
  slay("rat");
  slay("bat");
  expect(ann.take("questDetails").at(-1).quest.news).toMatchObject({ missed: true });
  for (const item of [CHEESE, SWORD]) giveItem(world, ann.eid, item, item === CHEESE ? 3 : 1);
  emit(world, harvested, { player: ann.eid, spawn: 0, itemId: SWORD, count: 3 });
  for (const target of [ann.eid, ann.eid])
    emit(world, castOn, { caster: ann.eid, target, ability: { id: 7, name: "" } });
  settle();
  ann.moveTo({ x: 37 });
  run("AddStepProgress(Player, 1, 7, 4)");
  expect(progressOf(details())).toEqual([1, 2, 3, 1, 1, 0, 4, 0]);
});

test("a script goes on seeing the step that it has just completed", async () => {
  const { accept, run } = await createErrand();
  accept();
  expect(run("SetStepComplete(Player, 1, 1) return GetQuestStep(Player, 1)")).toBe(1);
  expect(run("return GetQuestStep(Player, 1)")).toBe(2);
});

test("a reward is given once, wherever the server crashes", async () => {
  let errand = await createErrand({ quest: PRIZE });
  const experience = () => errand.world.components.Progress[errand.ann.eid].experience;
  const belongings = () => [experience(), errand.coin(), ...[CHEESE, SWORD, SHIELD].map((item) => errand.has(item))];
  errand.accept();
  errand.ann.take();
  errand.store.isDown = true;
  errand.run(FINISH);
  expect(errand.ann.take().filter(({ type }) => /journal|quest|reward|text/.test(type))).toEqual([]);

  errand = await errand.crash();
  expect(errand.run("return GetQuestStep(Player, 1)")).toBe(1);
  errand.run(`${FINISH} GiveQuestReward(GetQuest(Player, 1), Player)`);
  errand.store.isDown = true;
  errand.ann.command(`/accept_reward 0 ${SWORD}`);

  errand = await errand.crash();
  expect(belongings()).toEqual([50, 0, 0, 0, 0]);
  expect(errand.ann.loading.filter(({ type }) => type === "rewardOffer")).toMatchObject([{ coin: 30 }]);
  expect(errand.ann.command("/accept_reward 0 0")).toMatch("Choose one");
  errand.ann.command(`/accept_reward 0 ${SHIELD}`);

  errand = await errand.crash();
  expect(errand.ann.command(`/accept_reward 0 ${SHIELD}`)).toBe("No reward is on offer.");
  expect(errand.accept()).toBe("That quest is not on offer.");
  expect(belongings()).toEqual([50, 30, 1, 0, 1]);
});

test("a restart resumes the quest through Reload, and hands nothing over twice", async () => {
  const gifts = `GiveQuestItem(Quest, Player, "Take it", ${CHEESE}) SummonItem(Player, ${SWORD}) SetQuestFlags(Quest, 5)`;
  let errand = await createErrand({ source: RATS.replace('"They are dead")', `"They are dead") ${gifts}`) });
  errand.accept();
  errand.slay("rat");
  errand = await errand.crash();
  expect(progressOf(errand.details())).toEqual([1]);
  errand.slay("rat");
  errand.ann.command("/accept_reward");
  errand.ann.request({ type: "trackQuests", quests: [{ questId: 1 }] });
  const before = errand.details();
  errand.ann.disconnect();
  errand = await errand.crash();
  expect(errand.details()).toEqual({ ...before, tracked: false });
  expect(errand.ann.command("/accept_reward")).toBe("No reward is on offer.");
  expect([errand.has(CHEESE), errand.has(SWORD)]).toEqual([1, 1]);
  expect(errand.run("return GetQuestFlags(GetQuest(Player, 1))")).toBe(5);
});

test("a quest whose Reload forgets a step still resumes", async () => {
  const { ann, accept, run } = await createErrand({ source: `${RATS} function Reload() end` });
  accept();
  run("SetStepComplete(Player, 1, 1)");
  ann.disconnect();
  ann.connect();
  expect(run("return GetQuestStep(Player, 1)")).toBe(2);
});

test.for([
  ["definition", { quests: [] }, RATS],
  ["working script", {}, "function Init() error('broken') end"],
])("progress outlives the loss of its %s", async ([, changes, script]) => {
  const { ann, accept, slay, edit, details, console } = await createErrand();
  accept();
  slay("rat");
  edit(changes, script);
  expect(ann.take("journal").at(-1).lines).toMatchObject([{ standing: "removed" }]);
  ann.request({ type: "hideQuest", questId: 1, hidden: true });
  ann.disconnect();
  ann.connect();
  expect(details()).toBeUndefined();
  expect(console("/quest progress Ann")).toMatch("1: kept until");
  edit({}, RATS.replace("Kill rats", "Slay rats"));
  expect(details().groups[0].tasks).toMatchObject([{ text: "Slay rats", progress: 1 }]);
});

test("requirements decide who can receive a quest, and a repeatable one is counted", async () => {
  const quests = [
    { id: 1, name: "Errand", script: "errand.lua", repeatable: true },
    { id: 2, name: "Sequel", script: "errand.lua", requires: { quests: [1], minLevel: 2, items: [CHEESE] } },
  ];
  const { world, ann, accept, run, regardOf } = await createErrand({ pack: { quests }, ann: { status: 200 } });
  const canReceive = () => run("return CanReceiveQuest(Player, 2)");
  run("ProvidesQuest(Giver, 2)");
  ann.command("/level 2");
  for (const _ of [1, 2]) {
    expect(canReceive()).toBe(false);
    accept();
    run(FINISH);
  }
  expect(run("return GetQuestCompleteCount(Player, 1)")).toBe(2);
  expect(regardOf("giver").marker).toBeUndefined();
  giveItem(world, ann.eid, CHEESE);
  expect(canReceive()).toBe(true);
  expect(regardOf("giver").marker).toBe("offer");
  ann.command("/level 1");
  expect([canReceive(), regardOf("giver").marker]).toEqual([false, undefined]);
});

test("a timer runs on through a logout, fires once, and can be stopped", async () => {
  const { ann, accept, run, wait, printed } = await createErrand({
    source: `${RATS} function Late() print("late") end`,
  });
  const start = 'SetQuestTimer(GetQuest(Player, 1), Player, 1, 2, "Late")';
  accept();
  run(`${start} SetQuestTimerComplete(GetQuest(Player, 1), Player)`);
  wait(3);
  run(start);
  ann.disconnect();
  wait(3);
  expect(printed()).toEqual([]);
  ann.connect();
  ann.disconnect();
  ann.connect();
  expect(printed()).toEqual(["late"]);
});

test("a gated spawn is scenery, or unseen, except on its step", async () => {
  const { world, ann, accept, run, regardOf, spawnsNamed } = await createErrand();
  const isSeen = () => world.components.Player[ann.eid].sees.has(spawnsNamed("giver")[0]);
  run("SetRequiredQuest(Giver, 1, 1)");
  expect([isSeen(), regardOf("giver").showCommandIcon]).toEqual([true, false]);
  accept();
  expect(regardOf("giver").showCommandIcon).toBe(true);
  run("SetRequiredQuest(Giver, 1, 1, 1)");
  expect(isSeen()).toBe(true);
  run(FINISH);
  expect(isSeen()).toBe(false);
  run("SetRequiredQuest(Giver, 1, 1, 1, 1)");
  expect(isSeen()).toBe(true);
});

test("OB-5 a transporter's stops open with a quest, its step and its end", async () => {
  const destinations = [{ quest: 1 }, { quest: 1, questStep: 2 }, { questDone: 1 }];
  const { world, ann, accept, run } = await createErrand({ pack: { transporters: [{ id: 1, destinations }] } });
  const open = () =>
    stopsOpenTo(world, ann.eid, undefined, world.content.transporters.get(1)).map(({ path }) => path[0]);
  const stages = [() => {}, accept, () => run("SetStepComplete(Player, 1, 1)"), () => run(FINISH)];
  expect(stages.map((advance) => [advance(), open()][1])).toEqual([[], [0], [0, 1], [2]]);
});

test("a quest is shared with the group as its flags allow", async () => {
  const { ann, join, accept, run } = await createErrand({ quest: { shareable: 1 } });
  const bob = join();
  accept();
  expect(ann.command("/share_quest 1")).toBe("You are not in a group.");
  ann.command("/invite Bob");
  bob.command("/acceptinvite");
  expect(ann.command("/share_quest 1")).toBe("Bob is offered Errand.");
  expect(bob.take("questOffer")).toHaveLength(1);
  run("SetStepComplete(Player, 1, 1)");
  expect(ann.command("/share_quest 1")).toBe("You cannot share that quest.");
});

test("staff look quests up, and give, advance and reset them", async () => {
  const { console, run } = await createErrand();
  expect(console("/quest info errand")).toMatch("Starts with step 1 (kill, 2): Kill rats");
  expect(console("/quest give Ann Errand")).toBe("Ann now has Errand.");
  console("/quest advance Ann 1");
  expect(console("/quest progress Ann")).toMatch("1 Errand: step 2 at 0/1");
  console("/quest advance Ann 1");
  expect(console("/quest give Ann 1")).toBe("You have completed Errand.");
  console("/quest reset Ann 1");
  expect(run("return CanReceiveQuest(Player, 1)")).toBe(true);
});
