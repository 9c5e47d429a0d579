import type { Codec } from "@shardwright/codec";
import { destroyGhost, updateSign } from "@shardwright/schema/layouts/spawns";
import {
  copyInfo,
  copyPose,
  copyRegard,
  type Pose,
  type Regard,
  type SpawnFeed,
  type SpawnId,
  type SpawnInfo,
  setPose,
} from "@shardwright/schema/spawn";
import type { Client } from "../wire/define.ts";
import { SpawnEncoder } from "./encoder.ts";
import { IndexPool } from "./indexes.ts";
import { workerPauseMs } from "./pace.ts";
import { createPacket, defaultVerbPacket, namesPacket } from "./packets.ts";
import { playRound, squareOf } from "./round.ts";
import { createLookSharing } from "./shared-looks.ts";
import { hold, numberOf, sharedRegard, sightOf, UNSEEN, viewersOf } from "./sights.ts";
import { type Sight, type Spawn, STALE, type Viewer, type Zone } from "./state.ts";
import { createStrain } from "./strain.ts";
import { isClassic } from "./versions.ts";

const NAMES = ["name", "lastName", "prefix", "suffix", "subtitle"] as const;

const playerCount = ({ info }: Spawn): number => Number(info.kind === "player");

/** One worker's copy of the spawns that clients see, and of what each of its clients has been told about them. */
export class Mirror implements SpawnFeed {
  readonly #nowMs: () => number;
  readonly #strainAt: (nowMs: number) => number;
  readonly #spawns = new Map<SpawnId, Spawn>();
  readonly #zones = new Map<number, Zone>();
  readonly #viewers = new Map<Client, Viewer>();
  readonly #encoders = new Map<Codec, SpawnEncoder>();
  readonly #shareLook = createLookSharing();

  constructor(nowMs: () => number, strainAt: (nowMs: number) => number = () => 1) {
    this.#strainAt = strainAt;
    this.#nowMs = nowMs;
  }

  /** The index by which this client knows the spawn, if it sees it. */
  indexOf(client: Client, id: SpawnId): number | undefined {
    return this.#seen(client, this.#spawns.get(id))?.spawn.index;
  }

  /** The spawn that this client knows by the index, if any. */
  idAt(client: Client, index: number): SpawnId | undefined {
    return this.#seen(client, this.#viewers.get(client)?.zone.spawns.get(index))?.spawn.id;
  }

  define(id: SpawnId, zoneKey: number, info: SpawnInfo, pose: Readonly<Pose>): void {
    this.#shareLook(info.look);
    const known = this.#spawns.get(id);
    if (known?.zone.key === zoneKey && known.info.kind === info.kind) {
      this.#restyle(known, copyInfo(info));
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
      info: copyInfo(info),
      pose: copyPose(pose),
      squareX: squareOf(pose.x),
      squareZ: squareOf(pose.z),
      revision: 0,
      distantMove: "none",
      sights: [undefined],
      seats: [],
      encodings: [],
    };
    this.#spawns.set(id, spawn);
    zone.spawns.set(index, spawn);
    zone.players += playerCount(spawn);
  }

  patch(id: SpawnId, changes: Partial<SpawnInfo>): void {
    const spawn = this.#spawns.get(id);
    if (spawn) this.#restyle(spawn, Object.assign(copyInfo(spawn.info), changes, { kind: spawn.info.kind }));
  }

  move(id: SpawnId, pose: Readonly<Pose>): void {
    const spawn = this.#spawns.get(id);
    if (!spawn) return;
    setPose(spawn.pose, pose);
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
    for (const { client } of viewersOf(spawn)) this.hide(client, id);
    this.#spawns.delete(id);
    zone.spawns.delete(spawn.index);
    zone.changed.delete(spawn);
    zone.deferred.delete(spawn);
    zone.players -= playerCount(spawn);
    zone.indexes.release(spawn.index);
    if (zone.spawns.size > 0) return;
    for (const viewer of zone.viewers) if (viewer) this.#viewers.delete(viewer.client);
    this.#zones.delete(zone.key);
  }

