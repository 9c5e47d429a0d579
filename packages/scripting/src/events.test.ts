import { giveExperience } from "@shardwright/systems/character/experience";
import { strike } from "@shardwright/systems/combat/damage";
import { despawn, levelOf } from "@shardwright/systems/core/spawns";
import { countItem, giveItem } from "@shardwright/systems/items/inventory";
import { MEADOW } from "@shardwright/systems/testing/scenario";
import { expect, test } from "vitest";
import { createStage, standing } from "./testing/stage.ts";

const reporting = (...names) =>
  names
    .map(
      (name) =>
        `function ${name}(a, b, c) print(table.concat({ "${name}", GetName(a), GetName(b), c and tostring(c) }, " "):match("^(.-) *$")) end`,
    )
    .join("\n");

test("SC-3 a spawn runs the global script, and then the first found of its own", async () => {
  const owners = { Entry: "entry.lua", Place: "place.lua", Template: "template.lua" };
  const paths = [
    ...Object.values(owners),
    ...["Meadow/alocal", "alocal", "aroamer", "Meadow/default", "global"].map((name) => `SpawnScripts/${name}.lua`),
  ];
  const lua = Object.fromEntries(
    paths.map((path) => [path, `function spawn(npc) print(GetSpawnID(npc), "${path}") end`]),
  );
  const spawns = ["a local", "a local", "a local", "a local", "a roamer", "a stranger"].map((name, at) => ({
    ...{ id: at + 1, name },
    script: at < 3 ? owners.Template : undefined,
  }));
  const placements = spawns.map(({ id }) => ({
    ...{ id, zone: 1, x: 0, y: 0, z: 0, script: id < 3 ? owners.Place : undefined },
    spawns: [{ spawn: id, script: id < 2 ? owners.Entry : undefined }],
  }));
  const stage = await createStage({ lua, pack: { spawns, placements } });
  stage.join();
  const own = [
    ...Object.values(owners),
    ...["Meadow/alocal", "aroamer", "Meadow/default"].map((name) => `SpawnScripts/${name}.lua`),
  ];
  expect(stage.printed()).toEqual(
    own.flatMap((path, at) => [`${at + 1} SpawnScripts/global.lua`, `${at + 1} ${path}`]),
  );
});

test("SC-4 a spawn hears of its life, from before it spawns until it respawns", async () => {
  const events = "prespawn spawn respawn hailed hailed_busy hear_say targeted attacked aggro healthchanged casted_on";
  const lua = {
    "ox.lua": reporting(...events.split(" "), "auto_attack_tick", "CombatReset", "killed", "death", "group_dead"),
  };
  const verbs = [{ label: "Pat", command: "pat" }];
  const pack = standing(
    { name: "Ox", script: "ox.lua", attackable: true, health: 100, verbs },
    { respawnSeconds: 1, groups: [7] },
  );
  const stage = await createStage({ lua, pack });
  const { world } = stage;
  const heard = () => stage.takePrinted();
  const ann = stage.join({ name: "Ann" });
  const [ox] = stage.spawnsNamed("Ox");
  const hit = (attacker, victim, amount) =>
    strike(world, { attacker, victim, amount, outcome: "hit", damageType: "crushing" });
  expect(heard()).toEqual(["prespawn Ox", "spawn Ox"]);
  ann.target(ox);
  ann.command("/hail");
  ann.command("/say moo");
  ann.request({ type: "useVerb", spawn: world.components.Spawn[ox].id, verb: "Pat" });
  expect(heard()).toEqual(
    expect.arrayContaining(["targeted Ox Ann", "hailed Ox Ann", "hear_say Ox Ann moo", "casted_on Ox Ann pat"]),
  );

  hit(ann.eid, ox, 7);
  expect(heard()).toEqual(["healthchanged Ox Ann 7", "attacked Ox Ann", "aggro Ox Ann"]);
  ann.command("/hail");
  stage.wait(3);
  expect(heard()).toEqual(expect.arrayContaining(["hailed_busy Ox Ann", "auto_attack_tick Ox Ann"]));
  hit(ox, ann.eid, 1e6);
  stage.wait(3);
  expect(heard()).toEqual(["killed Ox Ann", "CombatReset Ox"]);
  hit(0, ox, 1e6);
  expect(heard()).toEqual([expect.stringMatching(/^healthchanged Ox/), "death Ox", "group_dead Ox"]);
  despawn(world, ox);
  stage.wait(2);
  expect(heard()).toEqual(["prespawn Ox", "respawn Ox"]);
});

