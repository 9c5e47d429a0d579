import { defineTopic } from "@shardwright/engine";
import type { Regard, Verb } from "@shardwright/schema/spawn";
import type { Entity } from "./world.ts";

/** Before the first tick. The server admits players once everything asked here has been answered. */
export const worldStarted = defineTopic<null>("worldStarted");

/** Every part has been loaded, and the character is in no zone yet. A new one is outfitted here. */
export const characterLoaded = defineTopic<{ player: Entity; isNew: boolean }>("characterLoaded");
/** The character stands in its zone, and its client, which knows nothing yet, can be sent it. */
export const loadingBegan = defineTopic<{ player: Entity }>("loadingBegan");
/** The client has finished loading a zone. */
export const playerEntered = defineTopic<{ player: Entity; isLogin: boolean }>("playerEntered");
export const playerMoved = defineTopic<{ player: Entity }>("playerMoved");
/** Comes after `leavingZone`, and before the last save. In a hand-over the character plays on in another process. */
export const loggingOut = defineTopic<{ player: Entity; isHandOver: boolean }>("loggingOut");

export const zoneOpening = defineTopic<{ zone: Entity }>("zoneOpening");
export const zoneOpened = defineTopic<{ zone: Entity }>("zoneOpened");
export const zoneClosing = defineTopic<{ zone: Entity }>("zoneClosing");

/** Any spawn, a player too, is about to leave its zone. Drop every reference to its entity here. */
export const leavingZone = defineTopic<{ spawn: Entity; zone: Entity }>("leavingZone");

/** Listeners fill in `regard`. It runs for every spawn that comes into view, so they must be quick. */
export const regarding = defineTopic<{ viewer: Entity; spawn: Entity; regard: Regard }>("regarding");
/** Asked only of spawns that are `Gated`. */
export const sighting = defineTopic<{ viewer: Entity; spawn: Entity; visible: boolean }>("sighting");

export const targeted = defineTopic<{ player: Entity; target: Entity }>("targeted");
/** The player greets its target, or the air. */
export const hailing = defineTopic<{ player: Entity; text: string }>("hailing");
/** Listeners add to a spawn's right-click menu what is not among its default verbs, such as "invite to group". */
export const listingVerbs = defineTopic<{ player: Entity; spawn: Entity; verbs: Verb[] }>("listingVerbs");
/** Within hailing distance. A listener that answers sets `answered`; scripts are heard first. */
export const hailed = defineTopic<{ player: Entity; spawn: Entity; answered: boolean }>("hailed");
/** A verb of the spawn's menu, its distance and cast time passed. If none sets `handled`, it runs as a slash command. */
export const verbUsed = defineTopic<{
  player: Entity;
  spawn: Entity;
  command: string;
  label: string;
  handled: boolean;
}>("verbUsed");
