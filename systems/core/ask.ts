import type { Service } from "@shardwright/engine";
import { attempt, refuse } from "./faults.ts";
import { tell } from "./outbox.ts";
import type { Entity, World } from "./world.ts";

const MAX_OPEN_ASKS = 20_000;

/** Asks for work outside the tick. One of the callbacks runs in a later tick, when any entity may be gone. */
export function ask<Request, Answer>(
  world: World,
  service: Service<Request, Answer>,
  request: NoInfer<Request>,
  answered: (answer: Answer) => void,
  failed: (cause: string) => void = (cause) => world.logs("TICK").error(`${service.name} failed: ${cause}`),
): void {
  const { asks } = world.resources;
  if (asks.open.size >= MAX_OPEN_ASKS) return failed("the server is too busy");
  asks.open.set(++asks.last, (value, error) => (error === undefined ? answered(value as Answer) : failed(error)));
  world.ask(asks.last, service.name, request);
}

/** Asks for a player: `answered` runs only if the player is still here, and may refuse. A failure is told. */
export function askFor<Request, Answer>(
  world: World,
  player: Entity,
  service: Service<Request, Answer>,
  request: NoInfer<Request>,
  answered: (answer: Answer) => void,
): void {
  const asker = world.components.Player[player];
  const resume = (action: () => void) => {
    if (world.components.Player[player] !== asker || asker?.phase === "leaving") return;
    attempt(world, service.name, action, (cause) => tell(world, player, cause, "refusal"));
  };
  ask(
    world,
    service,
    request,
    (answer) => resume(() => answered(answer)),
    (cause) => resume(() => refuse(`That could not be done: ${cause}`)),
  );
}
