import { broadcast } from "@shardwright/systems/core/outbox";
import { spawnIdOf, viewersOf, zoneOf } from "@shardwright/systems/core/spawns";
import type { Entity, World } from "@shardwright/systems/core/world";
import {
  addVerb,
  permitVerb,
  removeVerb,
  requireHistory,
  setSeenBy,
  setVerbs,
} from "@shardwright/systems/effects/access";
import { audienceOf } from "@shardwright/systems/effects/display";
import { openShop } from "@shardwright/systems/merchants/window";
import { setDoor, useWidget } from "@shardwright/systems/objects/doors";
import { useTransporter } from "@shardwright/systems/objects/transporters";
import { copiesOf } from "@shardwright/systems/spawning/template";
import { costly, define, type Library } from "../define.ts";
import * as t from "../types.ts";
import { about } from "./facts.ts";

const VERB_METRES = 10;
const verbArgs = {
  label: t.text,
  distance: t.measure,
  command: t.text,
  errorText: t.text,
  castTenths: t.integer,
  visual: t.integer,
};

interface Wanted {
  player: Entity | undefined;
  label: string;
  distance: number;
  command: string;
  errorText: string;
  castTenths: number;
  visual: number;
  isPrivate?: boolean;
}

function offerVerb(
  world: World,
  spawn: Entity,
  { player = 0, label, castTenths, visual, isPrivate, ...wanted }: Wanted,
): void {
  const command = wanted.command || label;
  if (!command) return setVerbs(world, spawn, []);
  const verb = {
    label,
    command,
    distance: wanted.distance || VERB_METRES,
    errorText: wanted.errorText || undefined,
    castSeconds: castTenths / 10,
    visual,
  };
  addVerb(world, spawn, verb, !isPrivate);
  const characterId = world.components.Player[player]?.characterId;
  if (characterId) permitVerb(world, spawn, command, characterId, true);
}

const door = (summary: string, isOpen: boolean) =>
  define(summary, { door: t.spawn, isSilent: t.boolean }, t.nothing, ({ world }, { door, isSilent }) =>
    setDoor(world, door, isOpen, isSilent),
  );

export const objects: Library = {
  title: "Access, verbs and doors",
  functions: {
    AddSpawnAccess: define(
      "Lets a player see the spawn, and hides it from all who are not let in. Name the spawn itself to hide it from everyone.",
      { spawn: t.spawn, viewer: t.spawn },
      t.nothing,
      ({ world }, { spawn, viewer }) => setSeenBy(world, spawn, viewer, true),
    ),
    RemoveSpawnAccess: define(
      "Undoes AddSpawnAccess.",
      { spawn: t.spawn, viewer: t.spawn },
      t.nothing,
      ({ world }, { spawn, viewer }) => setSeenBy(world, spawn, viewer, false),
    ),
    SetRequiredHistory: define(
      "Makes the spawn inert, or hidden, for characters without this history.",
      { spawn: t.spawn, eventId: t.integer, value1: t.integer, value2: t.integer, hides: t.flag },
      t.nothing,
      ({ world }, { spawn, eventId, value1, value2, hides }) =>
        requireHistory(world, spawn, eventId, [value1, value2], hides),
    ),
    AddPrimaryEntityCommand: define(
      "Gives the spawn a verb, which reaches its `casted_on`. With no label and no command, removes all.",
      { player: t.optional(t.player), spawn: t.spawn, ...verbArgs, isPrivate: t.flag },
      t.nothing,
      ({ world }, { spawn, ...wanted }) => offerVerb(world, spawn, wanted),
    ),
    AddPrimaryEntityCommandAllSpawns: costly(
      define(
        "The same for every spawn of a template in the player's zone.",
        { player: t.player, templateId: t.integer, ...verbArgs },
        t.nothing,
        ({ world }, { templateId, ...wanted }) => {
          for (const spawn of copiesOf(world, zoneOf(world, wanted.player), templateId))
            offerVerb(world, spawn, wanted);
        },
      ),
    ),
    RemovePrimaryEntityCommand: define(
      "Takes a verb away.",
      { spawn: t.spawn, command: t.text },
      t.nothing,
      ({ world }, { spawn, command }) => removeVerb(world, spawn, command),
    ),
    SetAccessToEntityCommand: define(
      "Lets one player use a verb, or not. False if there is no such verb.",
      { player: t.player, spawn: t.spawn, command: t.text, isAllowed: t.flag },
      t.boolean,
      ({ world }, { player, spawn, command, isAllowed }) =>
        permitVerb(world, spawn, command, world.components.Player[player]?.characterId ?? 0, isAllowed),
    ),
    SetAccessToEntityCommandByCharID: define(
      "The same by character id.",
      { spawn: t.spawn, characterId: t.integer, command: t.text, isAllowed: t.flag },
      t.boolean,
      ({ world }, { spawn, characterId, command, isAllowed }) =>
        permitVerb(world, spawn, command, characterId, isAllowed),
    ),
    SendUpdateDefaultCommand: define(
      "Tells clients what a double click on the spawn does.",
      { spawn: t.spawn, distance: t.measure, command: t.text, player: t.optional(t.player) },
      t.nothing,
      ({ world }, { spawn, player, ...verb }) =>
        broadcast(world, player ? audienceOf(world, spawn, player) : viewersOf(world, spawn), {
          type: "defaultVerb",
          spawn: spawnIdOf(world, spawn),
          ...verb,
        }),
    ),
    UseWidget: define("Works a door, a lift or a switch.", { widget: t.spawn }, t.nothing, ({ world }, { widget }) =>
      useWidget(world, widget),
    ),
    OpenDoor: door("Opens it.", true),
    CloseDoor: door("Closes it.", false),
    IsOpen: about("Whether a door is open.", t.boolean, (world, spawn) => world.components.Door[spawn]?.isOpen),
    ShowShopWindow: define(
      "Opens a merchant's window.",
      { player: t.player, merchant: t.spawn },
      t.nothing,
      ({ world }, { player, merchant }) => openShop(world, player, merchant),
    ),
    SendTransporters: define(
      "Opens a transporter's menu.",
      { spawn: t.spawn, player: t.player, transporterId: t.optional(t.integer) },
      t.nothing,
      ({ world }, { spawn, player, transporterId }) => useTransporter(world, player, spawn, transporterId),
    ),
  },
};
