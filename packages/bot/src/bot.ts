import { setTimeout as sleep } from "node:timers/promises";
import { type Codec, createCodecs, type Decoded, pack } from "@shardwright/codec";
import { remoteCmd, setControlGhost, setRemoteCmds, signal, sysClient } from "@shardwright/schema/layouts/loading";
import { loginByNumRequest } from "@shardwright/schema/layouts/login";
import { moveClient, playerPosUpdate, teleportWithinZone } from "@shardwright/schema/layouts/movement";
import { entityVerbsVerb, updateTarget } from "@shardwright/schema/layouts/verbs";
import { requestCamp, zoneChange, zoneInfo } from "@shardwright/schema/layouts/zone";
import { clientVersions, dialects } from "@shardwright/schema/opcodes";
import { UserError } from "@shardwright/schema/user-error";
import { Connection } from "./connection.ts";
import { type Draft, Lobby, type Ticket } from "./lobby.ts";
import { distance, LAST_CLASSIC, type Point, type Spawn } from "./spawns.ts";
import { View } from "./view.ts";

const NOBODY = 0xffffffff;
const NO_TARGET = 0xffff;
const AVATAR_READY = "sys_client_avatar_ready";
/** What comes before the packed movement block, which the server does not read. */
const MOVE_HEADER = { classic: Buffer.alloc(9), later: Buffer.alloc(13) };
const STEP_MS = 200;
const RUN_SPEED = 8;

export interface BotOptions {
  port: number;
  address?: string;
  /** A client version, or a codec, which a crowd should share so that each layout is compiled once. */
  version?: number | Codec;
  /** How long to wait for the server at each step. */
  patienceMs?: number;
  /** With `false` the view stays empty, and no spawn is decoded. */
  watches?: boolean;
  /** With `false`, once in the world only listeners see packets; if it does not watch either, none is inflated. */
  keeps?: boolean;
  /** Inflates even if it neither keeps nor watches, for listeners that need large messages. */
  readsDeflated?: boolean;
  /** Seeks world ports at `address`, whatever address the server advertises. */
  staysAtAddress?: boolean;
}

export function codecFor(version: number): Codec {
  const codec = createCodecs(dialects)(version);
  if (!codec) throw new UserError(`Client version ${version} is not one of ${clientVersions.join(", ")}.`);
  return codec;
}

/** The bots of a crowd are all sent the same long list, so they share it. */
let lastList: { codec: Codec; body: Buffer; names: readonly string[] } | undefined;

function commandsIn(codec: Codec, body: Buffer): readonly string[] {
  if (lastList?.codec !== codec || !lastList.body.equals(body))
    lastList = { codec, body, names: codec.read(setRemoteCmds, body).commandsList.map(({ name }) => name) };
  return lastList.names;
}

/** A headless player. It is a `Connection`, so any packet can be sent or awaited by its layout. */
export type Bot = ReturnType<typeof createBot>;

