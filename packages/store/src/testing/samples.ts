import { fileURLToPath } from "node:url";
import { createAccount, createCharacter } from "@shardwright/schema/services/accounts";
import { loadCharacter } from "@shardwright/schema/services/storage";

export const baseOptions = {
  data: "unused",
  backups: { keep: 0, everyMinutes: 60 },
  workerFile: fileURLToPath(new URL("../../../server/dist/store-worker.js", import.meta.url)),
};

export const card = { race: 9, gender: 1, classId: 3, level: 1, zoneId: 1, look: { model: 77 } };
export const newCharacter = (name) => ({ ...card, name, deity: 1, startingCity: 1 });

/** Makes an account and a character of that name, and loads the character. */
export async function enter(call, name) {
  const account = await call(createAccount, { name, passwordHash: "hash", status: 100 });
  const character = newCharacter(name);
  const { characterId } = await call(createCharacter, { accountId: account.id, character, maxCharacters: 7 });
  return call(loadCharacter, { id: characterId });
}

export const saveOf = ({ id, epoch }, parts, changes = {}) => ({ ...card, id, epoch, parts, ...changes });
export const batchOf = (...characters) => ({ characters, records: [] });
