import type { AbilitiesMessage, AbilitiesRequest } from "./abilities.ts";
import type { CharacterMessage, CharacterRequest } from "./character.ts";
import type { ChatMessage, ChatRequest } from "./chat.ts";
import type { CollectionsMessage, CollectionsRequest } from "./collections.ts";
import type { CombatMessage, CombatRequest } from "./combat.ts";
import type { DialogueMessage, DialogueRequest } from "./dialogue.ts";
import type { EffectsMessage, EffectsRequest } from "./effects.ts";
import type { GroupsMessage, GroupsRequest } from "./groups.ts";
import type { ItemsMessage, ItemsRequest } from "./items.ts";
import type { LoadingMessage, LoadingRequest } from "./loading.ts";
import type { LootMessage, LootRequest } from "./loot.ts";
import type { MerchantsMessage, MerchantsRequest } from "./merchants.ts";
import type { ObjectsMessage, ObjectsRequest } from "./objects.ts";
import type { PetsMessage } from "./pets.ts";
import type { QuestsMessage, QuestsRequest } from "./quests.ts";
import type { SessionMessage, SessionRequest } from "./session.ts";
import type { SpawnMessage, SpawnRequest } from "./spawns.ts";

/** What a client asks of the tick, free of client versions. Plain JSON. */
export type ClientRequest =
  | SessionRequest
  | SpawnRequest
  | LoadingRequest
  | CharacterRequest
  | ItemsRequest
  | CollectionsRequest
  | MerchantsRequest
  | CombatRequest
  | LootRequest
  | AbilitiesRequest
  | GroupsRequest
  | ChatRequest
  | ObjectsRequest
  | QuestsRequest
  | DialogueRequest
  | EffectsRequest;

/** What the tick tells a client, free of client versions. Plain JSON. */
export type ServerMessage =
  | SessionMessage
  | SpawnMessage
  | LoadingMessage
  | CharacterMessage
  | ItemsMessage
  | CollectionsMessage
  | MerchantsMessage
  | CombatMessage
  | LootMessage
  | PetsMessage
  | AbilitiesMessage
  | GroupsMessage
  | ChatMessage
  | ObjectsMessage
  | QuestsMessage
  | DialogueMessage
  | EffectsMessage;

export type RequestOf<Type extends ClientRequest["type"]> = Extract<ClientRequest, { type: Type }>;
export type MessageOf<Type extends ServerMessage["type"]> = Extract<ServerMessage, { type: Type }>;