export function createBot(options: BotOptions) {
  const { port, address = "127.0.0.1", version = 546, patienceMs = 15_000, watches = true, keeps = true } = options;
  const codec = typeof version === "number" ? codecFor(version) : version;
  const isClassic = codec.version <= LAST_CLASSIC;
  const connection = new Connection(codec, patienceMs);
  const { send, sendPacket, expect, expectRaw, on, listen } = connection;
  let lastMove: Buffer | undefined;

  async function enterZone({ server, port, accountId, accessCode }: Ticket): Promise<void> {
    Object.assign(bot, { view: new View(codec), spawnId: NOBODY, keeps: true, skipsDeflated: false });
    lastMove = undefined;
    connection.open(options.staysAtAddress ? address : server, port);
    send(loginByNumRequest, { accountId, accessCode, version: codec.version });
    bot.commands = commandsIn(codec, await expectRaw("OP_SetRemoteCmdsMsg"));
    const zone = await expect(zoneInfo);
    bot.zone = zone;
    place(zone);
    sendPacket(codec.packet("OP_DoneLoadingZoneResourcesMsg"));
    await expectRaw("OP_DoneSendingInitialEntitiesMsg");
    sendPacket(codec.packet("OP_DoneLoadingEntityResourcesMsg"));
    await expect(setControlGhost, ({ spawnId }) => spawnId !== NOBODY);
    await expectRaw("OP_UpdateCharacterSheetMsg");
    if (isClassic) {
      sendPacket(codec.packet("OP_DoneLoadingUIResourcesMsg"));
      await expectRaw("OP_DoneLoadingUIResourcesMsg");
      send(signal, { signal: AVATAR_READY });
    } else send(sysClient, { sysClient: AVATAR_READY });
    Object.assign(bot, { keeps, skipsDeflated: !keeps && !watches && !options.readsDeflated });
    if (!keeps) connection.forget();
  }

  function place({ x, y, z }: Point): void {
    bot.at = { x, y, z };
  }

  const bot = Object.assign(connection, {
    lobby: new Lobby(connection),
    view: new View(codec),
    name: "",
    spawnId: NOBODY,
    at: { x: 0, y: 0, z: 0 } as Point,
    zone: undefined as Decoded<typeof zoneInfo> | undefined,
    /** The slash commands that the server offers. */
    commands: [] as readonly string[],

    /** Goes to the character list, where `lobby` creates and deletes. */
    login(account: string, password: string): Promise<void> {
      Object.assign(bot, { keeps: true, skipsDeflated: false });
      connection.open(address, port);
      return bot.lobby.login(account, password);
    },

    /** Goes from the character list to standing in the zone. */
    async play(name: string): Promise<void> {
      const ticket = await bot.lobby.ticketFor(name);
      bot.name = bot.lobby.find(name)?.name ?? name;
      await enterZone(ticket);
    },

    /** Logs in, creates the character if the account lacks it, and plays it. */
    async enter(character: string | Draft, account?: string, password = "correct horse"): Promise<void> {
      const draft = typeof character === "string" ? { name: character } : character;
      await bot.login(account ?? draft.name.toLowerCase(), password);
      if (!bot.lobby.find(draft.name)) await bot.lobby.create(draft);
      await bot.play(draft.name);
    },

    /** Loads the zone that the server's order names, waiting for that order if it is not given. */
    async followZoneChange(order?: Decoded<typeof zoneChange>): Promise<void> {
      const { ipAddress, port, accountId, key } = order ?? (await expect(zoneChange));
      await enterZone({ server: ipAddress, port, accountId, accessCode: key });
    },

    /** Types a line such as `/say Hello`; the slash may be left out. */
    command(line: string): void {
      const [, name = "", rest] = /^\/?(\S*)\s*(.*)$/s.exec(line) ?? [];
      const commandHandler = bot.commands.indexOf(name.toLowerCase());
      if (commandHandler < 0) throw new UserError(`The server offers no /${name}.`);
      send(remoteCmd, { commandHandler, arguments: rest });
    },

    /** Reports one position, however far from the last. */
    moveTo(to: Point, heading = 0, speed = 0): void {
      const { x, y, z } = to;
      const block = codec.write(playerPosUpdate, { x, y, z, direction1: heading, direction2: heading, speed });
      const body = Buffer.concat([MOVE_HEADER[isClassic ? "classic" : "later"], pack(block, lastMove)]);
      sendPacket(codec.packet(isClassic ? "OP_PredictionUpdateMsg" : "OP_UpdatePositionMsg", body));
      lastMove ??= Buffer.alloc(block.length);
      lastMove.set(block);
      place(to);
    },

    /** Walks in a straight line, in units a second. It stops short if the server moves it, or the session ends. */
    async walkTo(to: Point, speed = RUN_SPEED): Promise<void> {
      const from = bot.at;
      const heading = (Math.atan2(from.x - to.x, from.z - to.z) * 180) / Math.PI;
      const steps = Math.max(1, Math.ceil((distance(from, to) / speed) * (1000 / STEP_MS)));
      for (let step = 1, last = from; step <= steps && bot.at === last && !bot.closeReason; step++) {
        const along = (axis: keyof Point) => from[axis] + ((to[axis] - from[axis]) * step) / steps;
        bot.moveTo({ x: along("x"), y: along("y"), z: along("z") }, heading, step < steps ? speed : 0);
        last = bot.at;
        if (step < steps) await sleep(STEP_MS);
      }
    },

    target: (spawn: Spawn | undefined): void => send(updateTarget, { spawnIndex: spawn?.header.index ?? NO_TARGET }),

    /** Picks an entry of a spawn's right-click menu, by its command. */
    useVerb: (spawn: Spawn, command: string): void => send(entityVerbsVerb, { spawnId: spawn.id, command }),

    /** Camps, or with `quit` leaves at once; resolves when the server has ended the session. */
    async camp(quit = false, timeoutMs = patienceMs + 60_000): Promise<void> {
      send(requestCamp, { quit, campDesktop: true });
      await connection.until(() => connection.closeReason, "the end of camping", timeoutMs);
    },

    /** Goes away without a word, like a pulled cable. */
    drop: (): Promise<void> => connection.close(true),
  });

  if (watches) listen((name, body) => bot.view.apply(name, body));
  on(setControlGhost, ({ spawnId }) => {
    if (spawnId !== NOBODY) bot.spawnId = spawnId;
  });
  on(moveClient, place);
  on(teleportWithinZone, place);
  return bot;
}
