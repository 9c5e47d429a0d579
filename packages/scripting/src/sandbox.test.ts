import { beforeAll, describe, expect, test } from "vitest";
import { createStage, withScripts } from "./testing/stage.ts";

const RUNAWAYS = {
  "an endless loop": "while true do end",
  "a loop that catches its stop": "while true do pcall(function() while true do end end) end",
  "a loop in an error handler": "xpcall(function() while true do end end, function() while true do end end)",
  "a loop in a closing variable":
    "local x <close> = setmetatable({}, { __close = function() while true do end end }) while true do end",
  "a loop in a sort": "table.sort({ 3, 2, 1 }, function() while true do end end)",
  "a loop in a replacement": "('abc'):gsub('.', function() while true do end end)",
  "endless recursion": "local function f() return 1 + f() end f()",
  "a growing table": "local t = {} while true do t[#t + 1] = {} end",
  "a growing table under pcall":
    "local t = {} while true do pcall(function() t[#t + 1] = ('x'):rep(9999) .. #t end) end",
  "a doubling string": "local s = 'x' while true do s = s .. s end",
  "an empty string, repeated": "string.rep('', 1e15)",
  "a pattern that backtracks": "('a'):rep(40):find(('a?'):rep(40) .. ('a'):rep(40))",
  "a pattern of many runs": "('a'):rep(3000):match('.-.-.-.-b')",
  "a long plain search": "('a'):rep(60000):find(('a'):rep(30000) .. 'b', 1, true)",
  "a huge move": "table.move({}, 1, 1e15, 2)",
  "comparing long strings": "local a, b = ('a'):rep(60000), ('a'):rep(60000) while a <= b do end",
  "a flood of the game's functions": "while true do MakeRandomInt(1, 2) end",
};

const ANSWERS = {
  "return ('  pad  '):match('^%s*(.-)%s*$')": "pad",
  "return (('a,b;c'):gsub('[,;]', ' '))": "a b c",
  "return select(4, ('10,20,30,40 and more'):match('(%d+),(%d+),(%d+),(%d+)'))": "40",
  "return ('f(a(b))'):match('%b()')": "(a(b))",
  "local t = { 5, 3, 9, 1, 3 } table.sort(t) table.insert(t, 1, 0) table.remove(t) return table.concat(t, ' ')":
    "0 1 3 3 5",
  "return select(2, xpcall(error, function(cause) return cause .. '!' end, 'no'))": "no!",
  "return os.date('%Y-%m-%d %H:%M, %a')": "2026-01-01 12:00, Thu",
  "return os.time({ year = 2026, month = 1, day = 1 }) == os.time()": true,
  "return 'Grüße ' .. #'ü'": "Grüße 2",
};

describe("the sandbox", () => {
  const bodies = [...Object.values(RUNAWAYS), ...Object.keys(ANSWERS)];
  const pathOf = (body) => `case${bodies.indexOf(body)}.lua`;
  let stage;
  beforeAll(async () => {
    stage = await createStage({
      lua: {
        ...Object.fromEntries(bodies.map((body) => [pathOf(body), `function run()\n${body}\nend`])),
        "look.lua":
          "function has(name, member) return (member and _G[name][member] or not member and _G[name]) and true or false end",
        "vandal.lua": `function run()
          secret, math.floor, string.upper, MakeRandomInt = 1, nil, nil, nil
          pcall(function() getmetatable("").__index.upper = nil end)
          pcall(function() getmetatable(_G).__index.tostring = nil end)
        end`,
        "victim.lua":
          "function run() return tostring(secret) .. math.floor(2.5) .. ('a'):upper() .. MakeRandomInt(7, 7) end",
        "lib/counter.lua": "loads = (loads or 0) + 1 return { answer = 42 }",
        "user.lua": `local counter = require "lib.counter" require "LIB\\\\Counter"
          function run() return counter.answer + loads end
          function again() dofile("lib/counter.lua") return loads end
          function outside() require "../../etc/passwd" end
          function finalizer() setmetatable({}, { __gc = print }) end
          function lacking() GetHouseCharacterID() GetHouseCharacterID() AddThreatTransfer() return "went on" end`,
        "binary.lua": "\x1bLuaT\0",
      },
    });
  });

  test.each(Object.entries(RUNAWAYS))("SC-5 stops %s, and names its file and line", (_, body) => {
    stage.step();
    const { status, error } = stage.call(pathOf(body), "run");
    expect(status).toBe("failed");
    expect(error).toContain(`${pathOf(body)}:2: stopped`);
    expect(stage.errors().at(-1)).toContain(error);
    expect(stage.call("victim.lua", "run").status).toBe("done");
  });

  test.each(Object.entries(ANSWERS))("runs %s", (body, value) => {
    expect(stage.call(pathOf(body), "run")).toEqual({ status: "done", value });
  });

  test("offers nothing that reaches outside", () => {
    const names = "io debug package coroutine load loadfile collectgarbage os.execute os.getenv os.remove string.dump";
    const offered = `${names} os.time`
      .split(" ")
      .filter((name) => stage.call("look.lua", "has", ...name.split(".")).value);
    expect(offered).toEqual(["os.time"]);
    expect(stage.call("user.lua", "outside").error).toBe("user.lua:4: no pack has the script ../../etc/passwd");
    expect(stage.call("user.lua", "finalizer").error).toMatch(/^user.lua:5: __gc/);
    expect(stage.call("binary.lua", "run").status).toBe("absent");
    expect(stage.errors().at(-1)).toContain("binary.lua:1:");
  });

  test("keeps each script's globals and libraries its own", () => {
    expect(stage.call("vandal.lua", "run").status).toBe("done");
    expect(stage.call("victim.lua", "run").value).toBe("nil2A7");
  });

  test("requires a module once, by any spelling, into the script's globals", () => {
    expect(stage.call("user.lua", "run").value).toBe(43);
    expect(stage.call("USER.lua", "again").value).toBe(2);
  });

  test("logs a missing function once, counts every call, and goes on", () => {
    expect(stage.call("user.lua", "lacking").value).toBe("went on");
    expect(stage.warnings().filter((line) => line.includes("GetHouseCharacterID"))).toHaveLength(1);
    expect(stage.console("/scripts missing")).toBe("GetHouseCharacterID: 2\nAddThreatTransfer: 1");
  });
});

