import { regardOf } from "@shardwright/systems/core/sight";
import { despawn, infoOf } from "@shardwright/systems/core/spawns";
import { verbsOf as verbsFor } from "@shardwright/systems/objects/verbs";
import { MEADOW } from "@shardwright/systems/testing/scenario";
import { beforeAll, describe, expect, test } from "vitest";
import { createStage, standing, withScripts } from "../testing/stage.ts";
import { Handle } from "../values.ts";
import { LIBRARIES } from "./index.ts";

const PACK = {
  ...standing([
    { name: "Ox", level: 5, attackable: true, health: 80, script: "run.lua", showCommandIcon: true },
    { name: "Elk", level: 7 },
  ]),
  zones: [MEADOW, { id: 2, name: "Moor", file: "moor" }],
  items: [{ id: 5, name: "a pebble", stackSize: 20 }],
  animations: [{ id: 900, name: "wave" }],
  languages: [{ id: 3, name: "Old" }],
  factions: [{ id: 11, name: "Herders" }],
  skills: [{ id: 4, name: "Herding" }],
  variables: [{ name: "motd", value: "Hello" }],
};

/** `run` swaps in a script with that body, and calls it with the Ox and Ann. */
async function createField(options = {}) {
  const stage = await createStage({ lua: { "run.lua": "" }, pack: PACK, ...options });
  const [ann, bob] = [stage.join({ name: "Ann" }), stage.join({ name: "Bob" })];
  const [ox] = stage.spawnsNamed("Ox");
  const handles = [stage.world.components.Spawn[ox].id, ann.id].map((id) => new Handle("Spawn", id));
  const run = (body, rest = "") => {
    stage.reload(withScripts(PACK, { "run.lua": `function run(ox, ann) ${body} end ${rest}` }));
    const { value, error } = stage.call("run.lua", "run", ...handles);
    stage.settle();
    return error ?? value;
  };
  return { ...stage, ann, bob, ox, run };
}

