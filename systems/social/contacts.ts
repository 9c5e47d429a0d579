import type { Contacts } from "@shardwright/components/chat";
import { contactsPart } from "@shardwright/schema/saves/social";
import { characterDeleted } from "@shardwright/schema/services/access";
import { peekCharacter } from "@shardwright/schema/services/storage";
import { optional, word } from "../core/arguments.ts";
import { askFor } from "../core/ask.ts";
import { playerCommand } from "../core/command.ts";
import { attach, each, read } from "../core/entities.ts";
import { listingVerbs } from "../core/events.ts";
import { refuse } from "../core/faults.ts";
import { on, storedPart } from "../core/feature.ts";
import { broadcast, send, tell } from "../core/outbox.ts";
import { commit } from "../core/saving.ts";
import { nameOf, targetOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { presenceChanged, presenceNamed, wentOffline } from "./directory.ts";
import { zoneTitle } from "./who.ts";

type List = keyof Contacts;
const LISTS = { friends: "friend", ignored: "ignore" } as const;
const LIST_NAMES = Object.keys(LISTS) as List[];
const ANY_DISTANCE = 10_000;

const byLowerCase = (names: string[] = []) => new Map(names.map((name) => [name.toLowerCase(), name]));

export const contacts = storedPart(contactsPart, {
  load: (world, player, data) =>
    attach(world, player, world.components.Contacts, {
      friends: byLowerCase(data?.friends),
      ignored: byLowerCase(data?.ignored),
    }),
  save(world, player) {
    const { friends, ignored } = read(world.components.Contacts, player);
    return { friends: [...friends.values()], ignored: [...ignored.values()] };
  },
});

export const ignores = (world: World, player: Entity, name: string): boolean =>
  world.components.Contacts[player]?.ignored.has(name.toLowerCase()) ?? false;

function whereIs(world: World, list: List, name: string): { name: string; zone?: string } {
  const presence = list === "friends" ? presenceNamed(world, name) : undefined;
  return { name, zone: presence && zoneTitle(world, presence.zoneId) };
}

export function sendContacts(world: World, player: Entity): void {
  for (const list of LIST_NAMES) {
    const names = [...read(world.components.Contacts, player)[list].values()];
    send(world, player, { type: "relationships", list, people: names.map((name) => whereIs(world, list, name)) });
  }
}

function namedOrTargeted(world: World, player: Entity, name: string | undefined): string {
  const target = targetOf(world, player);
  return (
    name ?? (target && world.components.Player[target] ? nameOf(world, target) : refuse("Name or target a player."))
  );
}

function add(world: World, player: Entity, list: List, name: string): void {
  const names = read(world.components.Contacts, player)[list];
  if (name === nameOf(world, player)) refuse(`You cannot put yourself on your ${LISTS[list]} list.`);
  if (names.has(name.toLowerCase())) refuse(`${name} is on your ${LISTS[list]} list already.`);
  if (names.size >= tunables(world)["Chat.MaxContacts"]) refuse(`Your ${LISTS[list]} list is full.`);
  names.set(name.toLowerCase(), name);
  commit(world, player, contactsPart);
  send(world, player, { type: "relationships", list, people: [whereIs(world, list, name)] });
  tell(world, player, `${name} is now on your ${LISTS[list]} list.`);
}

function remove(world: World, player: Entity, list: List, name: string): void {
  if (!read(world.components.Contacts, player)[list].delete(name.toLowerCase())) return;
  commit(world, player, contactsPart);
  send(world, player, { type: "relationships", list, removes: true, people: [{ name }] });
}

export const contactCommands = LIST_NAMES.flatMap((list) => [
  playerCommand({
    name: `${LISTS[list]}_add`,
    summary: `Puts a character, or your target, on your ${LISTS[list]} list.`,
    args: { character: optional(word()) },
    commits: true,
    run(world, player, { character }) {
      const name = namedOrTargeted(world, player, character);
      askFor(world, player, peekCharacter, { name }, (stored) =>
        add(world, player, list, stored?.name ?? refuse(`There is no character called ${name}.`)),
      );
    },
  }),
  playerCommand({
    name: `${LISTS[list]}_remove`,
    summary: `Takes a character, or your target, off your ${LISTS[list]} list.`,
    args: { character: optional(word()) },
    commits: true,
    run(world, player, { character }) {
      const names = read(world.components.Contacts, player)[list];
      const typed = namedOrTargeted(world, player, character);
      const name = names.get(typed.toLowerCase()) ?? refuse(`${typed} is not on your ${LISTS[list]} list.`);
      remove(world, player, list, name);
      tell(world, player, `${name} is off your ${LISTS[list]} list.`);
    },
  }),
  playerCommand({
    name: `${LISTS[list]}s`,
    summary: `Shows your ${LISTS[list]} list.`,
    run(world, player) {
      const people = [...read(world.components.Contacts, player)[list].values()].map((name) =>
        whereIs(world, list, name),
      );
      const shown = people.map(({ name, zone }) => (zone ? `${name} (${zone})` : name));
      tell(world, player, `Your ${LISTS[list]} list: ${shown.join(", ") || "nobody"}.`);
    },
  }),
]);

function tellFriendsOf(world: World, name: string, news: string): void {
  const { Contacts } = world.components;
  const key = name.toLowerCase();
  const friends = each(world, Contacts).filter((player) => read(Contacts, player).friends.has(key));
  broadcast(world, friends, { type: "relationships", list: "friends", people: [whereIs(world, "friends", name)] });
  broadcast(world, friends, { type: "text", tone: "info", text: `Friend: ${name} has ${news}.` });
}

export const contactListeners = [
  on(presenceChanged, (world, { name, isLogin }) => isLogin && tellFriendsOf(world, name, "logged in")),
  on(wentOffline, (world, { name }) => tellFriendsOf(world, name, "logged out")),
  on(characterDeleted, (world, { name }) => {
    for (const player of each(world, world.components.Contacts)) {
      for (const list of LIST_NAMES) remove(world, player, list, name);
    }
  }),
  on(listingVerbs, (world, { player, spawn, verbs }) => {
    if (spawn === player || !world.components.Player[spawn]) return;
    for (const list of LIST_NAMES) {
      const isListed = read(world.components.Contacts, player)[list].has(nameOf(world, spawn).toLowerCase());
      const label = `${isListed ? "remove from" : "add to"} ${LISTS[list]} list`;
      verbs.push({ label, command: `${LISTS[list]}_${isListed ? "remove" : "add"}`, distance: ANY_DISTANCE });
    }
  }),
];
