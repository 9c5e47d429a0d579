import type { Quest } from "@shardwright/schema/pack/quests";
import { describeCoin } from "../character/coin.ts";
import { integer, phrase, word } from "../core/arguments.ts";
import { catalogCommands, fromRegistry, replyLines } from "../core/catalog.ts";
import { playerCommand, staffCommand } from "../core/command.ts";
import { refuse } from "../core/faults.ts";
import { tell } from "../core/outbox.ts";
import { onlinePlayers, playerNamed } from "../core/players.ts";
import { nameOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { partyOf } from "../groups/membership.ts";
import { completedLine, isShareable, sendLines, strikeOut } from "./journal.ts";
import { activeQuest, commitLog, currentStep, logOf, openSteps, outdateMarkers, queueChange } from "./log.ts";
import { acceptQuest, assignQuest, declineQuest, deleteQuest, offerQuest } from "./offers.ts";
import { canReceive, planOf } from "./plans.ts";

const byId = { quest: integer(1) };

function share(world: World, player: Entity, questId: number): void {
  const definition = world.content.quests.get(questId);
  if (!definition || !isShareable(world, player, definition)) refuse("You cannot share that quest.");
  const others = partyOf(world, player).filter((member) => member !== player);
  if (others.length === 0) refuse("You are not in a group.");
  for (const member of others) {
    const isFit = canReceive(world, member, questId);
    if (isFit) offerQuest(world, member, questId, activeQuest(world, player, questId)?.record.giver);
    tell(world, player, `${nameOf(world, member)} ${isFit ? "is offered" : "cannot take"} ${definition.name}.`);
  }
}

const clientCommands = [
  playerCommand({
    name: "q_accept_pending_quest",
    summary: "Accepts a quest on offer. The client's window sends it for you.",
    args: byId,
    commits: true,
    run: (world, player, { quest }) => acceptQuest(world, player, quest),
  }),
  playerCommand({
    name: "q_deny_pending_quest",
    summary: "Declines a quest on offer. The client's window sends it for you.",
    args: byId,
    run: (world, player, { quest }) => declineQuest(world, player, quest),
  }),
  playerCommand({
    name: "deletequest",
    summary: "Drops a quest, and its progress, from your journal.",
    args: byId,
    commits: true,
    run: (world, player, { quest }) => deleteQuest(world, player, quest),
  }),
  playerCommand({
    name: "share_quest",
    summary: "Offers a quest of yours to your group, if it can be shared.",
    args: byId,
    run: (world, player, { quest }) => share(world, player, quest),
  }),
];

function details(world: World, { id, script }: Quest): string[] {
  const plan = planOf(world, id);
  if (!plan) return [`Nobody can take it: ${script ? `${script} is missing, or its Init fails` : "it has no script"}.`];
  const { rewards, requires } = plan;
  const given = `${rewards.xp} experience, ${describeCoin(rewards.coin)}, ${rewards.items.length} items`;
  return [
    `Script: ${script}${plan.repeatable ? ". Repeatable." : ""}`,
    `Follows: ${requires.quests.join(", ") || "no quest"}`,
    `Gives: ${given}, ${rewards.choices.length} to choose from`,
    ...plan.steps.map((step) => `Starts with step ${step.id} (${step.kind}, ${step.needed}): ${step.text}`),
  ];
}

const catalog = catalogCommands<Quest>({
  command: "quest",
  noun: "quest",
  kind: "quests",
  ...fromRegistry((world) => world.content.quests),
  line: (_, { id, name, level, category }) => `${id} ${name}, level ${level}, ${category}`,
  details,
  stats(world) {
    const logs = onlinePlayers(world).map((player) => logOf(world, player));
    const total = (part: "active" | "dormant" | "completed") => logs.reduce((sum, log) => sum + log[part].size, 0);
    return {
      Quests: world.content.quests.size,
      "In progress, online": total("active"),
      "Waiting for a definition or script, online": total("dormant"),
      "Completed, online": total("completed"),
    };
  },
});

const online = (world: World, name: string) => playerNamed(world, name) ?? refuse(`${name} is not online.`);

/** A staff command that changes one quest of one character. `change` gives the reply. */
const repair = (name: string, summary: string, change: (world: World, player: Entity, quest: Quest) => string) =>
  staffCommand({
    name: `quest ${name}`,
    summary,
    args: { character: word(), quest: phrase(512) },
    commits: true,
    run(world, caller, { character, quest }) {
      const player = online(world, character);
      const definition = world.content.quests.lookup(quest) ?? refuse(`There is no quest "${quest}".`);
      caller.reply(`${nameOf(world, player)} ${change(world, player, definition)}.`);
    },
  });

const repairs = [
  staffCommand({
    name: "quest progress",
    summary: "Shows where a character stands in each of its quests.",
    args: { character: word() },
    run(world, caller, { character }) {
      const { active, dormant, completed, owed } = logOf(world, online(world, character));
      const steps = [...active.values()].map((quest) => {
        const open = openSteps(quest).map(({ id, progress, needed }) => `step ${id} at ${progress}/${needed}`);
        return `${quest.id} ${quest.name}: ${open.join(", ") || "no step left"}`;
      });
      const waiting = [...dormant.keys()].map((id) => `${id}: kept until its definition and script are back`);
      replyLines(caller, [`${completed.size} completed, ${owed.length} rewards to take.`, ...steps, ...waiting]);
    },
  }),
  repair("give", "Puts a quest in a character's journal, whatever it requires.", (world, player, { id, name }) => {
    assignQuest(world, player, id);
    return `now has ${name}`;
  }),
  repair("advance", "Completes the step that a character is on.", (world, player, { id, name }) => {
    const quest = activeQuest(world, player, id) ?? refuse(`${nameOf(world, player)} is not on ${name}.`);
    const stepId = currentStep(quest);
    queueChange(
      world,
      player,
      stepId ? { kind: "completeStep", questId: id, stepId } : { kind: "finish", questId: id },
    );
    return `completes ${stepId ? `step ${stepId} of ` : ""}${name}`;
  }),
  repair("reset", "Makes it as if a character had never taken a quest.", (world, player, { id, name }) => {
    const { active, dormant, completed } = logOf(world, player);
    const [quest, past] = [active.get(id), completedLine(world, player, id)];
    completed.delete(id);
    dormant.delete(id);
    if (quest) strikeOut(world, player, quest);
    else if (past) sendLines(world, player, [{ ...past, standing: "removed" }], "changed");
    commitLog(world, player);
    outdateMarkers(world, player);
    return `has no trace of ${name}`;
  }),
];

export const questCommands = [...clientCommands, ...catalog, ...repairs];
