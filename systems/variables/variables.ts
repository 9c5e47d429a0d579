import type { Reference, StoredValue, Variables } from "@shardwright/components/scripts";
import { variablesPart } from "@shardwright/schema/saves/variables";
import { attach } from "../core/entities.ts";
import { commit } from "../core/saving.ts";
import { zoneOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { changeVariable, ownedBy } from "./sharing.ts";

const MAX_NAME = 100;
const MAX_TEXT = 1000;

/** SC-6. The first three are saved; the others end with a logout, a restart, the zone or the spawn. */
export const SCOPES = [
  "character",
  "account",
  "world",
  "tempCharacter",
  "tempAccount",
  "tempWorld",
  "zone",
  "spawn",
] as const;
export type Scope = (typeof SCOPES)[number];
export type VariableValue = StoredValue | Reference;

const isSaved = (scope: Scope) => scope === "character" || scope === "account" || scope === "world";

function sharedOwner(world: World, scope: Scope, eid: Entity): string | undefined {
  const accountId = world.components.Player[eid]?.accountId;
  if (scope === "world" || scope === "tempWorld") return "world";
  return accountId && (scope === "account" || scope === "tempAccount") ? `account ${accountId}` : undefined;
}

/** Undefined where `eid` has no such scope, as an NPC has no account. */
function variablesOf(world: World, scope: Scope, eid: Entity): Variables | undefined {
  const { Variables, SavedVariables, Zone, Spawn } = world.components;
  const { saved, temporary } = world.resources.variables;
  const own = (owner: Entity) => Variables[owner] ?? attach(world, owner, Variables, new Map());
  if (scope === "character") return SavedVariables[eid];
  if (scope === "spawn" || scope === "tempCharacter") return Spawn[eid] && own(eid);
  if (scope === "zone") {
    const zone = Zone[eid] ? eid : zoneOf(world, eid);
    return zone ? own(zone) : undefined;
  }
  const owner = sharedOwner(world, scope, eid);
  return owner === undefined ? undefined : isSaved(scope) ? ownedBy(saved, owner) : ownedBy(temporary, owner);
}

/** A saved variable of the world that was never set has the value that the packs give it. */
export const variableOf = (world: World, scope: Scope, eid: Entity, name: string): VariableValue | undefined =>
  variablesOf(world, scope, eid)?.get(name) ??
  (scope === "world" ? world.content.variables.get(name)?.value : undefined);

/** Undefined unsets it. What `eid` is told after a saved one has changed waits until that is stored. */
export function setVariable(world: World, scope: Scope, eid: Entity, name: string, value?: VariableValue): void {
  const variables = variablesOf(world, scope, eid);
  const most = tunables(world)["Scripts.VariablesPerOwner"];
  if (!variables) throw new RangeError(`the variable ${name} has no ${scope} to belong to`);
  if (variables.get(name) === value) return;
  if (name.length > MAX_NAME) throw new RangeError(`a variable's name has ${MAX_NAME} characters at most`);
  if (typeof value === "string" && value.length > MAX_TEXT) {
    throw new RangeError(`a variable holds ${MAX_TEXT} characters at most`);
  }
  const isStorable = typeof value === "number" ? Number.isFinite(value) : typeof value !== "object";
  if (isSaved(scope) && !isStorable) throw new RangeError("a saved variable holds a text, a number or a boolean");
  if (!variables.has(name) && variables.size >= most) {
    throw new RangeError(`one owner has ${most} variables at most (Scripts.VariablesPerOwner)`);
  }
  const owner = sharedOwner(world, scope, eid);
  // A handle means nothing in another process, so it stays in this one.
  if (owner !== undefined && typeof value !== "object") {
    return changeVariable(world, { owner, name, value, isSaved: isSaved(scope) }, eid);
  }
  if (value === undefined) variables.delete(name);
  else variables.set(name, value);
  if (scope === "character") commit(world, eid, variablesPart);
}
