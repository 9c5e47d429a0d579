import type { Channel as Definition } from "@shardwright/schema/pack/chat";
import { CHANNEL_RECORD, type ChannelSettings, channelSettings } from "@shardwright/schema/saves/social";
import { loadRecords } from "@shardwright/schema/services/storage";
import { ask } from "../core/ask.ts";
import { each, read } from "../core/entities.ts";
import { attempt } from "../core/faults.ts";
import { send } from "../core/outbox.ts";
import type { Entity, World } from "../core/world.ts";
import { presenceOf } from "../social/directory.ts";
import { adopt } from "./changes.ts";
import { allChannels, closeChannel, findChannel, isWorldChannel, openChannel, resettle, unmetLimit } from "./roster.ts";

function settingsFrom(world: World, { id, name, passwordHash, minLevel, races, classes, discord }: Definition) {
  const moderation = world.resources.channels.moderation.get(id);
  const limits = { minLevel, races, classes };
  return channelSettings.parse({ name, worldId: id, passwordHash, discord, ...limits, ...moderation });
}

export const hasPassword = (world: World, { passwordHash, worldId }: ChannelSettings): boolean =>
  Boolean(passwordHash || (worldId !== undefined && world.content.channels.get(worldId)?.password));

/** Makes the world channels agree with the packs. A custom channel whose name a pack takes becomes that world channel. */
export function followDefinitions(world: World): void {
  const { Channel } = world.components;
  const running = new Map<number, Entity>();
  for (const eid of each(world, Channel)) {
    const { worldId } = read(Channel, eid).settings;
    if (worldId === undefined) continue;
    if (world.content.channels.has(worldId)) running.set(worldId, eid);
    else closeChannel(world, eid);
  }
  for (const definition of world.content.channels.list()) {
    const settings = settingsFrom(world, definition);
    const namesake = findChannel(world, definition.name);
    const custom = namesake && !isWorldChannel(read(Channel, namesake)) ? namesake : undefined;
    const own = running.get(definition.id);
    if (own && custom) closeChannel(world, custom);
    const eid = own ?? custom;
    if (eid) resettle(world, eid, settings);
    else openChannel(world, settings);
  }
}

export function loadStoredChannels(world: World): void {
  ask(world, loadRecords, { kind: CHANNEL_RECORD }, (records) => {
    for (const { key, data } of records) {
      attempt(world, `Reading the stored channel "${key}"`, () => {
        const settings = channelSettings.parse(data);
        adopt(world, settings.name, settings);
      });
    }
    followDefinitions(world);
  });
}

/** CH-12. */
export function sendAvailableChannels(world: World, player: Entity): void {
  const presence = presenceOf(world, player);
  const open = allChannels(world).filter(
    (channel) => isWorldChannel(channel) && !unmetLimit(channel.settings, presence),
  );
  send(world, player, { type: "availableChannels", names: open.map(({ settings }) => settings.name) });
}
