import type { Quest } from "@shardwright/components/quests";
import { emit } from "../core/emit.ts";
import { after, cancelTimer } from "../core/timers.ts";
import type { Entity, World } from "../core/world.ts";
import { actionDue } from "./events.ts";
import { activeQuest, commitLog, holderOf, showLater } from "./log.ts";

/** Makes the stored timer run, or none if there is none. One that is overdue fires in the next tick. */
export function armTimer(world: World, player: Entity, quest: Quest): void {
  const { timer } = quest.record;
  const name = `quest ${quest.id}`;
  cancelTimer(world, player, name);
  if (!timer) return;
  after(world, player, name, timer.endsAtMs - world.clock.nowMs, () => {
    if (activeQuest(world, player, quest.id) !== quest) return;
    setTimer(world, quest, undefined);
    emit(world, actionDue, { player, quest, action: timer.action });
  });
}

/** A quest has one timer at most; undefined stops it. */
export function setTimer(world: World, quest: Quest, timer: Quest["record"]["timer"]): void {
  const player = holderOf(world, quest);
  if (!player || world.resources.quests.isReplaying) return;
  quest.record.timer = timer;
  commitLog(world, player);
  showLater(world, player, quest.id);
  armTimer(world, player, quest);
}
