import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { displayText, hearChat } from "@shardwright/schema/layouts/chat";
import { changeAccount } from "@shardwright/schema/services/access";
import { createCharacter, findAccount } from "@shardwright/schema/services/accounts";
import { setStanding } from "@shardwright/systems/collections/standings";
import { restyle } from "@shardwright/systems/core/spawns";
import { tunables } from "@shardwright/systems/core/tunables";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { hasChromium, openBrowser } from "./support/browser.ts";
import { startTestServer } from "./support/server.ts";

const MARKUP_NAME = "<b>Bold</b>";
const MARKUP_LINE = "<img src=x onerror=alert(1)><script>alert(2)</script>";
const PASSWORD = "correct horse";
const SECRET = "never-to-be-seen";
const SOON = { timeout: 30_000 };

const folder = mkdtempSync(join(tmpdir(), "shardwright-"));
const pack = join(folder, "house-rules");
let stage, origin, anna, bold;
const fetchWithToken = (path) => fetch(`${origin}${path}`, { headers: { authorization: `Bearer ${tokenOf()}` } });
const tokenOf = () => new URL(stage.server.console.link).searchParams.get("token");

beforeAll(async () => {
  mkdirSync(pack);
  writeFileSync(join(pack, "pack.yaml"), "format: 1\nname: House rules\n");
  writeFileSync(join(pack, "rules.yaml"), "tunables:\n  - { name: Zone.ViewDistance, value: 222 }\n");
  stage = await startTestServer({
    pack: ["starter", pack],
    set: [`Discord.DiscordBotToken=${SECRET}`, "watchPacks=false"],
  });
  origin = new URL(stage.server.console.link).origin;
  anna = await stage.enter("Anna");
  // Creation refuses such a name, but an imported database can hold one.
  const { store } = stage.server;
  await stage.bot().login("guest", PASSWORD);
  const { id: accountId } = await store.call(findAccount, { name: "guest" });
  const card = { race: 9, gender: 0, classId: 1, level: 1, zoneId: stage.world.content.zones.ids()[0], look: {} };
  const character = { ...card, name: MARKUP_NAME, deity: 0, startingCity: 0 };
  await store.call(createCharacter, { accountId, character, maxCharacters: 1 });
  await store.call(changeAccount, { name: "guest", status: 0 });
  bold = stage.bot();
  await bold.enter(MARKUP_NAME, "guest");
});
afterAll(async () => {
  await stage?.stop();
  rmSync(folder, { recursive: true });
});

describe("standard outputs", () => {
  test("/metrics counts every tick in cumulative buckets, for the whole and for each system", async () => {
    const text = await (await fetch(`${origin}/metrics`)).text();
    const values = (start) =>
      text.split("\n").flatMap((line) => (line.startsWith(start) ? +line.split(" ").at(-1) : []));
    const [ticks] = values("shardwright_tick_seconds_count");
    const buckets = values("shardwright_tick_seconds_bucket");
    expect(ticks).toBeGreaterThan(0);
    expect(buckets).toEqual([...buckets.slice(0, -1).sort((a, b) => a - b), ticks]);
    expect(values('shardwright_system_seconds_count{system="requests"}')).toEqual([ticks]);
    expect(values("shardwright_players ")).toEqual([2]);
  });

  test("the trace nests systems in ticks, and the CPU profile has samples", async () => {
    const { traceEvents } = await (await fetchWithToken("/trace.json")).json();
    const ticks = traceEvents.filter(({ args }) => args.tick);
    const systems = traceEvents.filter(({ args }) => "entities" in args);
    const isInTick = ({ ts, dur }) => ticks.some((tick) => tick.ts <= ts && ts + dur <= tick.ts + tick.dur);
    expect(systems.map(({ name }) => name)).toContain("requests");
    expect(systems.filter((span) => !isInTick(span))).toEqual([]);
    const { nodes, startTime, endTime } = await (await fetchWithToken("/profile.cpuprofile?seconds=0.1")).json();
    expect([nodes[0].callFrame.functionName, endTime > startTime]).toEqual(["(root)", true]);
  });

  test("/tick sums up the ticks in the game", async () => {
    anna.command("/tick");
    await anna.expect(displayText, ({ text }) => /^The last \d+ ticks, of 50 ms each: p50/.test(text));
  });
});

