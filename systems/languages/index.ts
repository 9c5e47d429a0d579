import { defineTopic } from "@shardwright/engine";
import { languagesPart } from "@shardwright/schema/saves/languages";
import { contentChanged } from "@shardwright/schema/services/content";
import { loadRecords } from "@shardwright/schema/services/storage";
import { ask } from "../core/ask.ts";
import { attach, createEntity, destroy, read } from "../core/entities.ts";
import { regarding, worldStarted } from "../core/events.ts";
import { type Feature, on, storedPart } from "../core/feature.ts";
import { isPlaying, onlinePlayers } from "../core/players.ts";
import { commit, commitRecord } from "../core/saving.ts";
import { recapping, share } from "../core/sharing.ts";
import { refreshRegard } from "../core/sight.ts";
import { infoOf } from "../core/spawns.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { languageCommands } from "./commands.ts";
import { COMMON, knows, languageLearned, languageUsed, sendLanguages } from "./knowledge.ts";

const SALT_RECORD = { kind: "salt", key: "languages" };
/** Shared. Processes that first start together each draw a salt, and all keep the lowest. */
const saltKnown = defineTopic<number>("saltKnown");

/** LA-4. */
function startingLanguages(world: World, player: Entity): number[] {
  const { race } = infoOf(world, player).look;
  const { startingCity } = read(world.components.Player, player);
  const isByCity = tunables(world)["World.StartingZoneLanguages"];
  return world.content.startingLanguages
    .filter((row) => (row.race ?? race) === race && row.city === (isByCity ? startingCity : undefined))
    .map(({ language }) => language);
}

const tongues = storedPart(languagesPart, {
  load(world, player, data) {
    const known = (data?.known ?? startingLanguages(world, player)).filter((id) => id !== COMMON);
    const shares = Object.entries(data?.comprehension ?? {}).map(([id, share]) => [Number(id), share] as const);
    const spoken = data?.spoken ?? COMMON;
    attach(world, player, world.components.Tongues, { known: new Set(known), spoken, comprehension: new Map(shares) });
    if (!data) commit(world, player, languagesPart);
  },
  save(world, player) {
    const { known, spoken, comprehension } = read(world.components.Tongues, player);
    return { known: [...known], spoken, comprehension: Object.fromEntries(comprehension) };
  },
});

function followDefinitions(world: World, ids: readonly number[]): void {
  const { byId } = world.resources.languages;
  for (const id of ids) {
    const existing = byId.get(id);
    if (existing && !world.content.languages.has(id)) {
      destroy(world, existing);
      byId.delete(id);
    } else if (!existing) {
      const language = createEntity(world);
      attach(world, language, world.components.Language, { id, uses: 0 });
      byId.set(id, language);
    }
  }
}

/** Each world scrambles in its own way, so that nobody can build a dictionary from this program's source. */
function loadSalt(world: World): void {
  ask(world, loadRecords, SALT_RECORD, ([stored]) => {
    const salt = typeof stored?.data === "number" ? stored.data : world.random.integer(1, 2 ** 31);
    if (!stored) commitRecord(world, { ...SALT_RECORD, data: salt });
    share(world, saltKnown, salt);
  });
}

export const languages: Feature = {
  name: "languages",
  commands: languageCommands,
  parts: [tongues],
  loading: { languages: sendLanguages },
  listeners: [
    on(worldStarted, (world) => {
      followDefinitions(world, world.content.languages.ids());
      loadSalt(world);
    }),
    on(saltKnown, (world, salt) => {
      const { languages } = world.resources;
      const own = languages.salt || salt;
      languages.salt = Math.min(own, salt || own);
      if (salt && salt !== own) commitRecord(world, { ...SALT_RECORD, data: languages.salt });
    }),
    on(recapping, (world, { retell }) => retell(saltKnown, world.resources.languages.salt)),
    on(contentChanged, (world, changes) => {
      if (!changes.languages) return;
      followDefinitions(world, changes.languages);
      for (const player of onlinePlayers(world)) if (isPlaying(world, player)) sendLanguages(world, player);
    }),
    on(regarding, (world, { viewer, spawn, regard }) => {
      const language = infoOf(world, spawn).fixture?.language;
      if (language) regard.readsSign = knows(world, viewer, language);
    }),
    on(languageLearned, (world, { player }) => {
      const signs = [...read(world.components.Player, player).sees].filter(
        (eid) => infoOf(world, eid).fixture?.language,
      );
      refreshRegard(world, player, signs);
    }),
    on(languageUsed, (world, { language }) => {
      const counted = world.components.Language[world.resources.languages.byId.get(language) ?? 0];
      if (counted) counted.uses++;
    }),
  ],
};