test("SC-5 a reload takes a good script or module, and keeps the old one in place of a broken one", async () => {
  const versions = (own, module) => ({ "a.lua": `require "m" ${own}`, "m.lua": module });
  const own = "calls = 0 function run() calls = calls + 1 return word .. calls end";
  const stage = await createStage({ lua: versions(own, "word = 'old'") });
  const after = (...sources) => {
    stage.reload(withScripts({}, versions(...sources)));
    return stage.call("a.lua", "run").value;
  };
  expect(stage.call("a.lua", "run").value).toBe("old1");
  expect(after("function run(", "word = 'old'")).toBe("old2");
  expect(stage.errors().at(-1)).toMatch(/a.lua:1: .*the old version stays/);
  expect(after("error('at once')", "word = 'old'")).toBe("old3");
  expect(after(own, "word = 'new'")).toBe("new1");
  expect(after(own, "word = ")).toMatch(/^new/);
});

test("a script that hoards memory over many calls starts afresh, and one that only makes garbage does not", async () => {
  const fill = "for i = 1, 20 do kept[#kept + 1] = ('x'):rep(5000) .. calls .. ' ' .. i end";
  const script = (first) => `kept, calls = {}, 0 function run() ${first} calls = calls + 1 ${fill} return calls end`;
  const lua = { "hoarder.lua": script(""), "litterer.lua": script("kept = {}") };
  const stage = await createStage({ lua, tunables: { "Scripts.KibPerScript": 512 } });
  const calls = Array.from({ length: 60 }, () => {
    stage.step();
    return Object.keys(lua).map((path) => stage.call(path, "run").value);
  });
  expect(calls.at(-1)[0]).toBeLessThan(45);
  expect(calls.at(-1)[1]).toBe(60);
  expect(stage.errors()).toEqual([expect.stringMatching(/^hoarder.lua .*Scripts.KibPerScript/)]);
});

test("an unused script is unloaded", async () => {
  const stage = await createStage({ lua: { "a.lua": "function run() end" }, tunables: { "Scripts.IdleSeconds": 5 } });
  stage.call("a.lua", "run");
  expect(stage.console("/scripts stats")).toContain("Loaded: 1");
  stage.wait(31);
  expect(stage.console("/scripts stats")).toContain("Loaded: 0");
});

test("the same seed gives the same chance and the same order of keys, whenever the world is made", async () => {
  const source = `function run()
    local t, seen = {}, {}
    for i = 1, 30 do t["key" .. i], t[{}] = i, -i end
    for _, i in pairs(t) do seen[#seen + 1] = i end
    return table.concat(seen, " ") .. math.random(1e9)
  end`;
  const runAt = async (offsetMs, seed) => {
    const { now } = Date;
    Date.now = () => now() + offsetMs;
    const stage = await createStage({ lua: { "a.lua": source }, seed }).finally(() => (Date.now = now));
    return stage.call("a.lua", "run").value;
  };
  const first = await runAt(0, 1);
  expect(await runAt(5e6, 1)).toBe(first);
  expect(await runAt(0, 2)).not.toBe(first);
});