test("SC-4 player scripts hear of login, zone entry, levels, death and logout, and may hold a level back", async () => {
  const say = (name) => `function ${name}(zone, player, a, b) print("${name}", GetName(player), a, b) end`;
  const lua = {
    "PlayerScripts/global.lua": ["on_login", "on_level_up_complete", "on_death", "on_logout"].map(say).join("\n"),
    "PlayerScripts/Meadow.lua": `${say("on_zone_entry")} function on_level_up(zone, player, from, to) if to > 3 then return -1 end end`,
  };
  const stage = await createStage({ lua });
  const ann = stage.join({ name: "Ann" });
  giveExperience(stage.world, ann.eid, 1e6);
  expect(levelOf(stage.world, ann.eid)).toBe(3);
  strike(stage.world, { attacker: 0, victim: ann.eid, amount: 1e6, outcome: "hit", damageType: "falling" });
  ann.disconnect();
  stage.until(() => ann.eid === undefined);
  expect(stage.printed().map((line) => line.trim())).toEqual([
    "on_login Ann",
    "on_zone_entry Ann",
    "on_level_up_complete Ann 1 3",
    "on_death Ann",
    "on_logout Ann",
  ]);
});

test("a zone's script hears of players, places and regions", async () => {
  const say = (name) =>
    `function ${name}(zone, player, more) print("${name}", GetZoneName(zone), GetName(player), more) end`;
  const lua = {
    "zone.lua": `function init_zone_script(zone)
        SetLocationProximityFunction(zone, 50, 0, 0, 5, "near", "far")
        AddRegion(zone, "pond.lua", 100, 0, 0, 5, 1)
      end ${["player_entry", "enter_location", "leave_location", "signal_changed", "near", "far"].map(say).join("\n")}`,
    "pond.lua": `function EnterRegion(zone, player, kind) print("wet", kind) return 1000 end ${say("Tick")} ${say("LeaveRegion")}`,
  };
  const stage = await createStage({ lua, pack: { zones: [{ ...MEADOW, script: "zone.lua" }] } });
  const ann = stage.join({ name: "Ann" });
  const walk = (place, seconds = 0.3) => {
    ann.moveTo(place);
    stage.wait(seconds);
    return stage.takePrinted().map((line) => line.replace(" Meadow Ann", "").trim());
  };
  ann.request({ type: "signal", name: "moved" });
  expect(walk({ x: 48, gridId: 11 })).toEqual(["player_entry", "signal_changed moved", "enter_location 11", "near"]);
  expect(walk({ x: 100, gridId: 12 }, 2.5)).toEqual([
    "leave_location 11",
    "enter_location 12",
    "far",
    "wet 1",
    "Tick 1",
    "Tick 1",
  ]);
  expect(walk({ x: 0, gridId: 12 }, 2)).toEqual(["LeaveRegion 1"]);
});

test("SC-2 a rule set's hooks replace formulas and edit a new character; the other formulas stay", async () => {
  const lua = {
    "rules.lua": `function health(builtIn, player) return 1000 + GetLevel(player) end
      function broken() error("no answer") end
      function welcome(player) SummonItem(player, 5) end`,
  };
  const hooks = { maxHealth: "health", maxPower: "broken", newCharacter: "welcome" };
  const pack = {
    zones: [
      { ...MEADOW, ruleSet: 2 },
      { id: 2, name: "Moor", file: "moor" },
    ],
    ruleSets: [{ id: 2, script: "rules.lua", hooks }],
    items: [{ id: 5, name: "a pebble" }],
  };
  const stage = await createStage({ lua, pack });
  const [ann, bob] = [stage.join({ name: "Ann" }), stage.join({ name: "Bob", zoneId: 2 })];
  const [hooked, plain] = [ann, bob].map(({ eid }) => stage.world.components.Vitals[eid]);
  expect([hooked.maxHealth, hooked.maxPower]).toEqual([1001, plain.maxPower]);
  expect(plain.maxHealth).toBeLessThan(1000);
  expect([ann, bob].map(({ eid }) => countItem(stage.world, eid, 5))).toEqual([1, 0]);
});

test("an item's script hears it come and go, and can talk when it is examined", async () => {
  const lua = {
    "note.lua": `function obtained(item, player) print("obtained", GetItemID(item), GetItemCount(item)) end
      function removed(item, player) print("removed", GetItemCount(item)) end
      function examined(item, player)
        local choices = CreateConversation()
        AddConversationOption(choices, "Burn it", "burn")
        StartDialogConversation(choices, 2, item, player, "Meet me at dusk.")
      end
      function burn(item, player) RemoveItem(player, GetItemID(item)) end`,
  };
  const stage = await createStage({ lua, pack: { items: [{ id: 5, name: "a note", script: "note.lua" }] } });
  const ann = stage.join();
  giveItem(stage.world, ann.eid, 5);
  ann.command("/info inventory 0");
  const [{ dialogueId, speaker, text }] = ann.take("dialogue");
  expect([speaker, text]).toEqual([0, "Meet me at dusk."]);
  ann.request({ type: "dialogueChoice", dialogueId, choice: 0 });
  expect(stage.printed()).toEqual(["obtained 5 1", "removed 0"]);
});

