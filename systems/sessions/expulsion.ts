// Kicks, bans and deletions, which must reach a character wherever it is: in play, being loaded, or between two zones.
import { defineTopic } from "@shardwright/engine";
import { accountChanged, characterDeleted, ticketVoided } from "@shardwright/schema/services/access";
import { announce } from "../core/emit.ts";
import { read } from "../core/entities.ts";
import { on } from "../core/feature.ts";
import { playerOfCharacter } from "../core/players.ts";
import { after, worldEntity } from "../core/timers.ts";
import type { World } from "../core/world.ts";
import { turnAway } from "./arrival.ts";
import { logOut } from "./departure.ts";

/** Longer than it takes every process to hear of a kick, and so to stop asking for tickets for that character. */
const BARRED_MS = 1000;

/** Shared. */
export const kicked = defineTopic<{ characterId: number }>("kicked");

function expel(world: World, characterId: number): void {
  const player = playerOfCharacter(world, characterId);
  if (player) logOut(world, player, "kicked");
  for (const [accountId, arrival] of world.resources.players.arrivals) {
    if (arrival.characterId === characterId) turnAway(world, accountId, "kicked");
  }
}

/** A client that is changing zone has no session to end, and would come back by its ticket as though it logged in. */
function bar(world: World, characterId: number): void {
  const { barred } = world.resources.players;
  barred.add(characterId);
  announce(world, ticketVoided, { characterId });
  after(world, worldEntity, "barred", BARRED_MS, () => {
    announce(world, ticketVoided, { characterId });
    barred.delete(characterId);
  });
}

export const expulsionListeners = [
  on(kicked, (world, { characterId }) => {
    expel(world, characterId);
    bar(world, characterId);
  }),
  on(characterDeleted, (world, { characterId }) => expel(world, characterId)),
  on(accountChanged, (world, { accountId, status, banned }) => {
    const { byAccount, arrivals } = world.resources.players;
    const [player, arrival] = [byAccount.get(accountId), arrivals.get(accountId)];
    if (player) read(world.components.Player, player).status = status;
    if (player && banned) logOut(world, player, "kicked");
    if (banned) turnAway(world, accountId, "kicked");
    // A load under way may have read the former role. Its answer is dropped, and a new arrival is loaded anew.
    else if (arrival) arrivals.set(accountId, { ...arrival });
  }),
];
