import { integer, phrase, word } from "../core/arguments.ts";
import { playerCommand, STAFF } from "../core/command.ts";
import { attach, read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import type { Feature } from "../core/feature.ts";
import { tell } from "../core/outbox.ts";
import { despawn, infoOf, targetOf, zoneOf } from "../core/spawns.ts";
import { presenceNamed } from "../social/directory.ts";
import { spawnTemplate } from "../spawning/template.ts";
import { templateCommands } from "./catalog.ts";
import { raceTypeCommands } from "./race-types.ts";

const spawn = playerCommand({
  name: "spawn",
  status: STAFF,
  summary: "Puts a copy of a template where you stand, until the zone sleeps.",
  args: { template: phrase(512) },
  run(world, player, { template: typed }) {
    const template = world.content.spawns.lookup(typed) ?? refuse(`There is no template "${typed}".`);
    spawnTemplate(world, zoneOf(world, player), template, read(world.components.Pose, player));
  },
});

const shard = playerCommand({
  name: "npc shard",
  status: STAFF,
  summary: "Makes the NPC that you target a spirit shard of a character who is online.",
  args: { id: integer(1), character: word() },
  run(world, player, { id, character }) {
    const npc = targetOf(world, player);
    if (!npc || infoOf(world, npc).kind !== "npc") refuse("Target an NPC.");
    const owner = presenceNamed(world, character) ?? refuse(`${character} is not online.`);
    attach(world, npc, world.components.SpiritShard, {
      shardId: id,
      characterId: owner.id,
      createdAtMs: world.clock.nowMs,
    });
    tell(world, player, `It is now shard ${id}, of ${owner.name}.`);
  },
});

const depop = playerCommand({
  name: "depop",
  status: STAFF,
  summary: "Takes your target out of the world, until it respawns.",
  run(world, player) {
    const target = targetOf(world, player);
    despawn(world, target && world.components.Placed[target] ? target : refuse("Target an NPC or an object."));
  },
});

export const templates: Feature = {
  name: "templates",
  commands: [
    ...templateCommands("npc", "NPC"),
    ...templateCommands("object", "object"),
    ...raceTypeCommands,
    spawn,
    shard,
    depop,
  ],
};
