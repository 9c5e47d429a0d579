import type { Codec } from "@shardwright/codec";
import { destroyGhost, updateSign } from "@shardwright/schema/layouts/spawns";
import {
  type Pose,
  type Regard,
  type SpawnFeed,
  type SpawnId,
  type SpawnInfo,
  sameRegard,
} from "@shardwright/schema/spawn";
import type { Client } from "../wire/define.ts";
import { SpawnEncoder } from "./encoder.ts";
import { IndexPool } from "./indexes.ts";
import { createPacket, defaultVerbPacket, namesPacket } from "./packets.ts";
import { playRound, squareOf } from "./round.ts";
import { MAX_REGARDS, type Sight, type Spawn, STALE, type Viewer, type Zone } from "./state.ts";
import { createStrain } from "./strain.ts";
import { isClassic } from "./versions.ts";

/** Rounds are at least this far apart for each client, since datagrams are most of the work: 0.25 s for 2,000. */
const MS_PER_CLIENT = 0.125;
const NAMES = ["name", "lastName", "prefix", "suffix", "subtitle"] as const;

const playerCount = ({ info }: Spawn): number => Number(info.kind === "player");

/** Spelled out, which is many times faster than a spread. */
function copyOf({ x, y, z, heading, pitch, roll, gridId, speed, toX, toY, toZ, motion }: Pose): Pose {
  return { x, y, z, heading, pitch, roll, gridId, speed, toX, toY, toZ, motion };
}

function sharedRegard({ regards }: Spawn, regard: Regard): Regard {
  for (const known of regards) if (known === regard || sameRegard(known, regard)) return known;
  if (regards.push(regard) > MAX_REGARDS) regards.shift();
  return regard;
}

/** One worker's copy of the spawns that clients see, and of what each of its clients has been told about them. */
export class Mirror implements SpawnFeed {
  readonly #nowMs: () => number;
  readonly #strainAt: (nowMs: number) => number;
  readonly #spawns = new Map<SpawnId, Spawn>();
  readonly #zones = new Map<number, Zone>();
  readonly #viewers = new Map<Client, Viewer>();
  readonly #encoders = new Map<Codec, SpawnEncoder>();

  constructor(nowMs: () => number, strainAt: (nowMs: number) => number = () => 1) {
    this.#strainAt = strainAt;
    this.#nowMs = nowMs;
  }

  /** The index by which this client knows the spawn, if it sees it. */
  indexOf(client: Client, id: SpawnId): number | undefined {
    return this.#sightOf(client, id)?.spawn.index;
  }

  /** The spawn that this client knows by the index, if any. */
  idAt(client: Client, index: number): SpawnId | undefined {
    return this.#viewers.get(client)?.sights[index]?.spawn.id;
  }

  define(id: SpawnId, zoneKey: number, info: SpawnInfo, pose: Readonly<Pose>): void {
    const known = this.#spawns.get(id);
    if (known?.zone.key === zoneKey && known.info.kind === info.kind) {
      this.#restyle(known, info);
      this.move(id, pose);
      return;
    }
    this.forget(id);
    const zone = this.#zone(zoneKey);
    const index = zone.indexes.take();
    if (index === undefined)
      throw new RangeError(`A zone shows more spawns than clients can number, so ${id} is unseen.`);
    const spawn: Spawn = {
      id,
      index,
      zone,
      info,
      pose: copyOf(pose),
      squareX: squareOf(pose.x),
      squareZ: squareOf(pose.z),
      revision: 0,
      isDeferred: false,
      regards: [],
      encodings: [],
    };
    this.#spawns.set(id, spawn);
    zone.spawns.add(spawn);
    zone.players += playerCount(spawn);
  }

  patch(id: SpawnId, changes: Partial<SpawnInfo>): void {
    const spawn = this.#spawns.get(id);
    if (spawn) this.#restyle(spawn, Object.assign({}, spawn.info, changes, { kind: spawn.info.kind }));
  }

  move(id: SpawnId, pose: Readonly<Pose>): void {
    const spawn = this.#spawns.get(id);
    if (!spawn) return;
    spawn.pose = copyOf(pose);
    spawn.squareX = squareOf(pose.x);
    spawn.squareZ = squareOf(pose.z);
    for (const encoding of spawn.encodings) if (encoding) encoding.position = undefined;
    spawn.zone.changed.add(spawn);
  }

