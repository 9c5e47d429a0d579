import { expect, test } from "vitest";
import { createScenario, MEADOW } from "../testing/scenario.ts";

const typesOf = (messages) => messages.map(({ type }) => type);
const find = (messages, wanted) => messages.find(({ type }) => type === wanted);

function beginLoading(scenario) {
  const player = scenario.join();
  player.disconnect();
  player.take();
  player.open();
  scenario.until(() => player.take("zoneInfo").length > 0);
  player.take();
  return (step) => {
    player.inject({ type: "loaded", step });
    scenario.settle();
    return typesOf(player.take());
  };
}

test("a client is sent its zone, then the spawns, then itself", () => {
  const order = ["commandList", "zoneInfo", "firstSpawnsSent", "spawnsAppear", "takeControl", "interfaceAccepted"];
  const ann = createScenario().join({ name: "Ann" });
  expect(typesOf(ann.loading).filter((type) => order.includes(type))).toEqual(order);
  expect(find(ann.loading, "zoneInfo")).toMatchObject({ file: MEADOW.file, characterName: "Ann" });
  expect(find(ann.loading, "takeControl").spawn).toBe(ann.id);
});

test("a step that comes early or twice is ignored", () => {
  const report = beginLoading(createScenario());
  expect(report("ready")).toEqual([]);
  expect(report("entities")).toEqual([]);
  expect(report("zone")).toContain("firstSpawnsSent");
  expect(report("zone")).toEqual([]);
  expect(report("entities")).toContain("takeControl");
});

test("the world's and the zone's messages of the day are told", () => {
  const pack = { zones: [{ ...MEADOW, motd: "Mind the bees." }], variables: [{ name: "motd", value: "Hello." }] };
  const { loading } = createScenario({ pack }).join();
  const texts = loading.filter(({ type }) => type === "text").map(({ text }) => text);
  expect(texts).toEqual(expect.arrayContaining(["Hello.", "Mind the bees."]));
});

test("the game's clock runs 20 times as fast, and is sent again every 3 minutes", () => {
  const scenario = createScenario({ nowMs: Date.UTC(2026, 0, 2, 0, 30) });
  const ann = scenario.join();
  expect(find(ann.loading, "gameTime").date).toEqual({ year: 4068, month: 0, day: 20, hour: 10, minute: 0 });
  scenario.wait(181);
  expect(ann.take("gameTime").map(({ date }) => date.hour)).toEqual([11]);
});
