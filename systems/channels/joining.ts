import { type ChannelSettings, channelSettings } from "@shardwright/schema/saves/social";
import { hashSecret, verifySecret } from "@shardwright/schema/services/access";
import { verifyPackPassword } from "@shardwright/schema/services/channels";
import { spendLines } from "../chat/flood.ts";
import { askFor } from "../core/ask.ts";
import { refuse } from "../core/faults.ts";
import { share } from "../core/sharing.ts";
import { tunables } from "../core/tunables.ts";
import type { Entity, World } from "../core/world.ts";
import { presenceOf } from "../social/directory.ts";
import { channelJoined } from "./changes.ts";
import { hasPassword } from "./definitions.ts";
import { channelNamed, requireGoodName, unmetLimit } from "./roster.ts";

/** Hashing is costly, and guessing must be slow, so a password counts as this many lines towards the flood limit. */
const LINES_PER_PASSWORD = 3;
/** Stands for the hash of a password that a pack gives in clear. */
const PACK_PASSWORD = "pack";

const newCustomChannel = ({ clock }: World, name: string, more: Partial<ChannelSettings>): ChannelSettings =>
  channelSettings.parse({ name, createdAtMs: clock.nowMs, updatedAtMs: clock.nowMs, ...more });

/** CH-5, CH-6. A channel can change while a password is being hashed, so the join then starts over with that hash. */
export function join(world: World, player: Entity, name: string, password?: string, provenHash?: string): void {
  requireGoodName(name);
  const presence = presenceOf(world, player);
  const member = { id: presence.id, name: presence.name };
  const channel = channelNamed(world, name);
  if (channel?.members.has(member.id)) refuse(`You are in ${channel.settings.name} already.`);
  if ((world.resources.channels.joined.get(member.id)?.size ?? 0) >= tunables(world)["Chat.MaxChannels"]) {
    refuse("You are in as many channels as you can be.");
  }
  if (!provenHash) spendLines(world, player, password ? LINES_PER_PASSWORD : 1 / LINES_PER_PASSWORD);
  const retry = (hash: string) => join(world, player, name, password, hash);
  const lacksHash = !provenHash || provenHash === PACK_PASSWORD;
  if (!channel && password && lacksHash) return askFor(world, player, hashSecret, { secret: password }, retry);

  const settings = channel?.settings ?? newCustomChannel(world, name, { owner: member, passwordHash: provenHash });
  if (hasPassword(world, settings)) {
    const { passwordHash: hash, worldId: channelId = 0 } = settings;
    const proof = hash || PACK_PASSWORD;
    const judge = (isRight: boolean) =>
      isRight ? retry(proof) : refuse(`That is not the password of ${settings.name}.`);
    if (!password) refuse(`${settings.name} needs a password.`);
    if (proof !== provenHash && hash) return askFor(world, player, verifySecret, { secret: password, hash }, judge);
    if (proof !== provenHash) return askFor(world, player, verifyPackPassword, { channelId, secret: password }, judge);
  }
  const obstacle = unmetLimit(settings, presence);
  if (obstacle) refuse(obstacle);
  if (settings.banned.some(({ id }) => id === member.id)) refuse(`You are banned from ${settings.name}.`);
  share(world, channelJoined, { settings, member, atMs: world.clock.nowMs });
}