describe.skipIf(!hasChromium)("the page (needs Chromium)", () => {
  let browser, page;
  const mishaps = [];
  const open = (view) => page.getByRole("link", { name: view, exact: true }).click();
  const card = (name) => page.getByRole("region", { name, exact: true });
  const shows = (place, text) => place.getByText(text).first().waitFor();

  beforeAll(async () => {
    browser = await openBrowser();
    page = await browser.newPage({ viewport: { width: 1280, height: 800 }, colorScheme: "light" });
    page.on("pageerror", (error) => mishaps.push(error.message));
    page.on("console", (message) => /Content.Security/i.test(message.text()) && mishaps.push(message.text()));
    page.on("request", (request) => request.url().startsWith(origin) || mishaps.push(request.url()));
    page.on("dialog", (dialog) => (dialog.type() === "confirm" ? dialog.accept() : mishaps.push(dialog.message())));
  });
  afterEach(async () => {
    expect([...mishaps, ...stage.errors].filter((text) => !text.includes("broken.yaml"))).toEqual([]);
    expect(await page.locator("body :is(img, script, b b)").count()).toBe(0);
  });
  afterAll(() => browser?.close());

  test("without the token there is only a login, for staff, which makes no account and ends with the role", async () => {
    const signIn = async (name, password) => {
      await page.getByLabel("Account").fill(name);
      await page.getByLabel("Password").fill(password);
      await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
    };
    expect((await page.goto(origin)).status()).toBe(401);
    await signIn("stranger", PASSWORD);
    await shows(page, "That name or password is wrong.");
    expect(await stage.server.store.call(findAccount, { name: "stranger" })).toBeNull();
    await signIn("guest", PASSWORD);
    await shows(page, "That account is not a designer's or an admin's.");
    await signIn("anna", PASSWORD);
    await shows(page, "anna (console)");
    await stage.server.store.call(changeAccount, { name: "anna", status: 100 });
    await page.getByLabel("Password").waitFor();
  });

  test("the link opens the timeline, and a click on it or a key gives a tick's breakdown", async () => {
    await page.goto(stage.server.console.link);
    await shows(card("Systems"), "requests");
    expect(page.url()).toBe(`${origin}/`);
    await page.getByRole("slider").click();
    await shows(card("Breakdown"), "Garbage collection");
    const tick = Number(page.url().split("/").at(-1));
    await page.getByRole("slider").press("ArrowRight");
    await shows(card("Breakdown"), `Tick ${tick + 1} at`);
  });

  test("the server view shows workers, queues and the database", async () => {
    await page.keyboard.press("2");
    await shows(card("Gateway workers"), `on port ${stage.server.gateway.worldPorts[0]}`);
    await shows(page, "Median commit");
  });

  test("the map shows who fights whom, and a click on a spawn its components", async () => {
    const { components, resources } = stage.world;
    const eid = resources.players.byName.get("anna");
    const foe = [...resources.spawns.byId.values()]
      .map((each) => components.Spawn[each])
      .find(({ info }) => info.kind === "npc");
    restyle(stage.world, eid, { inCombat: true, target: foe.id });
    await open("Map");
    await shows(card("Spawns").getByRole("row", { name: /^Anna/ }), foe.info.name);
    restyle(stage.world, eid, { inCombat: false, target: 0 });
    await shows(card("Spawns"), MARKUP_NAME);
    // Both stand where new characters start, which this puts at the middle.
    await page.getByRole("button", { name: "Players" }).click();
    await page.locator(".map canvas").click();
    await shows(card("Components"), /^(Anna|<b>Bold<\/b>), entity \d+$/);
    await shows(card("Components"), "maxHealth");
  });

  test("a player's packets are decoded by field, and chat made of markup stays text", async () => {
    await open("Players");
    const watching = page.waitForResponse(/packets/);
    await open(MARKUP_NAME);
    await watching;
    bold.command("/joinchannel General");
    bold.command(`/tellchannel General ${MARKUP_LINE}`);
    await bold.expect(hearChat, ({ message }) => message === MARKUP_LINE);
    await card("Packets").getByText("OP_EqHearChatCmd").first().click();
    await shows(card("Packets"), MARKUP_LINE);
    await open("Channels");
    await shows(card("Lately in world channels").getByRole("row", { name: MARKUP_NAME }), MARKUP_LINE);
    await shows(card("Channels"), "level 50");
  });

  test("languages and collections have their statistics, and collectors their ranks", async () => {
    await open("Languages");
    await shows(card("Languages").getByRole("row", { name: "Common 0 2 2" }), "Common");
    setStanding(stage.world, 901, { name: "Second", active: 1, completed: 1, found: 9 });
    setStanding(stage.world, 902, { name: "First", active: 0, completed: 2, found: 7 });
    await open("Collections");
    await shows(card("Collections"), stage.world.content.collections.list()[0].name);
    await shows(card("Leaderboard").getByRole("row", { name: "1. First 2 0 7" }), "First");
    await shows(page, "Pieces found");
  });

  test("a tunable names its pack, is edited and reset, and a secret is never sent", async () => {
    await open("Tunables");
    await page.getByLabel("Find a tunable").fill("Zone.ViewDistance");
    await shows(page, "pack: house-rules");
    await page.getByLabel("Zone.ViewDistance").fill("180");
    await page.keyboard.press("Enter");
    await shows(page, "pack: local-pack");
    expect(tunables(stage.world)["Zone.ViewDistance"]).toBe(180);
    expect(readFileSync(join(stage.data, "local-pack/edits.yaml"), "utf8")).toContain("value: 180");
    await page.getByRole("button", { name: "Reset" }).click();
    await shows(page, "pack: house-rules");
    expect(tunables(stage.world)["Zone.ViewDistance"]).toBe(222);
    const sent = await (await fetchWithToken("/api/tunables")).text();
    expect([sent.includes("Discord.DiscordBotToken"), sent.includes(SECRET)]).toEqual([true, false]);
  });

  test("the last reload's errors are shown with their place", async () => {
    writeFileSync(join(pack, "broken.yaml"), "languages:\n  - { id: 200, nmae: Gibberish }\n");
    await page.getByRole("button", { name: "Reload packs" }).click();
    await shows(card("Last reload"), /broken\.yaml:2:\d+: error/);
    rmSync(join(pack, "broken.yaml"));
  });

  test("staff message, kick and ban, and the log says who did it", async () => {
    await open("Players");
    await open("Anna");
    await page.getByLabel("Message").fill("Mind the crabs");
    await page.keyboard.press("Enter");
    await anna.expect(displayText, ({ text }) => text.includes("Mind the crabs"));
    await page.getByRole("button", { name: "Kick" }).click();
    await open(MARKUP_NAME);
    await card(MARKUP_NAME).getByRole("button", { name: "Ban" }).click();
    await shows(page, "Nobody is online.");
    expect(await stage.server.store.call(findAccount, { name: "guest" })).toMatchObject({ banned: true });

    await open("Log");
    await page.getByLabel("Category").selectOption("STAFF");
    await page.getByLabel("Filter the log").fill("/ban");
    await expect
      .poll(() => page.locator(".log li").allInnerTexts(), SOON)
      .toEqual([expect.stringContaining(`(console token) ran /ban ${MARKUP_NAME}`)]);
  });

  test("the keyboard reaches the command line, in the dark and on a narrow window", async () => {
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await page.setViewportSize({ width: 380, height: 700 });
    await page.getByLabel("Use the dark theme").click();
    await expect.poll(background, SOON).not.toBe(light);
    await page.keyboard.press("1");
    await page.keyboard.type("/language list\n");
    await shows(page.getByRole("log"), "0 Common");
    await shows(card("Systems"), "requests");
    const overflow = () =>
      [document.body, document.querySelector("main")].map((box) => box.scrollWidth - box.clientWidth);
    expect(await page.evaluate(overflow)).toEqual([0, 0]);
  });

  test("a button adds bots, and another removes them", async () => {
    const online = () => stage.world.resources.players.byCharacter.size;
    await page.getByRole("button", { name: "Add 25 bots" }).click();
    const playing = () => stage.world.components.Player.filter((player) => player?.phase === "playing").length;
    await expect.poll(playing, { timeout: 90_000 }).toBe(25);
    const [name] = stage.world.resources.players.byName.keys();
    await expect(stage.bot().login(name, PASSWORD)).rejects.toThrow(/password/i);
    await page.getByRole("button", { name: "Remove 25 bots" }).click();
    await expect.poll(online, SOON).toBe(0);
  }, 150_000);
});
