import { createBot } from "@shardwright/bot";
import * as layouts from "@shardwright/schema/layouts/index";

/** Packed against what came before, so they are read through the view instead. */
const PACKED = /Ghost|Widget|CharacterSheet|CharacterPet|Inventory|SkillBook|SpellBook/;
const KINDS_BY_MOVE_TYPE = { 25: "npc", 16: "ground", 0: "object" };
const SAME_PLACE = 0.05;

const partsOf = ({ header, position, visual, info, footer }) => ({ header, position, visual, info, footer });

/** Each spawn as it was when it first appeared, and the character as it was once loaded. */
function replay({ loading, all }, codec) {
  const { view } = createBot({ port: 0, version: codec });
  const spawns = [];
  let character;
  for (const message of all) {
    view.apply(message.name, message.body);
    if (message.name.startsWith("OP_EqCreate")) {
      const spawn = view.spawn(codec.read(layouts.spawnHeader, message.body).spawnId);
      const kind = spawn.kind === "ghost" ? KINDS_BY_MOVE_TYPE[spawn.position.posMoveType] : spawn.kind;
      spawns.push({ name: spawn.name, at: spawn.at, kind, values: partsOf(spawn) });
    }
    if (message.body.equals(loading.at(-1).body) && message.name === loading.at(-1).name)
      character ??= { sheet: view.sheet, skills: view.skills, spells: view.spells, items: view.items };
  }
  return { spawns, character };
}

function messagePairs(theirs, ours, codec) {
  const first = ({ loading }, name) => loading.find((message) => message.name === name)?.body;
  const names = new Set(theirs.loading.map(({ name }) => name));
  return [...names].flatMap((name) => {
    const bodies = [first(theirs, name), first(ours, name)];
    if ((PACKED.test(name) && !/Control|POV/.test(name)) || !bodies[1]) return [];
    for (const layout of Object.values(layouts)) {
      if (!layout.versions || !codec.has(layout) || codec.opcodeNameOf(layout) !== name) continue;
      // Layouts can share an opcode; the right one takes the whole of the recorded packet.
      if (!fits(codec, layout, bodies[0])) continue;
      const [a, b] = bodies.map((body) => codec.read(layout, body));
      return [{ subject: name, theirs: a, ours: b }];
    }
    return [{ subject: name, theirs: { bytes: [...bodies[0]] }, ours: { bytes: [...bodies[1]] } }];
  });
}

function fits(codec, layout, body) {
  try {
    return codec.readAt(layout, body, 0).end === body.length;
  } catch {
    return false;
  }
}

/** Pairs what EQ2Emu sent with what we sent for the same thing. Spawns pair up by name and place, unless `isDrawn` by lot. */
export function pairUp(theirs, ours, codec, isDrawn) {
  const [a, b] = [replay(theirs, codec), replay(ours, codec)];
  const named = ({ spawns }, name) => spawns.find((spawn) => spawn.name === name)?.values;
  const twinOf = ({ name, at }) =>
    b.spawns.find(
      (spawn) =>
        spawn.name === name &&
        !isDrawn(spawn.values.header.spawnId) &&
        Math.hypot(spawn.at.x - at.x, spawn.at.z - at.z) < SAME_PLACE,
    );
  return [
    { subject: "character", theirs: a.character, ours: b.character },
    { subject: "self", theirs: named(a, theirs.name), ours: named(b, ours.name) },
    { subject: "player", theirs: named(a, theirs.otherName), ours: named(b, ours.otherName) },
    ...a.spawns.map((spawn) => ({
      subject: spawn.kind,
      about: spawn.name,
      theirs: spawn.values,
      ours: twinOf(spawn)?.values,
    })),
    ...messagePairs(theirs, ours, codec),
  ].filter((pair) => pair.theirs && pair.ours);
}
