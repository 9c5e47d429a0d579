import { coinPart } from "@shardwright/schema/saves/character";
import { consoleReplied } from "@shardwright/schema/services/operator";
import { expect, test } from "vitest";
import { addCoin } from "../character/coin.ts";
import { staffCommand } from "../core/command.ts";
import { onlinePlayers, playerNamed } from "../core/players.ts";
import { commitRecord } from "../core/saving.ts";
import { createMemoryStore } from "../testing/memory-store.ts";
import { createScenario } from "../testing/scenario.ts";
import { connect } from "./arrival.ts";

const generous = {
  name: "generous",
  commands: [
    staffCommand({
      name: "tip",
      summary: "",
      commits: true,
      run(world, caller) {
        caller.reply("Ann has been tipped.");
        addCoin(world, playerNamed(world, "Ann"), 5);
      },
    }),
    staffCommand({
      name: "dividend",
      summary: "",
      commits: true,
      run(world) {
        for (const player of onlinePlayers(world)) addCoin(world, player, 1);
        commitRecord(world, { kind: "dividend", key: "paid", data: true });
      },
    }),
  ],
};

test("staff are told of a change to somebody else only once it is stored, in the game and at the console", () => {
  const { join, store, settle, announced, console } = createScenario({ scripts: [generous] });
  const [, admin] = [join(), join({ status: 200 })];
  store.isDown = true;
  expect([admin.command("/tip"), console("tip")]).toEqual(["", ""]);
  store.isDown = false;
  settle();
  expect(store.characters.get(1).parts.coin).toBe(10);
  expect(admin.take("text")).toMatchObject([{ text: "Ann has been tipped." }]);
  expect(announced.filter(({ topic }) => topic === consoleReplied.name)).toHaveLength(1);
});

test("an event is announced only once it is stored", () => {
  const { join, store, settle, console } = createScenario({ pack: { events: [{ id: 1, name: "Fair" }] } });
  const ann = join();
  store.isDown = true;
  console("event start 1");
  expect(ann.take("text")).toEqual([]);
  store.isDown = false;
  settle();
  expect(ann.take("text")).toMatchObject([{ text: "Fair has begun." }]);
});

test("what one action changed is one transaction, however many characters it touched", () => {
  const store = createMemoryStore();
  const batches = [];
  const saveBatch = (batch) => batches.push(batch) && store.services.saveBatch(batch);
  const scenario = createScenario({ store, scripts: [generous], services: { saveBatch } });
  for (let session = 1; session <= 260; session++) {
    const { id: characterId, accountId } = store.character({});
    connect(scenario.world, accountId, { session, characterId, clientVersion: 546 });
  }
  scenario.until(() => onlinePlayers(scenario.world).length === 260);
  scenario.settle();
  scenario.console("dividend");
  const { characters } = batches.find(({ records }) => records.some(({ kind }) => kind === "dividend"));
  expect(characters.filter(({ parts }) => parts[coinPart.name] === 1)).toHaveLength(260);
});
