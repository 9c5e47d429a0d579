import { type ConsoleServer, startConsole } from "@shardwright/console";
import type { Config } from "@shardwright/schema/config";
import type { Store } from "@shardwright/store";
import type { World } from "@shardwright/systems/core/world";

export async function openConsole(config: Config, world: World, store: Store): Promise<ConsoleServer | undefined> {
  if (!config.console.enabled) return undefined;
  const problem = () => {
    if (world.resources.players.closed) return "The server is shutting down.";
    const cause = store.health().problem;
    return cause && `The database is away: ${cause}`;
  };
  return startConsole({ ...config.console, problem });
}
