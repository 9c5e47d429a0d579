import { silentLogs } from "@shardwright/schema/log";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { connectBus } from "./bus.ts";
import { hasNats, startNats } from "./testing/index.ts";

describe.skipIf(!hasNats)("the bus", () => {
  let nats;
  const connect = (password) =>
    connectBus(nats.url.replace("//", `//game:${password}@`), 20_000, silentLogs("CLUSTER"));
  beforeAll(async () => {
    nats = await startNats("--user", "game", "--pass", "p@ss");
  });
  afterAll(() => nats.stop());

  test("carries an answer of any size and a failure's cause, and fails at once if nobody is there", async () => {
    const bus = await connect("p%40ss");
    onTestFinished(() => bus.close());
    const repeat = { name: "repeat" };
    bus.serve("a", repeat, (count) => "€".repeat(count));
    expect(await bus.call("a", repeat, 1_000_000)).toBe("€".repeat(1_000_000));
    await expect(bus.call("a", repeat, -1)).rejects.toThrow("Invalid count");
    await expect(bus.call("b", repeat, 1)).rejects.toThrow("no responders");
  });

  test("a refusal names the server and the cause, and not the password", async () => {
    const { name, message } = await connect("secret").catch((error) => error);
    expect([name, message]).toEqual(["UserError", expect.stringMatching(/NATS at 127.0.0.1:\d+: Authorization/)]);
    expect(message).not.toContain("secret");
  });
});
