import type { Arrival } from "@shardwright/components/core-resources";
import { IdSet } from "@shardwright/engine";
import type { MessageOf } from "@shardwright/schema/messages/index";
import { loadCharacter, type StoredCharacter } from "@shardwright/schema/services/storage";
import type { SessionId } from "@shardwright/schema/tick";
import { ask } from "../core/ask.ts";
import { emit } from "../core/emit.ts";
import { attach, read } from "../core/entities.ts";
import { characterLoaded } from "../core/events.ts";
import { reportFault } from "../core/faults.ts";
import { defineSystem } from "../core/feature.ts";
import { createSpawn, despawn } from "../core/spawns.ts";
import type { Entity, World } from "../core/world.ts";
import { arrive } from "../zones/travel.ts";
import { logOut } from "./departure.ts";

const PLAYER_REGARD = { targetable: true, showName: true, showLevel: true, showCommandIcon: true };
const EVEN_MATCH = 6;

type Reason = MessageOf<"goodbye">["reason"];

export function sayGoodbye(world: World, session: SessionId, reason: Reason): void {
  if (session) world.wire.send([session], { type: "goodbye", reason });
}

/** Ends the session of the account's client that waits for its character, if there is one. */
export function turnAway(world: World, accountId: number, reason: Reason): void {
  const { arrivals } = world.resources.players;
  sayGoodbye(world, arrivals.get(accountId)?.session ?? 0, reason);
  arrivals.delete(accountId);
}

export function connect(world: World, accountId: number, arrival: Arrival): void {
  const { arrivals, byAccount, barred, closed } = world.resources.players;
  if (closed) return sayGoodbye(world, arrival.session, "shutdown");
  if (barred.has(arrival.characterId)) return sayGoodbye(world, arrival.session, "kicked");
  const present = byAccount.get(accountId);
  if (present) {
    const { phase, characterId } = read(world.components.Player, present);
    if (phase === "travelling" && characterId === arrival.characterId) return link(world, present, arrival);
    logOut(world, present, "replaced");
  }
  turnAway(world, accountId, "replaced");
  arrivals.set(accountId, arrival);
}

/** An account's character is loaded only once its last one is stored and gone, so a load never overtakes a save. */
export const admitArrivals = defineSystem({
  name: "arrivals",
  run(world) {
    const { arrivals, byAccount, accountsLoading } = world.resources.players;
    for (const [accountId, arrival] of arrivals) {
      if (byAccount.has(accountId) || accountsLoading.has(accountId)) continue;
      accountsLoading.add(accountId);
      const settle = (stored: StoredCharacter | null) => {
        accountsLoading.delete(accountId);
        if (arrivals.get(accountId) !== arrival) return;
        arrivals.delete(accountId);
        const player = stored?.accountId === accountId ? embody(world, stored) : undefined;
        if (player) link(world, player, arrival);
        else sayGoodbye(world, arrival.session, "failed");
      };
      ask(world, loadCharacter, { id: arrival.characterId, accountId }, settle, (cause) => {
        world.logs("SESSION").error(`Character ${arrival.characterId} could not be loaded: ${cause}`);
        settle(null);
      });
    }
  },
});

function embody(world: World, stored: StoredCharacter): Entity | undefined {
  const { Player, Link, Saved } = world.components;
  const { id, name, level, classId, race, gender, accountId, epoch } = stored;
  const info = {
    kind: "player",
    name,
    level,
    classId,
    difficulty: EVEN_MATCH,
    look: { ...stored.look, race, gender },
  } as const;
  const player = createSpawn(world, info, PLAYER_REGARD, { x: 0, y: 0, z: 0 });
  attach(world, player, Player, {
    characterId: id,
    accountId,
    accountName: stored.accountName,
    startingCity: stored.startingCity,
    createdAtMs: stored.createdAtMs,
    deity: stored.deity,
    status: stored.status,
    humbleUntilMs: 0,
    phase: "arriving",
    zoneId: stored.zoneId,
    instance: "",
    hasEntered: false,
    sees: new IdSet(),
  });
  attach(world, player, Link, { session: 0, clientVersion: 0, requests: [], deferred: [], held: [], missed: [] });
  const changed = new Set<string>();
  attach(world, player, Saved, { epoch, changed, awaited: 0, landed: 0, awaitedSinceMs: 0, toldOfDelay: false });
  try {
    for (const { part, load } of world.rules.parts.values()) {
      const data = stored.parts[part.name];
      load(world, player, data === undefined ? undefined : part.shape.parse(data));
    }
  } catch (error) {
    // Letting it in would write an empty part over the one that could not be read.
    reportFault(world, `Reading the stored character ${name}`, error);
    despawn(world, player);
    return undefined;
  }
  const { byCharacter, byAccount, byName } = world.resources.players;
  byCharacter.set(id, player);
  byAccount.set(accountId, player);
  byName.set(name.toLowerCase(), player);
  emit(world, characterLoaded, { player, isNew: Object.keys(stored.parts).length === 0 });
  world.logs("SESSION").info(`${name} logged in`);
  return player;
}

function link(world: World, player: Entity, { session, clientVersion }: Arrival): void {
  const { bySession } = world.resources.players;
  const current = read(world.components.Link, player);
  bySession.delete(current.session);
  bySession.set(session, player);
  Object.assign(current, { session, clientVersion, requests: [], held: [] });
  arrive(world, player);
}
