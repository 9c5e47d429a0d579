import type { Verb } from "@shardwright/schema/spawn";
import { callerOf, runLine, splitFirstWord } from "../core/dispatch.ts";
import { emit } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { listingVerbs, verbUsed } from "../core/events.ts";
import { attempt, refuse } from "../core/faults.ts";
import { distance, hasStrayed } from "../core/geometry.ts";
import { broadcast, sendLive, tell } from "../core/outbox.ts";
import { regardOf } from "../core/sight.ts";
import { distanceBetween, infoOf, restyle, spawnById, spawnIdOf, viewersOf } from "../core/spawns.ts";
import { after, cancelTimer } from "../core/timers.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { templateOf, verbFrom } from "../spawning/template.ts";
import { requireAdmission, travel } from "../zones/travel.ts";
import { describeDevice } from "./devices.ts";
import { useWidget } from "./doors.ts";
import { useTransporter } from "./transporters.ts";

const CAST_TIMER = "verb";

export function verbsOf(world: World, player: Entity, spawn: Entity): Verb[] {
  const secondary = templateOf(world, spawn)?.secondaryVerbs.map(verbFrom) ?? [];
  const verbs = [...(regardOf(world, player, spawn).verbs ?? []), ...secondary];
  return emit(world, listingVerbs, { player, spawn, verbs }).verbs;
}

/** Reach is measured to a spawn's edge, which for a building or a ship is far from its centre. */
export function requireWithin(world: World, player: Entity, spawn: Entity, metres: number): void {
  const { collisionRadius = 0, fixture } = infoOf(world, spawn);
  const toPiece = fixture ? distance(read(world.components.Pose, player), fixture.origin) : Number.POSITIVE_INFINITY;
  const away = Math.min(toPiece, distanceBetween(world, player, spawn)) - collisionRadius / 32;
  if (away > metres || !viewersOf(world, spawn).has(player)) refuse("You are too far away.");
}

/** OB-3. */
export function useVerb(world: World, player: Entity, spawn: Entity, typed: string): void {
  restyle(world, player, { target: spawnIdOf(world, spawn) });
  const wanted = typed.toLowerCase();
  const isWanted = ({ command, label }: Verb) => command.toLowerCase() === wanted || label.toLowerCase() === wanted;
  // A plain click names no verb.
  const verb = verbsOf(world, player, spawn).find((offered) => wanted === "" || isWanted(offered));
  const { kind, dead } = infoOf(world, spawn);
  const isThing = kind !== "npc" && kind !== "player";
  if (!verb && !isThing) return runAsCommand(world, player, typed);
  if (infoOf(world, player).dead) refuse("You cannot do that while you are dead.");

  const reach = verb?.distance || tunables(world)["Spawn.UseDistance"];
  requireWithin(world, player, spawn, reach);
  if (isThing && useTransporter(world, player, spawn)) return;
  if (isThing && kind !== "ground" && !dead && !regardOf(world, player, spawn).showCommandIcon) return;
  if (!verb) return useFixture(world, player, spawn);

  const template = templateOf(world, spawn);
  const row =
    [...(template?.verbs ?? []), ...(template?.secondaryVerbs ?? [])].find(({ label }) => label === verb.label) ?? verb;
  cancelTimer(world, player, CAST_TIMER);
  if (row.castSeconds) cast(world, player, spawn, { ...verb, distance: reach }, row.castSeconds, row.visual ?? 0);
  else perform(world, player, spawn, verb);
}

function cast(world: World, player: Entity, spawn: Entity, verb: Verb, seconds: number, visual: number): void {
  const pose = read(world.components.Pose, player);
  const [spot, id] = [{ ...pose }, spawnIdOf(world, spawn)];
  const caster = spawnIdOf(world, player);
  sendLive(world, player, { type: "castBar", name: verb.label, seconds });
  broadcast(world, viewersOf(world, player), { type: "castSeen", caster, targets: [id], id: 0, visual, seconds });
  const finish = () => {
    sendLive(world, player, { type: "castBarEnded", name: verb.label });
    if (hasStrayed(pose, spot) || infoOf(world, player).dead) refuse("You were interrupted.");
    const stillThere = spawnById(world, id) ?? refuse("It is gone.");
    requireWithin(world, player, stillThere, verb.distance);
    restyle(world, player, { target: id });
    perform(world, player, stillThere, verb);
  };
  after(world, player, CAST_TIMER, seconds * 1000, () =>
    attempt(world, `The verb ${verb.label}`, finish, (cause) => tell(world, player, cause, "refusal")),
  );
}

function perform(world: World, player: Entity, spawn: Entity, { command, label }: Verb): void {
  if (emit(world, verbUsed, { player, spawn, command, label, handled: false }).handled) return;
  if (world.components.Doomed[spawn]) return;
  const template = templateOf(world, spawn);
  const isFixture = world.components.Door[spawn] || template?.sign?.zone !== undefined || template?.device;
  if (isFixture) return useFixture(world, player, spawn);
  // Most other verbs are there for a script to hear, and are no command.
  if (command.toLowerCase() !== "use" && commandIn(world, command)) runAsCommand(world, player, command);
  else useTransporter(world, player, spawn);
}

function useFixture(world: World, player: Entity, spawn: Entity): void {
  const { sign, device } = templateOf(world, spawn) ?? {};
  if (device) return tell(world, player, describeDevice(device));
  if (sign?.zone === undefined) return useWidget(world, spawn, player);
  if (sign.distance > 0) requireWithin(world, player, spawn, sign.distance);
  const zone = world.content.zones.get(sign.zone) ?? refuse("That way is closed.");
  requireAdmission(world, player, zone);
  travel(world, player, zone, sign.destination);
}

/** Older clients send "buy from merchant" for the command buy_from_merchant. */
function commandIn(world: World, text: string): string | undefined {
  const forms = [text.replaceAll(" ", "_"), text];
  return forms.find((form) => world.rules.commands.has(splitFirstWord(form)[0].toLowerCase()));
}

function runAsCommand(world: World, player: Entity, text: string): void {
  // A pack's verb runs with the rights of a player, so that data cannot borrow those of the staff who click it.
  runLine(world, { ...callerOf(world, player), status: 0 }, commandIn(world, text) ?? text);
}
