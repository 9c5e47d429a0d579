import { createComponents, createResources } from "@shardwright/components/index";
import { createRandom } from "@shardwright/engine";
import type { Content, ContentChanges } from "@shardwright/schema/content";
import { contentChanged } from "@shardwright/schema/services/content";
import type { TickInput } from "@shardwright/schema/tick";
import { createWorld } from "bitecs";
import { emit } from "./core/emit.ts";
import { createEntity } from "./core/entities.ts";
import { worldStarted } from "./core/events.ts";
import { reportFault } from "./core/faults.ts";
import type { Feature } from "./core/feature.ts";
import { indexRules } from "./core/rules.ts";
import type { Ports, Settings, World } from "./core/world.ts";

/** After a stall, movement and regeneration catch up by no more than this. */
const MAX_ELAPSED_MS = 1000;

export interface GameOptions {
  features: readonly Feature[];
  content: Content;
  settings: Settings;
  ports: Ports;
  nowMs: number;
}

export function createGame({ features, content, settings, ports, nowMs }: GameOptions): World {
  const world = createWorld<World>({
    ...ports,
    content,
    settings,
    components: createComponents(),
    resources: createResources(),
    rules: indexRules(features),
    random: createRandom(settings.seed),
    clock: { tick: 0, nowMs, elapsedMs: 0 },
    tally: { entities: 0, handled: 0 },
  });
  createEntity(world); // The `worldEntity`.
  emit(world, worldStarted, null);
  return world;
}

export function tick(world: World, nowMs: number, inputs: readonly TickInput[]): void {
  const { clock, meter, tally } = world;
  clock.tick++;
  clock.elapsedMs = Math.min(MAX_ELAPSED_MS, nowMs - clock.nowMs);
  clock.nowMs = nowMs;
  world.resources.inputs = inputs;
  for (const system of world.rules.systems) {
    const started = meter.start();
    tally.handled = 0;
    try {
      system.run(world, world.components);
    } catch (error) {
      reportFault(world, `The system ${system.name}`, error);
    }
    meter.system(system.name, started, tally.handled);
  }
}

/** Between two ticks only. */
export function swapContent(world: World, content: Content, changes: ContentChanges): void {
  world.content = content;
  world.resources.tunables.clear();
  emit(world, contentChanged, changes);
}

/** Whether everyone has left, and all that they did is stored. */
export function isAtRest({ resources: { players, saves } }: World): boolean {
  return players.byCharacter.size + saves.records.size + saves.joint.size === 0 && saves.beganMs === undefined;
}
