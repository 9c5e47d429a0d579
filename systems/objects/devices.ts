import { integer } from "../core/arguments.ts";
import { playerCommand } from "../core/command.ts";
import { refuse } from "../core/faults.ts";
import { tell } from "../core/outbox.ts";
import { targetOf } from "../core/spawns.ts";
import { templateOf } from "../spawning/template.ts";

/** By device id, from 1 (OB-10). */
const DEVICES = [
  "Sewing Table & Mannequin",
  "Forge",
  "Chemistry Table",
  "Engraved Desk",
  "Work Bench",
  "Woodworking Table",
  "Stove & Keg",
];

const deviceName = (id: number): string => DEVICES[id - 1] ?? `device ${id}`;
export const describeDevice = (id: number): string => `This is a crafting station: ${deviceName(id)}.`;

export const device = playerCommand({
  name: "device",
  summary: "Checks that your target is the crafting station that a recipe for this device needs.",
  args: { id: integer(1, DEVICES.length) },
  run(world, player, { id }) {
    const target = targetOf(world, player);
    if (!target || templateOf(world, target)?.device !== id) refuse(`You must target a ${deviceName(id)}.`);
    tell(world, player, describeDevice(id));
  },
});
