import { expect, test } from "vitest";
import { createScenario, MEADOW } from "../testing/scenario.ts";

function crowd() {
  const pack = { zones: [MEADOW, { id: 2, name: "Cave", file: "cave" }], channels: [{ id: 1, name: "General" }] };
  const scenario = createScenario({ pack });
  const { join } = scenario;
  const players = [join(), join({ at: { x: 29 } }), join({ at: { x: 31 } }), join({ zoneId: 2, level: 20 })];
  const whoHears = (speaker, line) => {
    speaker.command(line);
    return players.filter((player) => player.take("chat").length > 0).map(({ name }) => name);
  };
  return { ...scenario, players, whoHears };
}

test("CH-15 say carries 30 metres, shout and ooc fill the zone, and a tell goes anywhere", () => {
  const { players, whoHears } = crowd();
  const lines = ["/say Hi", "/emote waves", "/shout Hi", "/ooc Hi", "/tell DAG Hi"];
  expect(lines.map((line) => whoHears(players[0], line).join())).toEqual([
    "Ann,Bob",
    "Ann,Bob",
    "Ann,Bob,Cyd",
    "Ann,Bob,Cyd",
    "Ann,Dag",
  ]);
  expect(whoHears(players[3], "/reply Hello")).toEqual(["Ann", "Dag"]);
  expect(players[0].command("/tell Zed Hi")).toBe("Zed is not online.");
});

test("a tell waits for a player who is changing zone", () => {
  const { join, players } = crowd();
  const eve = join({ status: 100 });
  eve.command("/zone Cave");
  eve.disconnect();
  players[0].command("/tell Eve Safe travels.");
  expect(eve.connect().loading).toContainEqual(expect.objectContaining({ kind: "tell", text: "Safe travels." }));
});

test("an ignored player is heard nowhere, after a restart too", () => {
  const { players, whoHears, store } = crowd();
  const [ann, bob] = players;
  bob.command("/ignore_add ann");
  for (const player of [ann, bob]) player.command("/joinchannel General");
  for (const line of ["/say Hi", "/emote waves", "/shout Hi", "/tell Bob Hi", "/tellchannel General Hi"]) {
    expect(whoHears(ann, line)).not.toContain("Bob");
  }
  expect(whoHears(bob, "/channel history General")).toEqual([]);
  expect(createScenario({ store }).join({ name: "Bob" }).command("/ignores")).toBe("Your ignore list: Ann.");
});

test("a friend's coming and going is told", () => {
  const [ann, , , dag] = crowd().players;
  expect(ann.command("/friend_add Zed")).toBe("There is no character called Zed.");
  ann.command("/friend_add dag");
  expect(ann.command("/friends")).toBe("Your friend list: Dag (Cave).");
  dag.disconnect();
  dag.connect();
  expect(ann.take("text").map(({ text }) => text)).toEqual([
    "Friend: Dag has logged out.",
    "Friend: Dag has logged in.",
  ]);
});

test("a flood gets a warning, and fast typing does not", () => {
  const { players, wait } = crowd();
  const [ann, bob] = players;
  for (let line = 0; line < 60; line++) {
    expect(ann.command("/say Hi")).toBe("");
    wait(0.4);
  }
  bob.take();
  for (let line = 0; line < 60; line++) ann.inject({ type: "command", name: "say", rest: "Hi" });
  wait(0.2);
  expect(bob.take("chat")).toHaveLength(30);
  expect(ann.take("text")[0].text).toMatch("sending too fast");
});

test("who lists the zone, or the world, by name, class or level", () => {
  const [ann] = crowd().players;
  const who = (filter) =>
    ann.command(`/who ${filter}`) ||
    ann
      .take("whoResult")[0]
      .rows.map(({ name }) => name)
      .join();
  expect(["", "all", "all 10 30", "all guardian b", "wizard"].map(who)).toEqual([
    "Ann,Bob,Cyd",
    "Ann,Bob,Cyd,Dag",
    "Dag",
    "Bob",
    "",
  ]);
});
