/** Without one of each, the comparison would pass by looking at nothing. */
const REQUIRED_SUBJECTS = ["character", "self", "player", "npc", "object", "sign", "OP_ZoneInfoMsg"];
/** These come as the world goes on, or from a zone's script, and have no place in the order. */
const INCIDENTAL = /^OP_(EqCreate|EqUpdateGhost|EqDestroyGhost|EqHear|OnscreenMsg)/;

const isRecord = (value) => typeof value === "object" && !Array.isArray(value) && !Buffer.isBuffer(value);
const isSet = (value) => (typeof value === "object" ? [...value].some(isSet) : Boolean(value));

/** By dotted path. The entries of a list are gathered under one path for each of their fields. */
function fieldsOf(value, path = "", fields = new Map()) {
  if (isRecord(value)) for (const [key, inner] of Object.entries(value)) fieldsOf(inner, `${path}.${key}`, fields);
  else if (Array.isArray(value) && isRecord(value[0])) for (const entry of value) fieldsOf(entry, path, fields);
  else if (value !== undefined) fields.set(path, [...(fields.get(path) ?? []), value]);
  return fields;
}

/** Every field in which the two differ: `zero` where only EQ2Emu sets it, and `differs` otherwise. */
export function compareFields(pairs) {
  const found = new Map();
  let compared = 0;
  for (const { subject, about, theirs, ours } of pairs) {
    const ourFields = fieldsOf(ours);
    for (const [path, values] of fieldsOf(theirs)) {
      compared++;
      const mine = ourFields.get(path) ?? [];
      if (String(values) === String(mine) || !(isSet(values) || isSet(mine))) continue;
      const [kind, field] = [isSet(mine) ? "differs" : "zero", subject + path];
      const finding = found.get(kind + field) ?? { kind, field, about, theirs: values, ours: mine, count: 0 };
      finding.count++;
      found.set(kind + field, finding);
    }
  }
  return { compared, findings: [...found.values()] };
}

export const missingSubjects = (pairs) =>
  REQUIRED_SUBJECTS.filter((wanted) => !pairs.some(({ subject }) => subject === wanted));

/** Compares the order in which each kind of message first comes. */
export function orderFaults(theirs, ours) {
  const kinds = (messages) => [...new Set(messages.map(({ name }) => name))].filter((name) => !INCIDENTAL.test(name));
  const [wanted, sent] = [kinds(theirs), kinds(ours)];
  const shared = wanted.filter((name) => sent.includes(name));
  return [
    ...wanted.filter((name) => !sent.includes(name)).map((name) => `${name} is never sent`),
    ...shared.flatMap((name, at) =>
      sent.indexOf(name) < sent.indexOf(shared[at - 1]) ? [`${name} comes before ${shared[at - 1]}`] : [],
    ),
  ];
}

/** Spawns are drawn by lot, so their number varies, but not by this share. */
const POPULATION_TOLERANCE = 0.2;

export function populationFaults(theirs, ours) {
  const count = (messages) => messages.filter(({ name }) => name.startsWith("OP_EqCreate")).length;
  const [wanted, sent] = [count(theirs), count(ours)];
  return Math.abs(sent - wanted) > POPULATION_TOLERANCE * wanted
    ? [`${sent} spawns are in view, not about ${wanted}`]
    : [];
}
