import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { logRules } from "@shardwright/schema/log-rules";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadConfig } from "../config/load.ts";
import { Mailroom } from "../serve/mailroom.ts";
import { startLogging } from "./index.ts";
import { rotatingFile } from "./rotating-file.ts";

const until = (check) => vi.waitFor(check, 20_000);

function folder() {
  const path = mkdtempSync(join(tmpdir(), "shardwright-log-"));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

function start({ rules, isTTY = false, write } = {}) {
  const [data, shown] = [folder(), []];
  if (rules) writeFileSync(join(data, "log.yaml"), rules);
  const logging = startLogging(loadConfig({ data }), {
    isTTY,
    write: write ?? (async (lines) => void shown.push(...lines)),
  });
  const mailroom = new Mailroom(logging.logs);
  logging.connect(mailroom);
  onTestFinished(logging.close);
  const filed = () => readFileSync(join(data, "logs/shardwright.log"), "utf8").split("\n").slice(0, -1);
  return { ...logging, data, shown, filed, mailroom };
}

test("LG-1 an entry has its time, category, type, source, text and group, as JSON off a terminal, and no secret", async () => {
  const { logs, shown, close } = start();
  logs("CHAT").warning("100%s sure", { source: "Ann", group: 7, password: "hunter2" });
  await close();
  const expected = { category: "CHAT", type: "warning", source: "Ann", msg: "100%s sure", group: 7 };
  expect(shown.map((line) => JSON.parse(line))).toMatchObject([{ ...expected, time: expect.any(Number) }]);
  expect(shown[0]).not.toMatch("hunter2");
});

test("LG-2 the first three types are off by default, and more can be declared", async () => {
  const { logs, filed, close } = start({ rules: "types: { audit: { rank: 35, tag: A } }\nfile: { format: '{tag}' }" });
  for (const type of ["packet", "detail", "debug", "info", "warning", "error", "critical"]) logs("NEW")[type]("text");
  logs("STAFF").info("text", { type: "audit" });
  await close();
  expect(filed()).toEqual(["I", "W", "E", "C", "A"]);
});

test("LG-3 a pair has its own switch and outputs, by a file that is read again when saved, or by command", async () => {
  const { logs, shown, filed, data, mailroom } = start({
    rules: "categories: { chat: { debug: { enabled: true, outputs: 5 } } }",
  });
  for (const category of ["CHAT", "ZONE"]) logs(category).debug("text");
  await until(() => expect(filed()).toHaveLength(1));
  expect([shown, mailroom.takeInputs()[0].payload]).toEqual([[], filed()]);

  writeFileSync(join(data, "log.yaml"), "categories: { ZONE: { loud: {} } }");
  await until(() => expect(shown.join()).toMatch(/earlier log rules stay.*no log type/));
  writeFileSync(join(data, "log.yaml"), "categories: { ZONE: { '*': { enabled: true } } }");
  await until(() => expect([logs("CHAT").enabled("debug"), logs("ZONE").enabled("debug")]).toEqual([false, true]));
  await mailroom.services.switchLog({ category: "zone", type: "debug", enabled: false });
  expect([logs("ZONE").enabled("debug"), logs("ZONE").enabled("detail")]).toEqual([false, true]);
});

test("LG-4 each output has its lowest type and format, users' text stays on its line, and unused text is never built", async () => {
  const { logs, shown, filed, close } = start({
    isTTY: true,
    rules: "file: { lowest: error, format: '{type}: {text}' }",
  });
  logs("CHAT").debug(() => expect.unreachable());
  logs("CHAT").info("Ann said\n[forged] \u001b[2J");
  logs("CHAT").error("broken");
  await close();
  expect(shown[0]).toMatch(/^\[\d{4}-\d\d-\d\d [\d:.]{12}\] \[I\] \(CHAT\) Ann said\\x0a\[forged\] \\x1b\[2J$/);
  expect(filed()).toEqual(["error: broken"]);
});

test.each([{ maxBytes: 4 }, { maxLines: 2 }, { daily: true }])(
  "LG-5 files rotate to numbered names at %o",
  async (limit) => {
    const [path, clock] = [folder(), { nowMs: Date.now() }];
    const append = rotatingFile(
      join(path, "log"),
      () => logRules.parse({ file: { ...limit, keep: 2 } }).file,
      () => clock.nowMs,
    );
    for (const lines of ["ab", "cd", "ef", "gh"]) {
      await append([...lines]);
      clock.nowMs += 2 * 86_400_000;
    }
    const contents = readdirSync(path).map(
      (name) => `${name}=${readFileSync(join(path, name), "utf8").replaceAll("\n", "")}`,
    );
    expect(contents).toEqual(["log=gh", "log.001=ef", "log.002=cd"]);
  },
);

test("LG-5 an output that is stuck keeps 2,048 entries, holds nobody up, and owns up to the rest", async () => {
  const [shown, reader] = [[], {}];
  const resumed = new Promise((resolve) => Object.assign(reader, { resolve }));
  const { logs, close } = start({
    rules: "file: { lowest: error }",
    write: (lines) => resumed.then(() => void shown.push(...lines)),
  });
  for (let entry = 0; entry < 3000; entry++) logs("CHAT").info("text");
  reader.resolve();
  await close();
  expect([shown.length, JSON.parse(shown.at(-1)).msg]).toEqual([
    2049,
    "952 entries were lost, since the terminal could not take them",
  ]);
});

test("a log file that cannot be written costs only its own entries", async () => {
  const { logs, data, shown } = start();
  writeFileSync(join(data, "logs"), "in the way");
  for (const count of [1, 2]) {
    logs("CHAT").info("text");
    await until(() => expect(shown).toHaveLength(count));
  }
});
