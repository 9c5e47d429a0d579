import { displayText } from "@shardwright/schema/layouts/chat";
import { deathWindow, hearDeath } from "@shardwright/schema/layouts/combat";
import { updateTarget } from "@shardwright/schema/layouts/verbs";
import { zoneChange } from "@shardwright/schema/layouts/zone";
import { messageOf } from "@shardwright/schema/user-error";
import { distance, type Point } from "../spawns.ts";
import { type Behaviour, createVoice, type Member, STEP_MS, zoneNameOf } from "./member.ts";
import { keepPickings } from "./pickings.ts";
import { type Quarry, watchQuarry } from "./quarry.ts";

const CHANNEL_SIZE = 50;
/** A line every ten seconds, in the channel and the zone by turns. */
const STEPS_PER_LINE = 40;
const SPEED = 8;
const REACH = 1.5;
const STROLL = 30;
const HARVEST_PERCENT = 40;
/** How far above the enemies around it a bot with the right to do so sets its level. */
const LEVELS_AHEAD = 5;
const HIGHEST_LEVEL = 50;
const STEPS_TO = { giveUpFight: 120, loot: 3, harvest: 4, revive: 12 };

const REFUSAL = /needs admin status|There is no zone|cannot be reached|must be level|highest level/;

type Errand = { to: Point; quarry?: Quarry };

/** Walks, fights, loots, collects and chats: in `zone` if it may go there, else where it started. */
export function onAnAdventure(member: Member, zone: string | undefined): Behaviour {
  const { bot, number, random, company } = member;
  const voice = createVoice(member, `Party${Math.floor(number / CHANNEL_SIZE) + 1}`);
  const quarries = watchQuarry(bot);
  keepPickings(member);
  let home = bot.at;
  let level = 1;
  let errand: Errand | undefined;
  let enemy: Quarry | undefined;
  /** What it is waiting to do, standing still. */
  let pause: { steps: number; next?: () => void } | undefined;
  let journey: Promise<void> | undefined;

  function arrive(): void {
    home = bot.at;
    voice.zone.take(zoneNameOf(bot));
  }

  function stand(steps: number, next?: () => void): void {
    errand = enemy = undefined;
    pause = { steps, next };
  }

  function chooseErrand(): Errand {
    const fight = () => quarries.choose(random, (quarry) => quarry.kind === "enemy" && quarry.level <= level + 1);
    const harvest = () => quarries.choose(random, ({ kind }) => kind === "harvest");
    const quarry = random.chance(HARVEST_PERCENT) ? harvest() : fight();
    const nearby = (axis: number) => axis + random.between(-STROLL, STROLL);
    return { quarry, to: quarry?.at ?? { x: nearby(home.x), y: home.y, z: nearby(home.z) } };
  }

  function walk({ to, quarry }: Errand): void {
    const from = bot.at;
    const left = distance(from, to) - REACH;
    const share = Math.min(Math.max(left, 0), (SPEED * STEP_MS) / 1000) / (left + REACH || 1);
    const isThere = left <= (SPEED * STEP_MS) / 1000;
    const along = (start: number, end: number) => start + (end - start) * share;
    const heading = (Math.atan2(from.x - to.x, from.z - to.z) * 180) / Math.PI;
    bot.moveTo(
      { x: along(from.x, to.x), y: along(from.y, to.y), z: along(from.z, to.z) },
      heading,
      isThere ? 0 : SPEED,
    );
    company.score.deeds.moves++;
    if (isThere || (quarry && !quarries.has(quarry))) errand = undefined;
    if (isThere && quarry && quarries.has(quarry)) engage(quarry);
  }

  function engage(quarry: Quarry): void {
    quarries.forget(quarry);
    bot.send(updateTarget, { spawnIndex: quarry.index });
    if (quarry.kind === "harvest") return stand(STEPS_TO.harvest, () => bot.command("gather"));
    bot.command("autoattack 1");
    stand(STEPS_TO.giveUpFight, () => bot.command("autoattack 0"));
    enemy = quarry;
  }

  bot.on(hearDeath, ({ attacker, defender }) => {
    if (attacker === bot.spawnId) company.score.deeds.kills++;
    if (defender === enemy?.id) stand(STEPS_TO.loot, () => bot.command("loot all"));
  });
  bot.on(displayText, ({ text }) => {
    if (enemy && text === "Your target is too far away.") stand(0, () => bot.command("autoattack 0"));
  });
  bot.on(deathWindow, () => {
    company.score.deeds.deaths++;
    stand(STEPS_TO.revive, () => bot.command("select_junction 1"));
  });
  bot.on(zoneChange, (order) => {
    voice.zone.leave();
    quarries.clear();
    stand(0);
    journey = bot.followZoneChange(order).then(
      () => {
        journey = undefined;
        company.score.deeds.zoneChanges++;
        arrive();
      },
      (error) => {
        bot.faults.push(messageOf(error));
        return bot.drop();
      },
    );
  });

  /** Whether the server obeyed, which `isDone` tells from the texts that it has sent since. */
  async function tryAsStaff(lines: string[], isDone: (answers: string[]) => boolean): Promise<boolean> {
    if (!lines.every((line) => bot.commands.includes(line.split(" ")[0] ?? ""))) return false;
    const answers: string[] = [];
    const stop = bot.on(displayText, ({ text }) => answers.push(text));
    const isRefused = () => answers.some((text) => REFUSAL.test(text));
    lines.forEach(bot.command);
    await bot.until(() => isRefused() || isDone(answers), `the answer to /${lines[0]}`).finally(stop);
    return !isRefused();
  }

  return {
    async settle() {
      arrive();
      // In the zone that it asks for already, it is only moved to the safe point.
      if (zone) await tryAsStaff([`zone ${zone}`], () => journey !== undefined || bot.at !== home);
      await journey;
      const wanted = Math.min((quarries.commonLevel() ?? 1) + LEVELS_AHEAD, HIGHEST_LEVEL);
      // Commands are served in order, so the answer to /loc comes after any refusal.
      const isLocated = (answers: string[]) => answers.some((text) => text.startsWith("You are at "));
      if (await tryAsStaff([`level ${wanted}`, "loc"], isLocated)) level = wanted;
      await voice.joinChannel();
    },
    step(count) {
      if (journey) return;
      const turn = (count + number * 7) % (2 * STEPS_PER_LINE);
      if (turn === 0) voice.sayInChannel();
      else if (turn === STEPS_PER_LINE) voice.zone.say("ooc");
      if (!pause) {
        errand ??= chooseErrand();
        walk(errand);
      } else if (pause.steps-- <= 0) {
        const { next } = pause;
        pause = enemy = undefined;
        next?.();
      }
    },
    leave: voice.leave,
  };
}
