import { clientVersions } from "@shardwright/schema/opcodes";
import { hasShared, readRecording } from "@shardwright/schema/testing/recordings";
import { expect, test } from "vitest";
import { codecFor } from "./bot.ts";
import { distance } from "./spawns.ts";
import { View } from "./view.ts";

test.skipIf(!hasShared).each(clientVersions)(
  "the view of client %i follows a recorded tour (needs ../shared)",
  (version) => {
    const codec = codecFor(version);
    const views = new Map();
    const firstSeenAt = new Map();
    let farthest = 0;
    for (const { player, name, isSent, body, values } of readRecording(version)) {
      if (name === "OP_LoginByNumRequestMsg") views.set(player, new View(codec));
      const view = views.get(player);
      if (isSent || !view) continue;
      view.apply(name, body);
      if (name.startsWith("OP_EqCreate")) {
        const spawn = view.spawn(values.spawn_id);
        expect(spawn.name).toBe(values.name);
        firstSeenAt.set(spawn, spawn.at);
      }
    }
    for (const [spawn, at] of firstSeenAt) farthest = Math.max(farthest, distance(at, spawn.at));
    expect(farthest).toBeGreaterThan(10);
    expect(farthest).toBeLessThan(1000);

    const { sheet, items, skills, spells } = views.get("ann");
    expect(sheet.coinsCopper).toBe(99);
    expect(items.map((item) => item.name)).toContain("thrown 20509");
    expect(skills).toHaveLength(47);
    expect(skills[0]).toMatchObject({ skillId: 241174330, currentVal: 1 });
    expect(spells).toHaveLength(102);
  },
);
