import type { GearLook } from "@shardwright/schema/look";
import { read } from "@shardwright/systems/core/entities";
import { changeRegard } from "@shardwright/systems/core/sight";
import { infoOf, restyle, spawnsNear, zoneOf } from "@shardwright/systems/core/spawns";
import { tunables } from "@shardwright/systems/core/tunables";
import type { Entity, World } from "@shardwright/systems/core/world";
import type { Call } from "../define.ts";
import { costly, define, type Library } from "../define.ts";
import * as t from "../types.ts";
import { changeLook, colorOf, SPAWN_FIELDS } from "./spawn-fields.ts";

const LAST_GEAR_SLOT = 31;

function setField({ world, scripts }: Call, spawn: Entity, field: string, value: string, index = 0): void {
  const set = SPAWN_FIELDS.get(field.toLowerCase());
  if (!set) scripts.lacks(`SpawnSet("${field}")`);
  else if (value !== "") set(world, spawn, value, index);
}

function wear(world: World, spawn: Entity, piece: GearLook): boolean {
  if (piece.slot < 0 || piece.slot > LAST_GEAR_SLOT) return false;
  const others = (infoOf(world, spawn).look.gear ?? []).filter(({ slot }) => slot !== piece.slot);
  changeLook(world, spawn, { gear: piece.model > 0 ? [...others, piece] : others });
  return true;
}

const setting = (summary: string, field: string) =>
  define(summary, { spawn: t.spawn, value: t.integer }, t.nothing, (call, { spawn, value }) =>
    setField(call, spawn, field, `${value}`),
  );

const refresh = define(
  "Has every viewer work out anew how it sees the spawn.",
  { spawn: t.spawn },
  t.nothing,
  ({ world }, { spawn }) => changeRegard(world, spawn),
);

export const appearance: Library = {
  title: "Changing a spawn",
  functions: {
    SpawnSet: define(
      `Sets one field: ${[...SPAWN_FIELDS.keys()].filter((field) => !field.startsWith("soga_")).join(", ")}. Fields of the body also take \`soga_\` before them.`,
      { spawn: t.spawn, field: t.text, value: t.text, unused1: t.anything, unused2: t.anything, slider: t.integer },
      t.nothing,
      (call, { spawn, field, value, slider }) => setField(call, spawn, field, value, slider),
    ),
    SpawnSetByDistance: costly(
      define(
        "As SpawnSet, for the other spawns within a distance, players aside.",
        { spawn: t.spawn, metres: t.measure, field: t.text, value: t.text },
        t.nothing,
        (call, { spawn, metres, field, value }) => {
          for (const other of othersNear(call.world, spawn, metres))
            if (!call.world.components.Player[other]) setField(call, other, field, value);
        },
      ),
    ),
    SetModelType: setting("Sets its model.", "model_type"),
    SetAttackable: setting("1 lets players attack it.", "attackable"),
    SetFactionID: setting("Sets an NPC's faction.", "faction"),
    ChangeHandIcon: setting("Sets the cursor over it; 0 is none.", "display_hand_icon"),
    SetVisualFlag: refresh,
    SetInfoFlag: refresh,
    CopySpawnAppearance: define(
      "Makes it look like another.",
      { spawn: t.spawn, model: t.spawn },
      t.nothing,
      ({ world }, { spawn, model }) => restyle(world, spawn, { look: infoOf(world, model).look }),
    ),
    SetEquipment: define(
      "Shows a model in a slot, with a colour and a highlight as red, green and blue.",
      { spawn: t.creature, slot: t.integer, model: t.integer, colors: t.several(t.integer) },
      t.boolean,
      ({ world }, { spawn, slot, model, colors }) =>
        wear(world, spawn, {
          slot,
          model,
          color: colorOf(...colors.slice(0, 3)),
          highlight: colorOf(...colors.slice(3)),
        }),
    ),
    SetEquippedItemByID: define(
      "Shows an item in one of the NPC's slots.",
      { npc: t.npc, slot: t.integer, itemId: t.integer },
      t.boolean,
      ({ world }, { npc, slot, itemId }) => {
        const item = world.content.items.get(itemId);
        return item && wear(world, npc, { model: 0, ...item.look, slot });
      },
    ),
    SetMount: define(
      "Seats it on a model; 0 dismounts.",
      { spawn: t.creature, model: t.integer },
      t.nothing,
      ({ world }, { spawn, model }) =>
        restyle(world, spawn, { mount: { ...infoOf(world, spawn).mount, model: Math.max(0, model) } }),
    ),
    SetMountColor: define(
      "Colours its mount and then the saddle, as red, green and blue.",
      { spawn: t.creature, colors: t.several(t.integer) },
      t.nothing,
      ({ world }, { spawn, colors }) =>
        restyle(world, spawn, {
          mount: {
            model: 0,
            ...infoOf(world, spawn).mount,
            color: colorOf(...colors.slice(0, 3)),
            saddleColor: colorOf(...colors.slice(3)),
          },
        }),
    ),
    AddTransportSpawn: define(
      "Makes it carry whoever stands on it.",
      { spawn: t.spawn },
      t.nothing,
      ({ world }, { spawn }) => restyle(world, spawn, { isTransporter: true }),
    ),
    AddMultiFloorLift: define(
      "Makes a widget a lift that stops at several floors.",
      { spawn: t.spawn },
      t.nothing,
      ({ world }, { spawn }) => {
        const { fixture } = infoOf(world, spawn);
        if (fixture) restyle(world, spawn, { isTransporter: true, fixture: { ...fixture, multiFloor: true } });
      },
    ),
  },
};

export function othersNear(world: World, spawn: Entity, metres: number): Entity[] {
  const zone = zoneOf(world, spawn);
  const radius = Math.min(metres, tunables(world, zone)["Zone.ViewDistance"]);
  return spawnsNear(world, zone, read(world.components.Pose, spawn), radius).filter((other) => other !== spawn);
}