test("SC-8 only an offered choice counts, input is bounded, and closing runs the clean-up", async () => {
  const lua = {
    "sage.lua": `function hailed(npc, player)
        local choices = CreateConversation()
        AddConversationOption(choices, "Ask me", "ask")
        StartConversation(choices, npc, player, "Well?", nil, nil, nil, nil, nil, "closed")
      end
      function ask(npc, player) AskForText(npc, player, "Your word?", "told", 4, "closed") end
      ${reporting("told", "closed")}`,
  };
  const stage = await createStage({ lua, pack: standing({ name: "Sage", script: "sage.lua" }) });
  const ann = stage.join({ name: "Ann" });
  ann.target(stage.spawnsNamed("Sage")[0]);
  const hail = () => {
    ann.command("/hail");
    return ann.take("dialogue")[0].dialogueId;
  };
  const dialogueId = hail();
  ann.request({ type: "dialogueChoice", dialogueId, choice: 1 });
  expect(ann.take("prompt")).toEqual([]);
  ann.request({ type: "dialogueChoice", dialogueId, choice: 0 });
  const { command } = ann.take("prompt")[0].accept;
  expect(ann.command(`${command} hello`)).toContain("4 characters");
  ann.command(`${command} hi`);
  ann.request({ type: "dialogueDismissed", dialogueId: hail() });
  expect(stage.printed()).toEqual(["told Sage Ann hi", "closed Sage Ann"]);
});

test("NP-4 a scripted brain thinks at its own pace, and a door asks its script", async () => {
  const lua = {
    "imp.lua": `function spawn(npc) SetLuaBrain(npc) SetBrainTick(npc, 1000) end ${reporting("Think")}`,
    "door.lua": "function usedoor(door, player, isOpen) if GetName(player) == 'Ann' then UseWidget(door) end end",
  };
  const door = { name: "Door", kind: "widget", showCommandIcon: true, widget: { type: "door" }, script: "door.lua" };
  const stage = await createStage({ lua, pack: standing([{ name: "Imp", script: "imp.lua" }, door]) });
  const [ann, bob] = [stage.join({ name: "Ann" }), stage.join({ name: "Bob" })];
  stage.wait(1);
  stage.takePrinted();
  stage.wait(3);
  expect(stage.printed()).toEqual(["Think Imp", "Think Imp", "Think Imp"]);
  const [eid] = stage.spawnsNamed("Door");
  const opens = (player) => {
    player.request({ type: "useVerb", spawn: stage.world.components.Spawn[eid].id, verb: "use" });
    return stage.world.components.Door[eid].isOpen;
  };
  expect([opens(bob), opens(ann)]).toEqual([false, true]);
});

test("a zone's scripts are spread over ticks, and a player waits only for those in its sight", async () => {
  const lua = { "busy.lua": "function spawn(npc) for i = 1, 20000 do end print(os.clock()) end" };
  const pack = standing(Array.from({ length: 30 }, (_, at) => ({ name: `Bee${at}`, script: "busy.lua" })));
  pack.placements.push(...pack.placements.map((near) => ({ ...near, id: near.id + 100, x: 1000 })));
  const stage = await createStage({ lua, pack, tunables: { "Scripts.StepsPerTick": 30_000 } });
  const { world } = stage;
  const waiting = () => [...(world.components.Unscripted[world.components.Spawn[eid].zone] ?? [])];
  const { eid } = stage.join();
  expect(new Set(waiting().map((spawn) => world.components.Pose[spawn].x))).toEqual(new Set([1000]));
  stage.until(() => waiting().length === 0);
  expect(stage.printed()).toHaveLength(60);
  expect(new Set(stage.printed()).size).toBeGreaterThanOrEqual(30);
});

test("a zone does not fall asleep while a player waits for its scripts", async () => {
  const lua = { "busy.lua": "function spawn(npc) for i = 1, 40000 do end print('spawned') end" };
  const pack = standing(Array.from({ length: 60 }, (_, at) => ({ name: `Bee${at}`, script: "busy.lua" })));
  const stage = await createStage({ lua, pack, tunables: { "Scripts.StepsPerTick": 30_000, "Zone.SleepSeconds": 1 } });
  stage.join();
  expect(stage.printed()).toHaveLength(60);
});

test("SC-4 healthchanged comes before the damage, and may change it or ward it off", async () => {
  const lua = {
    "dummy.lua": "function healthchanged(npc, by, damage) return damage >= GetHP(npc) and -1 or damage * 2 end",
  };
  const { world, join, spawnsNamed } = await createStage({
    lua,
    pack: standing({ name: "Dummy", health: 100, script: "dummy.lua" }),
  });
  join();
  const [victim] = spawnsNamed("Dummy");
  for (const amount of [10, 500])
    strike(world, { attacker: 0, victim, amount, outcome: "hit", damageType: "crushing" });
  expect(world.components.Vitals[victim].health).toBe(80);
});
