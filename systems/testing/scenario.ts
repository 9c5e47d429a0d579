import { contentFrom } from "@shardwright/content";
import { idleMeter } from "@shardwright/engine";
import { silentLogs } from "@shardwright/schema/log";
import { consoleCommand, consoleReplied } from "@shardwright/schema/services/operator";
import { splitFirstWord } from "../core/dispatch.ts";
import { standingAt } from "../core/geometry.ts";
import { finishLoading } from "../core/players.ts";
import { createGame, swapContent, tick } from "../game.ts";
import { schedule } from "../schedule.ts";
import { createMemoryStore } from "./memory-store.ts";

const STEP_MS = 50;
export const MEADOW = { id: 1, name: "Meadow", file: "meadow" };

/**
 * A hand-stepped world on the real schedule. Any fault logged during a step is thrown from it.
 * Give `pack` (definitions; a zone with id 1 is added if it has none) or a ready `content`. `services` adds or replaces
 * services by name; each answers in the next tick. Pass an earlier scenario's `store` to restart on its data.
 */
export function createScenario({
  pack = {},
  content = contentFrom({ zones: [MEADOW], ...pack }),
  tunables = {},
  seed = 1,
  nowMs = Date.UTC(2026, 0, 1, 12),
  scripts = [],
  services = {},
  store = createMemoryStore(),
  meter = idleMeter,
} = {}) {
  const inboxes = new Map();
  const [faults, logged, announced, feed] = [[], [], [], []];
  let [inputs, asked, lastSession] = [[], [], 0];
  const note = (category, type) => (text, fields) => {
    const line = typeof text === "function" ? text() : text;
    logged.push({ category, type, text: line });
    if (category === "TICK" && type === "error") faults.push(fields?.err ?? new Error(line));
  };
  const fed = (call) => (id, value) => feed.push({ call, id, value: copy(value) });
  const ports = {
    meter,
    logs: (category) => ({
      ...silentLogs(category),
      ...Object.fromEntries(["info", "warning", "error"].map((type) => [type, note(category, type)])),
    }),
    wire: {
      send(sessions, message) {
        const sent = copy(message);
        for (const session of sessions) inboxes.get(session)?.push(sent);
      },
      spawns: { define: fed("define"), patch: fed("patch"), move: fed("move"), forget: fed("forget") },
      flush() {},
    },
    ask: (id, service, request) => asked.push({ id, service, request: copy(request) }),
    announce: (topic, payload) => announced.push({ topic, payload: copy(payload) }),
  };
  const settings = { name: "Test", seed, stepMs: STEP_MS, tunables };
  const world = createGame({ features: schedule(scripts), content, settings, ports, nowMs });

  function answer({ id, service, request }) {
    try {
      const serve = services[service] ?? store.services[service];
      if (!serve) throw new Error(`the scenario has no service ${service}`);
      return { kind: "answer", id, value: copy(serve(request)) };
    } catch (error) {
      return { kind: "answer", id, error: error.message };
    }
  }

  function step(ticks = 1) {
    for (let done = 0; done < ticks; done++) {
      const waits = ({ service }) => store.isDown && service in store.services;
      const due = [...asked.filter((ask) => !waits(ask)).map(answer), ...inputs];
      [asked, inputs] = [asked.filter(waits), []];
      tick(world, world.clock.nowMs + STEP_MS, due);
      if (faults.length > 0) throw faults.splice(0)[0];
    }
  }

  function until(test, maxTicks = 2000) {
    for (let ticks = 0; !test(); ticks++) {
      if (ticks === maxTicks) throw new Error(`never came true: ${test}`);
      step();
    }
  }

  /** Steps until everything asked has been answered, so that what was committed has been told. */
  function settle() {
    step();
    until(() => store.isDown || asked.length + world.resources.saves.due.size + world.resources.outbox.length === 0);
  }

  const notify = (topic, payload) => inputs.push({ kind: "notice", topic: topic.name, payload });

  function playerFor({ id: characterId, accountId, name }, clientVersion) {
    const inbox = [];
    const player = {
      name,
      characterId,
      accountId,
      session: 0,
      /** What the client was sent while it last loaded. */
      loading: [],
      get eid() {
        return world.resources.players.byCharacter.get(characterId);
      },
      get id() {
        return world.components.Spawn[player.eid]?.id;
      },
      inject: (request) => inputs.push({ kind: "request", session: player.session, request }),
      /** Removes and returns what it has been sent; with a type, only those. */
      take(type) {
        const all = inbox.splice(0);
        inbox.push(...all.filter((message) => type && message.type !== type));
        return all.filter((message) => !type || message.type === type);
      },
      /** Sends a request and settles. Returns the text that it was told. */
      request(request) {
        player.take("text");
        player.inject(request);
        settle();
        return player
          .take("text")
          .map(({ text }) => text)
          .join("\n");
      },
      /** Types "/name rest" and settles. Returns the text that it was told. */
      command(line) {
        const [name, rest] = splitFirstWord(line.replace(/^\//, ""));
        return player.request({ type: "command", name, rest });
      },
      moveTo: (place) => player.request({ type: "move", ...standingAt({ x: 0, y: 0, z: 0, ...place }) }),
      target: (eid) => player.request({ type: "target", spawn: world.components.Spawn[eid]?.id ?? 0 }),
      disconnect() {
        inputs.push({ kind: "disconnected", session: player.session });
        settle();
      },
      open() {
        player.session = ++lastSession;
        inboxes.set(player.session, inbox);
        inputs.push({ kind: "connected", session: player.session, accountId, characterId, clientVersion });
      },
      /** Opens a new session and loads: to log in again, or to follow a zone change. */
      connect() {
        player.take();
        player.open();
        const link = () => world.components.Link[player.eid];
        until(() => link()?.session === player.session && world.components.Player[player.eid].phase === "loading");
        for (const step of ["zone", "entities", "interface", "ready"]) player.inject({ type: "loaded", step });
        settle();
        finishLoading(world, player.eid);
        settle();
        player.loading = player.take();
        return player;
      },
    };
    return player;
  }

  return {
    world,
    store,
    logged,
    announced,
    /** The calls made on the spawn feed. */
    feed,
    step,
    until,
    settle,
    notify,
    wait: (seconds) => step(Math.round((seconds * 1000) / STEP_MS)),
    /** Logs a character in, making it first if the store lacks its name. Takes any field of `StoredCharacter`, and `at`. */
    join({ at, clientVersion = 546, ...fields } = {}) {
      const player = playerFor(store.character(fields), clientVersion).connect();
      if (at) player.moveTo(at);
      return player;
    },
    /** Runs a command as the console does, and returns its output. */
    console(line, status = 200) {
      const from = announced.length;
      notify(consoleCommand, { ticket: 1, name: "console", status, line });
      settle();
      const replies = announced.slice(from).filter(({ topic }) => topic === consoleReplied.name);
      return replies.map(({ payload }) => payload.text).join("\n");
    },
    /** Swaps in other definitions, as a live reload does. */
    reload(next) {
      const fresh = contentFrom({ zones: [MEADOW], ...next });
      swapContent(world, fresh, changesBetween(world.content, fresh));
      settle();
    },
    /** The entities of the spawns with that name. */
    spawnsNamed: (name) =>
      [...world.resources.spawns.byId.values()].filter((eid) => world.components.Spawn[eid].info.name === name),
  };
}

const copy = (value) => (value === undefined ? value : JSON.parse(JSON.stringify(value)));

function changesBetween(before, after) {
  const kinds = Object.keys(after).filter((kind) => after[kind].ids);
  const differs = (kind, id) => JSON.stringify(before[kind].get(id)) !== JSON.stringify(after[kind].get(id));
  const changed = (kind) =>
    [...new Set([...before[kind].ids(), ...after[kind].ids()])].filter((id) => differs(kind, id));
  return Object.fromEntries(kinds.map((kind) => [kind, changed(kind)]).filter(([, ids]) => ids.length > 0));
}
