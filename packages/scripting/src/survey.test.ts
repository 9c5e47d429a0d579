import { describeFault } from "@shardwright/schema/content";
import { expect, test } from "vitest";
import { checkScripts } from "./survey.ts";

test("check names broken scripts, and those that need a missing function, themselves or through a module", async () => {
  const sources = {
    "Lib/Flight.lua": "function fly(player) StartAutoMount(player, 1) end",
    "rider.lua": 'require "lib/flight" io.open("x")',
    "talker.lua": '-- StartAutoMount(x)\n--[[ require "lib/flight" ]] Say(npc, "StartAutoMount(x)")',
    "broken.lua": "\nfunction (",
  };
  const faults = await checkScripts(Object.entries(sources).map(([path, source]) => ({ path, source })));
  expect(faults.map(describeFault)).toEqual([
    "scripts: warning: Lib/Flight.lua needs StartAutoMount, which this server lacks",
    "scripts: warning: rider.lua needs StartAutoMount, io.open, which this server lacks",
    "scripts/broken.lua:2: warning: <name> expected near '('",
  ]);
});
