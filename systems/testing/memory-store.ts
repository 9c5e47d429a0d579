const NAMES = ["Ann", "Bob", "Cyd", "Dag", "Eve", "Fay", "Gus", "Hal"];

/** The store's services over plain maps. While `isDown` is set they do not answer. */
export function createMemoryStore() {
  const characters = new Map();
  const records = new Map();
  let nextItemId = 1;
  const named = (name) => [...characters.values()].find((row) => row.name.toLowerCase() === name?.toLowerCase());
  const services = {
    loadCharacter({ id }) {
      const row = characters.get(id);
      if (row) row.epoch++;
      return row ?? null;
    },
    peekCharacter: ({ name }) => named(name) ?? null,
    saveBatch(batch) {
      const stale = [];
      const { characterIds = [], records: joint = [] } = batch.joint ?? {};
      const epochOf = (id) => batch.characters.find((save) => save.id === id)?.epoch;
      const isRefused = characterIds.some((id) => characters.has(id) && characters.get(id).epoch !== epochOf(id));
      for (const save of batch.characters) {
        const row = characters.get(save.id);
        const isWritten = row?.epoch === save.epoch && !(isRefused && characterIds.includes(save.id));
        if (isWritten) Object.assign(row, save, { parts: { ...row.parts, ...save.parts } });
        else stale.push(save.id);
      }
      for (const record of [...batch.records, ...(isRefused ? [] : joint)]) {
        if (record.data === null) records.delete(`${record.kind} ${record.key}`);
        else records.set(`${record.kind} ${record.key}`, record);
      }
      return isRefused ? { stale, isJointRefused: true } : { stale };
    },
    loadRecords: ({ kind, key }) =>
      [...records.values()].filter((row) => row.kind === kind && row.key === (key ?? row.key)),
    reserveItemIds({ count }) {
      nextItemId += count;
      return nextItemId - count;
    },
    issueTicket: ({ accountId }) => ({ accountId, code: 1, port: 1, address: "127.0.0.1" }),
    hashSecret: ({ secret }) => btoa(encodeURIComponent(secret)),
    verifySecret: ({ secret, hash }) => services.hashSecret({ secret }) === hash,
  };
  function character(fields) {
    const known = named(fields.name);
    if (known) return known;
    const id = characters.size + 1;
    const name = fields.name ?? NAMES[id - 1] ?? `Player${id}`;
    const blank = { race: 9, gender: 1, classId: 3, level: 1, zoneId: 1, look: {}, deity: 0, startingCity: 1 };
    const account = { accountId: id, accountName: name.toLowerCase(), status: 0 };
    characters.set(id, { id, name, ...blank, ...account, createdAtMs: 0, epoch: 0, parts: {}, ...fields });
    return characters.get(id);
  }
  return { characters, records, services, character, isDown: false };
}