describe("in one field", () => {
  let field;
  beforeAll(async () => {
    field = await createField();
  });

  test.each([
    ["return { GetName(ox), GetLevel(ox), IsPlayer(ox), IsPlayer(ann) }", ["Ox", 5, false, true]],
    ["return { GetLevel(), GetLevel('x'), GetName(nil), GetLevel(ox, 1, {}) }", [0, 0, "", 5]],
    ["return GetZone(ox) == GetZone(1) and GetZone('meadow') == GetZone(ann) and GetZoneID(GetZone('Moor'))", 2],
    ["return GetSpawn(ann, 1) == ox and GetSpawnByLocationID(GetZone(ox), 1) == ox and GetSpawn(ann, 9) == nil", true],
    ["SpawnSet(ox, 'hp', 200) ModifyHP(ox, -50) return { GetHP(ox), GetMaxHP(ox) }", [150, 200]],
    [
      "SetInfoStructFloat(ox, 'str', 33) SetAgiBase(ox, 12) return { GetStr(ox), GetInfoStructUInt(ox, 'agi') }",
      [33, 12],
    ],
    ["SummonItem(ann, 5, 0, '', 3) RemoveItem(ann, 5) return GetItemCount(GetItemByID(ann, 5))", 2],
    [
      "return { RemoveItem(ann, 5, 99), HasItem(ann, 5), RemoveItem(ann, 5), SummonItem(ann, 404) }",
      [true, false, false, false],
    ],
    [
      "AddCoin(ann, 70) return { RemoveCoin(ann, 71), RemoveCoin(ann, -5), RemoveCoin(ann, 20), HasCoin(ann, 50) }",
      [false, false, true, true],
    ],
    ["ChangeFaction(ann, 11, -300) return GetFactionAmount(ann, 11)", -300],
    ["return { HasSkill(ann, 4), AddSkill(ann, 4, 1, 5), HasSkill(ann, 4) }", [false, true, true]],
    [
      "SetTempVariable(ox, 'n', 4) SetTempVariable(ox, 'who', ann) return { GetTempVariable(ox, 'n'), GetTempVariable(ox, 'who') == ann, GetTempVariable(ann, 'n') == nil }",
      ["4", true, true],
    ],
    ["return { GetVariableValue('motd'), GetRuleFlagInt32('R_Spawn', 'HailDistance') }", ["Hello", 5]],
    [
      "Attack(ox, ann) local foe = GetMostHated(ox) ClearHate(ox) return { foe == ann, GetMostHated(ox) == nil }",
      [true, true],
    ],
  ])("%s", (body, expected) => {
    expect(field.run(body)).toEqual(expected);
  });

  test("SpawnSet changes looks, and counts a field that it lacks", () => {
    field.run(
      "SpawnSet(ox, 'soga_skin_color', '10 20 30') SpawnSet(ox, 'nose_type', -5, false, true, 1) SpawnSet(ox, 'tail', 1)",
    );
    expect(infoOf(field.world, field.ox).look).toMatchObject({
      soga: { colors: { skin: [10, 20, 30] } },
      shapes: { nose: [0, -5, 0] },
    });
    expect(field.warnings()).toEqual(['run.lua needs SpawnSet("tail"), which this server lacks.']);
  });

  test("LA-7 flavour reaches its listener, garbled for one who lacks the language", () => {
    const { run, ann, bob } = field;
    run("PlayFlavor(ox, 'moo.mp3', 'Good day', 'wave', 1, 2, ann)");
    const gesture = { name: "wave", animation: 900 };
    expect(ann.take("flavour")).toMatchObject([
      { text: "Good day", gesture, voice: { file: "moo.mp3", key1: 1, key2: 2 } },
    ]);
    expect(bob.take("flavour")).toEqual([]);
    run("AddLanguage(ann, 3) PlayFlavor(ox, '', 'Good day', '', 0, 0, nil, 3)");
    expect([ann, bob].map((player) => player.take("flavour")[0].text === "Good day")).toEqual([true, false]);
  });

  test("a verb and the sight of a spawn can be kept for one player", () => {
    const { run, ann, bob, ox, world } = field;
    const verbsOf = (player) => {
      player.request({ type: "listVerbs", spawn: world.components.Spawn[ox].id });
      return player.take("verbs")[0].verbs.map(({ label }) => label);
    };
    const seen = () => [ann, bob].map(({ eid }) => world.components.Player[eid].sees.has(ox));
    run("AddPrimaryEntityCommand(ann, ox, 'Milk', 5, 'milk', '', 0, 0, 1)");
    expect([verbsOf(ann), verbsOf(bob)]).toEqual([["Milk"], []]);
    run("AddSpawnAccess(ox, ox) AddSpawnAccess(ox, ann)");
    expect(seen()).toEqual([true, false]);
    run("RemoveSpawnAccess(ox, ann) RemoveSpawnAccess(ox, ox) SetRequiredHistory(ox, 9, 1, 0, 1)");
    expect(seen()).toEqual([false, false]);
    run("SetPlayerHistory(ann, 9, 1)");
    expect(seen()).toEqual([true, false]);
    run("SetPlayerHistory(ann, 9, 2)");
    expect([regardOf(world, ann.eid, ox).verbs.length, verbsFor(world, ann.eid, ox)]).toEqual([1, []]);
    run("SetPlayerHistory(ann, 9, 1)");
    expect(verbsOf(ann)).toEqual(["Milk"]);
  });

  test("an errand's callback runs on arrival, and a watch tells who comes and goes", () => {
    const { run, wait, bob, takePrinted } = field;
    const callbacks = ["arrived", "near", "far"].map(
      (name) => `function ${name}(npc, who) print("${name}", GetX(npc), GetName(who)) end`,
    );
    wait(6);
    run("SetPosition(ox, 0, 0, 0) MoveToLocation(ox, 20, 0, 0, 10, 'arrived')", callbacks.join("\n"));
    wait(3);
    run("SetPlayerProximityFunction(ox, 5, 'near', 'far')", callbacks.join("\n"));
    for (const x of [18, 19, 0]) {
      bob.moveTo({ x });
      wait(0.5);
    }
    expect(takePrinted()).toEqual(["arrived 20 ", "near 20 Bob", "far 20 Bob"]);
  });

  test("no function faults on missing or ill-fitting arguments", () => {
    const names = LIBRARIES.flatMap(({ functions }) => Object.keys(functions)).filter((name) => !name.includes("."));
    const lists = [
      "",
      "ox, ann, ox, ann",
      "ann, ox, -1, -1",
      "ox, -1, -1, 0/0",
      "ann, 1e300, 1e300, 1e300",
      "GetZone(ox), 'x', {}, true",
    ];
    const cases = lists.map((list, at) => `function case${at}(name, ox, ann) _G[name](${list}) end`);
    field.run("", cases.join("\n"));
    const handles = [field.world.components.Spawn[field.ox].id, field.ann.id].map((id) => new Handle("Spawn", id));
    const errors = names.flatMap((name) => {
      const outcomes = lists.map((_, at) => field.call("run.lua", `case${at}`, name, ...handles));
      field.step();
      return outcomes.flatMap(({ error }) => (error ? `${name}: ${error}` : []));
    });
    expect(errors.filter((error) => !/scope is one of|too large|no pack has/.test(error))).toEqual([]);
    expect(names.length).toBe(new Set(names).size);
  });
});