  show(client: Client, id: SpawnId, given: Regard): void {
    const spawn = this.#spawns.get(id);
    if (!spawn) return;
    const viewer = this.#viewerIn(client, spawn.zone);
    if (sightOf(spawn, viewer)) {
      this.changeRegard(client, id, given);
      return;
    }
    const { encoder } = viewer;
    const { revision } = spawn;
    const regard = sharedRegard(spawn, given);
    const like = spawn.sights.find(
      (sight) => sight?.regard === regard && sight.revision === revision && sight.encoder === encoder,
    );
    const sight: Sight = {
      encoder,
      regard,
      revision,
      info: like?.info ?? encoder.info(spawn, regard),
      visual: like?.visual ?? encoder.visual(spawn, regard),
      position: encoder.position(spawn),
      holders: 0,
    };
    client.send(createPacket(client.codec, spawn, regard, encoder.whole(spawn, sight), this.#nowMs() >>> 0), true);
    hold(spawn, viewer.seat, numberOf(spawn, sight));
    viewer.playersInView += playerCount(spawn);
    if (regard.own) viewer.own = spawn;
  }

  hide(client: Client, id: SpawnId): void {
    const seen = this.#seen(client, this.#spawns.get(id));
    if (!seen) return;
    const { viewer, spawn } = seen;
    hold(spawn, viewer.seat, UNSEEN);
    viewer.playersInView -= playerCount(spawn);
    // A client must keep the spawn that it looks through.
    if (spawn === viewer.own) viewer.own = undefined;
    else client.send(client.codec.encode(destroyGhost, { spawnIndex: spawn.index, delete: 1 }));
  }

  changeRegard(client: Client, id: SpawnId, given: Regard): void {
    const seen = this.#seen(client, this.#spawns.get(id));
    if (!seen) return;
    const { viewer, spawn, sight } = seen;
    const regard = sharedRegard(spawn, given);
    if (regard === sight.regard) return;
    const [before, after] = [sight.regard.verbs?.[0], regard.verbs?.[0]];
    if (before?.command !== after?.command || before?.label !== after?.label || before?.distance !== after?.distance)
      client.send(defaultVerbPacket(client.codec, spawn, after));
    const { encoder, info, visual, position } = sight;
    hold(spawn, viewer.seat, numberOf(spawn, { encoder, regard, revision: STALE, info, visual, position, holders: 0 }));
    spawn.zone.changed.add(spawn);
  }

  changeLock(client: Client, id: SpawnId, lockedOut: boolean): void {
    const regard = this.#seen(client, this.#spawns.get(id))?.sight.regard;
    if (regard && lockedOut !== (regard.lockedOut ?? false))
      this.changeRegard(client, id, Object.assign(copyRegard(regard), { lockedOut: lockedOut || undefined }));
  }

  sendNames(client: Client, id: SpawnId): void {
    const seen = this.#seen(client, this.#spawns.get(id));
    if (seen && !isClassic(client.codec.version)) client.send(namesPacket(client.codec, seen.spawn));
  }

  dropClient(client: Client): void {
    const viewer = this.#viewers.get(client);
    if (!viewer) return;
    for (const spawn of viewer.zone.spawns.values()) if (sightOf(spawn, viewer)) hold(spawn, viewer.seat, UNSEEN);
    viewer.zone.viewers[viewer.seat] = undefined;
    this.#viewers.delete(client);
  }

  /** Sends the updates that are due. */
  flush(): void {
    const nowMs = this.#nowMs();
    const leastPauseMs = workerPauseMs(this.#viewers.size, this.#strainAt(nowMs));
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
    for (const { client } of viewersOf(spawn)) {
      const { codec } = client;
      if (isRenamed) this.sendNames(client, spawn.id);
      if (isRewritten && codec.has(updateSign))
        client.send(codec.encode(updateSign, { spawnId: spawn.id, title, description }));
    }
  }

  #seen(client: Client, spawn: Spawn | undefined): { viewer: Viewer; spawn: Spawn; sight: Sight } | undefined {
    const viewer = this.#viewers.get(client);
    if (!spawn || viewer?.zone !== spawn.zone) return undefined;
    const sight = sightOf(spawn, viewer);
    return sight && { viewer, spawn, sight };
  }

  #viewerIn(client: Client, zone: Zone): Viewer {
    const known = this.#viewers.get(client);
    if (known?.zone === zone) return known;
    for (const { id } of known?.zone.spawns.values() ?? []) this.hide(client, id);
    this.dropClient(client);
    const encoder = this.#encoders.get(client.codec) ?? new SpawnEncoder(client.codec, this.#encoders.size);
    this.#encoders.set(client.codec, encoder);
    const vacant = zone.viewers.indexOf(undefined);
    const seat = vacant < 0 ? zone.viewers.length : vacant;
    const viewer: Viewer = { client, encoder, zone, seat, own: undefined, playersInView: 0 };
    this.#viewers.set(client, viewer);
    zone.viewers[seat] = viewer;
    return viewer;
  }

  #zone(key: number): Zone {
    const zone = this.#zones.get(key) ?? {
      key,
      indexes: new IndexPool(),
      spawns: new Map(),
      viewers: [],
      players: 0,
      changed: new Set(),
      deferred: new Set(),
      nextRoundMs: 0,
      nextDistantRoundMs: 0,
    };
    this.#zones.set(key, zone);
    return zone;
  }
}

/** The key of a worker's mirror: `hub.state(createMirror)`. */
export const createMirror = (): Mirror => new Mirror(() => performance.now(), createStrain());
