import type { ItemStack } from "@shardwright/schema/pack/fields";
import type { GroundTable } from "@shardwright/schema/pack/loot";
import { abilityChosen } from "../abilities/events.ts";
import { setSkills, skillOf } from "../character/skills.ts";
import { playerCommand } from "../core/command.ts";
import { callerOf, runLine } from "../core/dispatch.ts";
import { emit } from "../core/emit.ts";
import { attach, read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { type Feature, on } from "../core/feature.ts";
import { tell } from "../core/outbox.ts";
import { despawn, distanceBetween, infoOf, levelOf, targetOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { definitionOf } from "../items/holdings.ts";
import { giveItems } from "../items/inventory.ts";
import { isBarredFrom } from "../quests/gates.ts";
import { templateOf } from "../spawning/template.ts";
import { harvested } from "./events.ts";

const HARVEST_ABILITY = /^(collecting|gathering|mining|fishing|trapping|foresting)$/i;

function draw(world: World, player: Entity, table: GroundTable, isCollecting: boolean): ItemStack | undefined {
  const { random, content } = world;
  const { gridId } = read(world.components.Pose, player);
  const known = table.items.filter(({ item }) => content.items.has(item));
  const local = known.filter((entry) => entry.gridId === 0 || entry.gridId === gridId);
  const pool = local.length > 0 ? local : known;
  const isRare = !isCollecting && random.chance(table.rareChance);
  const suited = pool.filter(({ rare }) => rare === isRare);
  const entry = random.weighted(suited.length > 0 ? suited : pool, ({ weight }) => weight);
  if (!entry) return undefined;
  const roll = isCollecting || entry.rare ? 100 : random.between(0, 100);
  const bounds = [
    [table.chanceOfTen, 10],
    [table.chanceOfFive, 5],
    [table.chanceOfThree, 3],
  ] as const;
  return { item: entry.item, count: bounds.find(([chance]) => roll < chance)?.[1] ?? 1 };
}

function harvest(world: World, player: Entity, spawn: Entity | undefined): void {
  const template = spawn === undefined ? undefined : templateOf(world, spawn);
  const ground = template?.ground;
  if (spawn === undefined || !ground) refuse("Target something that can be harvested first.");
  if (isBarredFrom(world, player, spawn)) refuse("You have no use for that now.");
  const rules = tunables(world);
  const reach = Math.max(rules["Harvest.Range"], ...template.verbs.map(({ distance }) => distance));
  if (distanceBetween(world, player, spawn) > reach) refuse("You are too far away.");
  if (infoOf(world, player).dead) refuse("You cannot do that while you are dead.");
  const table = world.content.groundTables.get(ground.table ?? -1) ?? refuse("There is nothing to harvest there.");
  const isCollecting = ground.skill === "collecting";
  const skillName = isCollecting ? "gathering" : ground.skill;
  const rank = skillOf(world, player, world.content.skills.named(skillName)?.id ?? 0);
  if ((rank?.value ?? 0) < table.minSkill) refuse(`You need ${table.minSkill} in ${skillName} to harvest that.`);
  if (levelOf(world, player) < table.minLevel) refuse(`You must be level ${table.minLevel} to harvest that.`);

  const draws = Array.from({ length: Math.max(1, ground.attempts) }, () => draw(world, player, table, isCollecting));
  const stacks = draws.filter((stack) => stack !== undefined);
  if (stacks.length === 0) refuse("There is nothing to harvest there.");
  giveItems(world, player, stacks);
  const harvests = attach(world, spawn, world.components.Harvested, (world.components.Harvested[spawn] ?? 0) + 1);
  for (const { item: itemId, count } of stacks) {
    const { name } = definitionOf(world, { itemId });
    tell(world, player, `You ${isCollecting ? "collect" : "harvest"} ${count} ${name}.`, "loot");
    emit(world, harvested, { player, spawn, itemId, count });
  }
  if (!isCollecting && rank && rank.value < rank.max && world.random.chance(rules["Harvest.SkillUpChance"])) {
    setSkills(world, player, [{ ...rank, value: rank.value + 1 }]);
    tell(world, player, `You get better at ${skillName} (${rank.value + 1}/${rank.max}).`);
  }
  if (harvests >= ground.harvests) despawn(world, spawn);
}

export const harvesting: Feature = {
  name: "harvesting",
  commands: [
    playerCommand({
      name: "gather",
      aliases: ["collect", "harvest", "mine", "fish", "trap", "chop"],
      commits: true,
      summary: "Harvests the shiny, plant, ore or other resource that you have targeted.",
      run: (world, player) => harvest(world, player, targetOf(world, player)),
    }),
  ],
  listeners: [
    on(abilityChosen, (world, chosen) => {
      if (chosen.handled || !HARVEST_ABILITY.test(chosen.ability.name)) return;
      chosen.handled = true;
      runLine(world, callerOf(world, chosen.player), "gather");
    }),
  ],
};