  forget(id: SpawnId): void {
    const spawn = this.#spawns.get(id);
    if (!spawn) return;
    const { zone } = spawn;
    // Its index will be reused, so no client may be left with it.
    for (const { client } of this.#viewersOf(spawn)) this.hide(client, id);
    this.#spawns.delete(id);
    zone.spawns.delete(spawn);
    zone.changed.delete(spawn);
    zone.deferred.delete(spawn);
    zone.players -= playerCount(spawn);
    zone.indexes.release(spawn.index);
    if (zone.spawns.size > 0) return;
    for (const { client } of zone.viewers) this.dropClient(client);
    this.#zones.delete(zone.key);
  }

  show(client: Client, id: SpawnId, given: Regard): void {
    const spawn = this.#spawns.get(id);
    if (!spawn) return;
    const regard = sharedRegard(spawn, given);
    const viewer = this.#viewerIn(client, spawn.zone);
    if (viewer.sights[spawn.index]) {
      this.changeRegard(client, id, regard);
      return;
    }
    const { encoder } = viewer;
    const sight: Sight = {
      spawn,
      regard,
      revision: spawn.revision,
      position: encoder.position(spawn),
      info: encoder.info(spawn, regard),
      visual: encoder.visual(spawn, regard),
    };
    client.send(createPacket(client.codec, spawn, regard, encoder.whole(sight), this.#nowMs() >>> 0), true);
    viewer.sights[spawn.index] = sight;
    viewer.playersInView += playerCount(spawn);
    if (regard.own) viewer.own = spawn;
  }

  hide(client: Client, id: SpawnId): void {
    const viewer = this.#viewers.get(client);
    const spawn = this.#sightOf(client, id)?.spawn;
    if (!viewer || !spawn) return;
    viewer.sights[spawn.index] = undefined;
    viewer.playersInView -= playerCount(spawn);
    // A client must keep the spawn that it looks through.
    if (spawn === viewer.own) viewer.own = undefined;
    else client.send(client.codec.encode(destroyGhost, { spawnIndex: spawn.index, delete: 1 }));
  }

  changeRegard(client: Client, id: SpawnId, given: Regard): void {
    const sight = this.#sightOf(client, id);
    if (!sight) return;
    const regard = sharedRegard(sight.spawn, given);
    if (regard === sight.regard) return;
    const [before, after] = [sight.regard.verbs?.[0], regard.verbs?.[0]];
    if (before?.command !== after?.command || before?.label !== after?.label || before?.distance !== after?.distance)
      client.send(defaultVerbPacket(client.codec, sight.spawn, after));
    sight.regard = regard;
    sight.revision = STALE;
    sight.spawn.zone.changed.add(sight.spawn);
  }

  sendNames(client: Client, id: SpawnId): void {
    const sight = this.#sightOf(client, id);
    if (sight && !isClassic(client.codec.version)) client.send(namesPacket(client.codec, sight.spawn));
  }

  dropClient(client: Client): void {
    const viewer = this.#viewers.get(client);
    viewer?.zone.viewers.delete(viewer);
    this.#viewers.delete(client);
  }

  /** Sends the updates that are due. */
  flush(): void {
    const nowMs = this.#nowMs();
    const leastPauseMs = MS_PER_CLIENT * this.#viewers.size * this.#strainAt(nowMs);
    for (const zone of this.#zones.values()) playRound(zone, nowMs, leastPauseMs);
  }

  #restyle(spawn: Spawn, info: SpawnInfo): void {
    const before = spawn.info;
    spawn.info = info;
    spawn.revision++;
    spawn.encodings.length = 0;
    spawn.zone.changed.add(spawn);
    const isRenamed = NAMES.some((name) => (before[name] ?? "") !== (info[name] ?? ""));
    const { title, description } = info.fixture ?? {};
    const isRewritten = title !== before.fixture?.title || description !== before.fixture?.description;
    if (!isRenamed && !isRewritten) return;
    for (const { client } of this.#viewersOf(spawn)) {
      const { codec } = client;
      if (isRenamed) this.sendNames(client, spawn.id);
      if (isRewritten && codec.has(updateSign))
        client.send(codec.encode(updateSign, { spawnId: spawn.id, title, description }));
    }
  }

  #sightOf(client: Client, id: SpawnId): Sight | undefined {
    const spawn = this.#spawns.get(id);
    const sight = spawn && this.#viewers.get(client)?.sights[spawn.index];
    return sight?.spawn === spawn ? sight : undefined;
  }

  #viewersOf({ zone, index }: Spawn): Viewer[] {
    const found: Viewer[] = [];
    for (const viewer of zone.viewers) if (viewer.sights[index]) found.push(viewer);
    return found;
  }

  #viewerIn(client: Client, zone: Zone): Viewer {
    const known = this.#viewers.get(client);
    if (known?.zone === zone) return known;
    for (const sight of known?.sights ?? []) if (sight) this.hide(client, sight.spawn.id);
    this.dropClient(client);
    const encoder = this.#encoders.get(client.codec) ?? new SpawnEncoder(client.codec, this.#encoders.size);
    this.#encoders.set(client.codec, encoder);
    const viewer: Viewer = { client, encoder, zone, sights: [], own: undefined, playersInView: 0, isBehind: false };
    this.#viewers.set(client, viewer);
    zone.viewers.add(viewer);
    return viewer;
  }

  #zone(key: number): Zone {
    const zone = this.#zones.get(key) ?? {
      key,
      indexes: new IndexPool(),
      spawns: new Set(),
      viewers: new Set(),
      players: 0,
      changed: new Set(),
      deferred: new Set(),
      hasViewersBehind: false,
      nextRoundMs: 0,
      nextDistantRoundMs: 0,
    };
    this.#zones.set(key, zone);
    return zone;
  }
}

/** The key of a worker's mirror: `hub.state(createMirror)`. */
export const createMirror = (): Mirror => new Mirror(() => performance.now(), createStrain());