test("a handle to a spawn that is gone reads as nil, though its entity has been reused", async () => {
  const { run, world, ox, step, spawnsNamed } = await createField();
  run("SetTempVariable(ann, 'pet', ox)");
  despawn(world, ox);
  step();
  run("SpawnMob(GetZone(ann), 2, 0, 1, 0, 1)");
  expect(spawnsNamed("Elk")).toContain(ox);
  expect(run("return { GetName(ox), IsAlive(ox), GetTempVariable(ann, 'pet') == nil }")).toEqual(["", false, true]);
});

test("SC-6 each scope keeps its own variables, the saved ones over a restart, and an unset one is 0 or empty", async () => {
  const scopes = ["character", "account", "world", "tempCharacter", "tempAccount", "tempWorld", "zone"];
  const each = (action) =>
    `local all = {} for at, scope in ipairs({ "${scopes.join('", "')}" }) do all[at] = ${action} end return all`;
  const first = await createField();
  first.run(each("SetVariable(scope, ann, 'n', at)"));
  first.run("SetPlayerHistory(ann, 9, 4, 5) Bind(ann, 2, 1, 2, 3)");
  expect(first.run(each("GetVariableNumber(scope, ann, 'n')"))).toEqual([1, 2, 3, 4, 5, 6, 7]);
  expect(first.run("SetVariable('world', nil, 'who', ann)")).toMatch(/run.lua:1: a saved variable holds a text/);

  const { run } = await createField({ store: first.store });
  expect(run(each("GetVariableNumber(scope, ann, 'n')"))).toEqual([1, 2, 3, 0, 0, 0, 0]);
  expect(run("return { GetVariable('spawn', ox, 'n'), GetBoundZoneID(ann), GetPlayerHistory(ann, 9) }")).toEqual([
    "",
    2,
    4,
    5,
  ]);
});

test("SC-7 timers fire once or repeat, are cancelled by name, and end with their owner", async () => {
  const { run, wait, takePrinted, world, ox, errors } = await createField();
  const callbacks = ["once", "thrice", "ever", "never", "hers", "worlds"].map(
    (name) => `function ${name}(_, other) print("${name}" .. GetName(other)) end`,
  );
  const counts = () => takePrinted().reduce((sum, name) => Object.assign(sum, { [name]: (sum[name] ?? 0) + 1 }), {});
  run(
    `AddTimer(ox, 500, "once", 1, ann) AddTimer(ox, 500, "thrice", 3) AddTimer(ox, 1000, "ever", -1)
     AddTimer(ox, 500, "never") StopTimer(ox, "never") AddTimer(ann, 500, "hers") AddWorldTimer(1000, "worlds", -1)`,
    callbacks.join("\n"),
  );
  wait(4.2);
  expect(counts()).toEqual({ onceAnn: 1, thrice: 3, ever: 4, hers: 1, worlds: 4 });
  despawn(world, ox);
  wait(2);
  expect(counts()).toEqual({ worlds: 2 });

  run("breed(ann)", "function breed(who) AddTimer(who, 1, 'breed') AddTimer(who, 1, 'breed') end");
  wait(1);
  expect(errors()).toEqual([expect.stringContaining("Scripts.TimersPerOwner")]);
  expect(world.components.ScriptTimers.reduce((sum, timers) => sum + (timers?.size ?? 0), 0)).toBeLessThanOrEqual(201);
});

test("a script can set how soon a spawn comes back", async () => {
  const { run, wait, spawnsNamed } = await createField();
  run("SpawnSet(ox, 'respawn', 2) Despawn(ox)");
  wait(1);
  expect(spawnsNamed("Ox")).toHaveLength(0);
  wait(2);
  expect(spawnsNamed("Ox")).toHaveLength(1);
});
