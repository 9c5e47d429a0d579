import type { Access } from "@shardwright/components/scripts";
import type { Regard, Verb } from "@shardwright/schema/spawn";
import { attach, read } from "../core/entities.ts";
import { broadcast } from "../core/outbox.ts";
import { changeRegard, regardOf } from "../core/sight.ts";
import { spawnIdOf, viewersOf } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { historyOf } from "../variables/history.ts";
import { refreshView } from "../views/index.ts";

const MAX_VERBS = 20;

function accessOf(world: World, spawn: Entity): Access {
  const { Access } = world.components;
  const open = { viewers: new Set<number>(), verbs: new Map(), history: new Map(), hidesWithoutHistory: false };
  return Access[spawn] ?? attach(world, spawn, Access, open);
}

/** Those who see it may lose it, and those near it may gain it. */
function regate(world: World, spawn: Entity): void {
  attach(world, spawn, world.components.Gated, true);
  for (const viewer of viewersOf(world, spawn)) refreshView(world, viewer);
  world.resources.spawns.arrived.add(spawn);
}

/** Once anyone is let in, all others are shut out. To hide a spawn from everyone, let in the spawn itself. */
export function setSeenBy(world: World, spawn: Entity, viewer: Entity, isAllowed: boolean): void {
  const { viewers } = accessOf(world, spawn);
  const id = spawnIdOf(world, viewer);
  if (viewers.has(id) === isAllowed) return;
  if (isAllowed) viewers.add(id);
  else viewers.delete(id);
  regate(world, spawn);
}

export function requireHistory(world: World, spawn: Entity, id: number, values: [number, number], hides: boolean) {
  const access = accessOf(world, spawn);
  access.history.set(id, values);
  access.hidesWithoutHistory ||= hides;
  if (hides) regate(world, spawn);
  changeRegard(world, spawn);
}

const hasHistory = (world: World, player: Entity, { history }: Access) =>
  [...history].every(([id, values]) => historyOf(world, player, id).every((value, at) => value === values[at]));

export function maySee(world: World, viewer: Entity, spawn: Entity): boolean {
  const access = world.components.Access[spawn];
  if (!access || access.viewers.has(spawnIdOf(world, viewer))) return true;
  if (access.hidesWithoutHistory) return hasHistory(world, viewer, access);
  // Being on the quest that it requires lets a character in too, and the quest's own gate judges that.
  return access.viewers.size === 0 || world.components.QuestGate[spawn] !== undefined;
}

function mayUse(world: World, player: Entity, spawn: Entity, { command }: Verb): boolean {
  const rule = world.components.Access[spawn]?.verbs.get(command.toLowerCase());
  return !rule || (rule.byCharacter.get(world.components.Player[player]?.characterId ?? 0) ?? rule.byDefault);
}

export function restrictRegard(world: World, viewer: Entity, spawn: Entity, regard: Regard): void {
  const access = world.components.Access[spawn];
  if (!access) return;
  regard.verbs = regard.verbs?.filter((verb) => mayUse(world, viewer, spawn, verb));
  if (hasHistory(world, viewer, access)) return;
  Object.assign(regard, { targetable: false, showName: false, showCommandIcon: false, handIcon: 0 });
}

/** As with a quest's gate, such a player is still sent the spawn's verbs, but cannot use them. */
export function lacksHistory(world: World, player: Entity, spawn: Entity): boolean {
  const access = world.components.Access[spawn];
  return access !== undefined && !hasHistory(world, player, access);
}

const ownVerbs = (world: World, spawn: Entity) => read(world.components.Spawn, spawn).regard.verbs ?? [];
const isNamed = (verb: Verb, name: string) =>
  [verb.command, verb.label].some((own) => own.toLowerCase() === name.toLowerCase());

/** Replaces the verbs that a click on the spawn offers. */
export function setVerbs(world: World, spawn: Entity, verbs: readonly Verb[]): void {
  changeRegard(world, spawn, { verbs: verbs.slice(0, MAX_VERBS) });
  for (const viewer of viewersOf(world, spawn)) {
    const { command = "", distance = 0 } = regardOf(world, viewer, spawn).verbs?.[0] ?? {};
    broadcast(world, [viewer], { type: "defaultVerb", spawn: spawnIdOf(world, spawn), command, distance });
  }
}

export function removeVerb(world: World, spawn: Entity, name: string): void {
  setVerbs(
    world,
    spawn,
    ownVerbs(world, spawn).filter((verb) => !isNamed(verb, name)),
  );
}

/** It replaces one with the same command. `isForAll` false keeps it for those that `permitVerb` lets in. */
export function addVerb(world: World, spawn: Entity, verb: Verb, isForAll: boolean): void {
  const verbs = ownVerbs(world, spawn);
  const at = verbs.findIndex(({ command }) => command === verb.command);
  if (at < 0 && verbs.length >= MAX_VERBS) throw new RangeError(`a spawn has ${MAX_VERBS} verbs at most`);
  ruleFor(world, spawn, verb).byDefault = isForAll;
  setVerbs(world, spawn, at < 0 ? [...verbs, verb] : verbs.with(at, verb));
}

/** False if the spawn has no such verb. */
export function permitVerb(world: World, spawn: Entity, name: string, characterId: number, isAllowed: boolean) {
  const verb = ownVerbs(world, spawn).find((own) => isNamed(own, name));
  if (!verb) return false;
  ruleFor(world, spawn, verb).byCharacter.set(characterId, isAllowed);
  setVerbs(world, spawn, ownVerbs(world, spawn));
  return true;
}

function ruleFor(world: World, spawn: Entity, { command }: Verb) {
  const { verbs } = accessOf(world, spawn);
  const rule = verbs.get(command.toLowerCase()) ?? { byDefault: true, byCharacter: new Map<number, boolean>() };
  verbs.set(command.toLowerCase(), rule);
  return rule;
}
