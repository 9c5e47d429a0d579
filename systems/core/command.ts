import type { Arguments, ValuesOf } from "./arguments.ts";
import { refuse } from "./faults.ts";
import type { Entity, World } from "./world.ts";

export const STAFF = 100;
export const ADMIN = 200;

/** Whoever typed a command: a player, or staff at the console. */
export interface Caller {
  readonly name: string;
  readonly status: number;
  /** Undefined at the console. */
  readonly player?: Entity;
  /** Both may be called in a later tick, and do nothing once the caller has gone. */
  reply(text: string): void;
  refused(cause: string): void;
}

interface Description<Shape extends Arguments> {
  /** In lower case, without the slash. A second word makes it a subcommand: "channel list". */
  readonly name: string;
  readonly aliases?: readonly string[];
  /** One sentence, for /help and the reference. */
  readonly summary: string;
  /** The admin status needed, unless a pack says otherwise (SC-11). */
  readonly status?: number;
  readonly args?: Shape;
  /** It commits something, so it is refused while the database is away. */
  readonly commits?: boolean;
  /** Its arguments hold a password, so no log or recording may show them. */
  readonly secret?: boolean;
}

export interface Command extends Required<Description<Arguments>> {
  readonly runsFromConsole: boolean;
  run(world: World, caller: Caller, values: Record<string, unknown>): void;
}

const DEFAULTS = { aliases: [], args: {}, commits: false, secret: false };

/** A command that acts as the player's character. Its arguments are checked before it runs. */
export const playerCommand = <Shape extends Arguments>(
  command: Description<Shape> & { run(world: World, player: Entity, values: ValuesOf<Shape>): void },
): Command => ({
  ...DEFAULTS,
  status: 0,
  ...command,
  runsFromConsole: false,
  run: (world, { player }, values) =>
    command.run(world, player ?? refuse(`/${command.name} needs a character in the game.`), values as ValuesOf<Shape>),
});

/** A command that needs no character, so it runs from the console too. It needs status 100 unless it says otherwise. */
export const staffCommand = <Shape extends Arguments>(
  command: Description<Shape> & { run(world: World, caller: Caller, values: ValuesOf<Shape>): void },
): Command => ({ ...DEFAULTS, status: STAFF, ...command, runsFromConsole: true });
