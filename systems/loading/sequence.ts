import type { ServerMessage } from "@shardwright/schema/messages/index";
import type { LoadingStep } from "@shardwright/schema/messages/loading";
import { read } from "../core/entities.ts";
import type { LoadingSlot } from "../core/feature.ts";
import { send, tell } from "../core/outbox.ts";
import { fillSlot, finishLoading, zoneDefinitionOf } from "../core/players.ts";
import { nameOf, spawnIdOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { gameDate, gameTime } from "./game-time.ts";
import { sendRunSpeed, speedPercentOf } from "./pace.ts";

type Action = (world: World, player: Entity) => void;

const message =
  (make: ServerMessage | ((world: World, player: Entity) => ServerMessage)): Action =>
  (world, player) =>
    send(world, player, typeof make === "function" ? make(world, player) : make);

function greet(world: World, player: Entity): void {
  if (read(world.components.Player, player).hasEntered) return;
  const motd = world.content.variables.get("motd")?.value;
  tell(world, player, motd || `Welcome to ${world.settings.name}.`);
}

function greetInZone(world: World, player: Entity): void {
  const motd = zoneDefinitionOf(world, player)?.motd;
  if (motd) tell(world, player, motd, "narrative");
}

function zoneInfo(world: World, player: Entity): ServerMessage {
  const zone = zoneDefinitionOf(world, player);
  if (!zone) throw new Error(`The zone of ${nameOf(world, player)} is no longer defined.`);
  const { x, y, z } = read(world.components.Pose, player);
  return {
    type: "zoneInfo",
    worldName: world.settings.name,
    file: zone.file,
    description: zone.description || zone.name,
    underworld: zone.underworld,
    characterName: nameOf(world, player),
    at: { x, y, z },
    date: gameDate(world),
  };
}

/**
 * All that a client is sent while it loads, in EQ2Emu's order: first unasked, then as it reports each step. A name is a
 * slot that other features fill. A client may hang without any one of these.
 */
const SEQUENCE: Record<"begun" | LoadingStep, readonly (LoadingSlot | Action)[]> = {
  begun: [
    "skillMaps",
    message({ type: "admitted" }),
    "quickbar",
    greet,
    "journal",
    message({ type: "noAdvancements" }),
    "collections",
    "factions",
    "commands",
    "languages",
    message(zoneInfo),
    "relationships",
  ],
  zone: ["spawns", message({ type: "placementLimits" }), message(gameTime), message({ type: "firstSpawnsSent" })],
  entities: [
    sendRunSpeed,
    "self",
    message((world, player) => ({
      type: "takeControl",
      spawn: spawnIdOf(world, player),
      speedPercent: speedPercentOf(world, player),
    })),
    "sheet",
    message({ type: "noTraits" }),
    "skillBook",
    "spellBook",
    "inventory",
    "channels",
    "titles",
    message((world, player) => ({ type: "nameplate", spawn: spawnIdOf(world, player) })),
  ],
  // Classic clients drop the bags and the spell book that came before their windows existed.
  interface: ["inventory", "spellBook", message({ type: "interfaceAccepted" })],
  ready: ["groupOptions", "recipeBook", greetInZone, finishLoading],
};

export function runStep(world: World, player: Entity, step: keyof typeof SEQUENCE): void {
  for (const action of SEQUENCE[step]) {
    if (typeof action === "string") fillSlot(world, player, action);
    else action(world, player);
  }
}
