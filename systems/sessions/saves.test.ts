import { coinPart } from "@shardwright/schema/saves/character";
import { consoleReplied } from "@shardwright/schema/services/operator";
import { expect, test } from "vitest";
import { addCoin } from "../character/coin.ts";
import { playerCommand, staffCommand } from "../core/command.ts";
import { tell } from "../core/outbox.ts";
import { onlinePlayers, playerNamed } from "../core/players.ts";
import { commitRecord } from "../core/saving.ts";
import { createMemoryStore } from "../testing/memory-store.ts";
import { createScenario } from "../testing/scenario.ts";
import { setVariable, variableOf } from "../variables/variables.ts";
import { connect } from "./arrival.ts";

const generous = {
  name: "generous",
  commands: [
    playerCommand({
      name: "withdraw",
      summary: "",
      run(world, player) {
        setVariable(world, "world", 0, "drawn", (variableOf(world, "world", 0, "drawn") ?? 0) + 1);
        addCoin(world, player, 1);
        tell(world, player, "Here you are.");
      },
    }),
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

function atBank() {
  const scenario = createScenario({ scripts: [generous] });
  const { join, store, world } = scenario;
  const [ann, bob, cyd] = [join(), join(), join()];
  ann.command("/withdraw");
  const books = () => ({
    drawn: [variableOf(world, "world", 0, "drawn"), store.services.loadRecords({ kind: "variables" })[0].data.value],
    held: [...store.characters.values()].reduce((sum, { parts }) => sum + (parts.coin ?? 0), 0),
  });
  return { ...scenario, ann, bob, cyd, books };
}

test.each([
  ["its own", (ann) => ann.command("/withdraw")],
  ["an earlier", (ann, console) => [console("tip"), ann.command("/withdraw")]],
])("a variable is taken back, with all that builds on it, when %s save of the character is refused", (_, withdraw) => {
  const { ann, bob, cyd, store, settle, console, books } = atBank();
  store.characters.get(ann.characterId).epoch++;
  store.isDown = true;
  withdraw(ann, console);
  bob.command("/withdraw");
  store.isDown = false;
  settle();
  expect(books()).toEqual({ drawn: [1, 1], held: 1 });
  expect([bob.take("text"), bob.take("goodbye")]).toEqual([[], [{ type: "goodbye", reason: "failed" }]]);
  expect(cyd.command("/withdraw")).toBe("Here you are.");
  expect(books()).toEqual({ drawn: [2, 2], held: 2 });
});

test("a character that is deleted as it changes a variable takes nobody with it", () => {
  const { ann, bob, store, books } = atBank();
  store.characters.delete(ann.characterId);
  ann.inject({ type: "command", name: "withdraw", rest: "" });
  expect(bob.command("/withdraw")).toBe("Here you are.");
  expect(books()).toEqual({ drawn: [3, 3], held: 1 });
});
