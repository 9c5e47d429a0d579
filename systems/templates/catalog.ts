import { defineTopic } from "@shardwright/engine";
import { rolesOf, SPAWN_ROLES, type SpawnTemplate } from "@shardwright/schema/pack/spawns";
import type { ContentEdit } from "@shardwright/schema/services/content";
import { integer, oneOf, phrase, word } from "../core/arguments.ts";
import { catalogCommands, editAs, MAX_LINES, replyLines } from "../core/catalog.ts";
import { type Caller, type Command, staffCommand } from "../core/command.ts";
import { emit } from "../core/emit.ts";
import { each, read } from "../core/entities.ts";
import { refuse } from "../core/faults.ts";
import { levelOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { copiesOf } from "../spawning/template.ts";
import { baseRaceType, raceTypeOf } from "./race-types.ts";

/** Listeners add what they know of a spawn, such as its brain's state, for staff. */
export const describingSpawn = defineTopic<{ spawn: Entity; lines: string[] }>("describingSpawn");

/** A search reads no more definitions than this, however many of them are of another kind. */
const MAX_SEARCHED = 2000;

function describeCopy(world: World, spawn: Entity, zone: Entity): string[] {
  const { x, y, z } = read(world.components.Pose, spawn);
  const where = `${read(world.components.Zone, zone).name} at ${[x, y, z].map((value) => value.toFixed(1)).join(" ")}`;
  const raceType = raceTypeOf(world, spawn);
  const lines = [`In ${where}, level ${levelOf(world, spawn)}, race type ${raceType} (base ${baseRaceType(raceType)})`];
  const shard = world.components.SpiritShard[spawn];
  if (shard)
    lines.push(
      `Shard ${shard.shardId} of character ${shard.characterId}, made ${new Date(shard.createdAtMs).toISOString()}`,
    );
  return emit(world, describingSpawn, { spawn, lines }).lines;
}

/** The staff commands for one kind of template (NP-31, OB-11). */
export function templateCommands(kind: "npc" | "object", noun: string): Command[] {
  const ofKind = (templates: SpawnTemplate[]) => templates.filter((template) => template.kind === kind);
  const lookup = ({ content: { spawns } }: World, typed: string) =>
    ofKind([...(/^\d+$/.test(typed) ? [spawns.get(+typed) ?? []].flat() : []), ...spawns.allNamed(typed)])[0];
  const find = (world: World, typed: string) => lookup(world, typed) ?? refuse(`There is no ${noun} "${typed}".`);
  const line = (template: SpawnTemplate) =>
    [
      `${template.id} ${template.name}`,
      ...(kind === "npc" ? [`level ${template.level}`] : []),
      ...rolesOf(template),
    ].join(", ");
  const among = ({ content: { spawns } }: World, ids: Iterable<number>) => {
    const own = new Set(spawns.idsBy("kind", kind));
    return [...new Set(ids)].filter((id) => own.has(id));
  };
  const show = (world: World, caller: Caller, ids: Iterable<number>) => {
    const templates = among(world, ids)
      .slice(0, MAX_LINES + 1)
      .flatMap((id) => world.content.spawns.get(id) ?? []);
    replyLines(caller, templates.map(line), `No ${noun} found.`);
  };

  return [
    ...catalogCommands<SpawnTemplate>({
      command: kind,
      noun,
      kind: "spawns",
      lookup,
      line: (_world, template) => line(template),
      list: ({ content: { spawns } }, limit) =>
        spawns
          .idsBy("kind", kind)
          .slice(0, limit)
          .flatMap((id) => spawns.get(id) ?? []),
      search: (world, text) => ofKind(world.content.spawns.search(text, MAX_SEARCHED)),
      details: (world, { id }) =>
        each(world, world.components.Population).flatMap((zone) =>
          copiesOf(world, zone, id)
            .slice(0, MAX_LINES)
            .flatMap((spawn) => describeCopy(world, spawn, zone)),
        ),
      stats(world) {
        const { Placed, Spawn, Awake } = world.components;
        const copies = each(world, Placed).filter((eid) => read(Spawn, eid).info.kind === kind);
        const roles = SPAWN_ROLES.map((role) => [
          `With the role ${role}`,
          among(world, world.content.spawns.idsBy("role", role)).length,
        ]);
        return {
          Templates: world.content.spawns.idsBy("kind", kind).length,
          ...Object.fromEntries(roles),
          "In the world": copies.length,
          "Seen by a player": copies.filter((eid) => Awake[eid]).length,
        };
      },
    }),
    staffCommand({
      name: `${kind} zone`,
      summary: `Lists each ${noun} that is placed in a zone.`,
      args: { zone: phrase() },
      run(world, caller, { zone: typed }) {
        const zone = world.content.zones.lookup(typed) ?? refuse(`There is no zone "${typed}".`);
        const entries = world.content.placements.by("zone", zone.id).flatMap(({ spawns }) => spawns);
        show(
          world,
          caller,
          entries.map(({ spawn }) => spawn),
        );
      },
    }),
    staffCommand({
      name: `${kind} model`,
      summary: `Lists each ${noun} that has a model.`,
      args: { model: integer() },
      run: (world, caller, { model }) => show(world, caller, world.content.spawns.idsBy("model", model)),
    }),
    staffCommand({
      name: `${kind} role`,
      summary: `Lists each ${noun} that has a role.`,
      args: { role: oneOf(...SPAWN_ROLES) },
      run: (world, caller, { role }) => show(world, caller, world.content.spawns.idsBy("role", role)),
    }),
    staffCommand({
      name: `${kind} create`,
      summary: `Adds a copy of one ${noun} template, under a new id, to the local pack.`,
      args: { template: word(512), id: integer(1, 2 ** 31 - 1) },
      run(world, caller, { template, id }) {
        const { parent: _, ...original } = find(world, template);
        if (world.content.spawns.has(id)) refuse(`The id ${id} is taken.`);
        editAs(
          world,
          caller,
          [{ action: "add", kind: "spawns", entry: { ...original, id } }],
          `Created ${noun} ${id}.`,
        );
      },
    }),
    staffCommand({
      name: `${kind} remove`,
      summary: `Removes one ${noun} template and its placements, through the local pack.`,
      args: { id: integer() },
      run(world, caller, { id }) {
        find(world, String(id));
        const unplace = world.content.placements.by("spawn", id).map((placement): ContentEdit => {
          const spawns = placement.spawns.filter(({ spawn }) => spawn !== id);
          if (spawns.length === 0) return { action: "remove", kind: "placements", id: placement.id };
          return { action: "update", kind: "placements", entry: { id: placement.id, spawns } };
        });
        editAs(world, caller, [...unplace, { action: "remove", kind: "spawns", id }], `Removed ${noun} ${id}.`);
      },
    }),
  ];
}
