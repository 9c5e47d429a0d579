import { type Behaviour, createVoice, type Member } from "./member.ts";

const CENTRE = { x: -15, y: -5, z: 215 };
const RADIUS = 10;
const STEPS_PER_RADIAN = 8;
const STEPS_PER_LINE = 20;

/** Circles on the first beach, in sight of all the others, with a line in General every five seconds. */
export function onTheBeach(member: Member): Behaviour {
  const { bot, number, company } = member;
  const voice = createVoice(member, "General");
  return {
    settle: voice.joinChannel,
    step(count) {
      const angle = number + count / STEPS_PER_RADIAN;
      bot.moveTo({ x: CENTRE.x + RADIUS * Math.cos(angle), y: CENTRE.y, z: CENTRE.z + RADIUS * Math.sin(angle) });
      company.score.deeds.moves++;
      if ((count + number) % STEPS_PER_LINE === 0) voice.sayInChannel();
    },
    leave: voice.leave,
  };
}
