import { existsSync } from "node:fs";
import { type Config, settings } from "@shardwright/schema/config";
import { UserError } from "@shardwright/schema/user-error";
import { closest, distance } from "fastest-levenshtein";
import { allKeys, coerce, foldKey, type Key } from "./keys.ts";
import { isMapping, readYaml } from "./yaml-file.ts";

/** Options as commander gives them. */
export interface SettingFlags {
  config?: string;
  data?: string;
  database?: string;
  cluster?: string;
  pack?: string[];
  bind?: string;
  advertise?: string;
  loginPort?: string | number;
  consolePort?: string | number;
  record?: string;
  set?: string[];
}

interface Assignment {
  name: string;
  value: unknown;
  /** Where the user wrote it. */
  source: string;
}

const DEFAULT_FILE = "shardwright.yaml";
const PREFIX = "SHARDWRIGHT_";
const FLAG_KEYS = [
  ["data", "data", "--data"],
  ["database", "database", "--database"],
  ["cluster", "cluster.nats", "--cluster"],
  ["pack", "packs", "--pack"],
  ["bind", "bind", "--bind"],
  ["advertise", "advertise", "--advertise"],
  ["loginPort", "loginPort", "--login-port"],
  ["consolePort", "console.port", "--console-port"],
  ["record", "record.file", "--record"],
] as const;

function flatten(mapping: object, prefix: string, source: string): Assignment[] {
  return Object.entries(mapping).flatMap(([name, value]) => {
    if (isMapping(value)) return flatten(value, `${prefix}${name}.`, source);
    return { name: prefix + name, value, source };
  });
}

function fromFile(named: string | undefined): Assignment[] {
  if (named === undefined && !existsSync(DEFAULT_FILE)) return [];
  const file = named ?? DEFAULT_FILE;
  return flatten(readYaml(file), "", file);
}

/** Other programs set variables with this prefix too, so only a key's name, or a near miss of one, is taken as ours. */
function fromEnvironment(environment: NodeJS.ProcessEnv, folded: string[]): Assignment[] {
  return Object.entries(environment).flatMap(([variable, value]) => {
    if (!variable.startsWith(PREFIX) || !value) return [];
    const name = variable.slice(PREFIX.length);
    const misses = distance(foldKey(name), closest(foldKey(name), folded));
    return misses <= Math.min(2, name.length / 4) ? { name, value, source: variable } : [];
  });
}

function fromFlags(flags: SettingFlags): Assignment[] {
  const sets = (flags.set ?? []).map((pair) => {
    const equals = pair.indexOf("=");
    if (equals < 1) throw new UserError(`--set takes KEY=VALUE, such as accounts.autoCreate=false, not "${pair}".`);
    return { name: pair.slice(0, equals), value: pair.slice(equals + 1), source: "--set" };
  });
  const named = FLAG_KEYS.map(([flag, name, source]) => ({ name, value: flags[flag], source }));
  return [...named.filter(({ value }) => value !== undefined), ...sets];
}

function checked(key: Key, { value, source }: Assignment): unknown {
  const result = key.shape.safeParse(coerce(key, value));
  if (result.success) return result.data;
  throw new UserError(`Bad value for ${key.name} (from ${source}): ${result.error.issues[0]?.message}.`);
}

function assign(tree: Record<string, unknown>, [first = "", ...rest]: string[], value: unknown): void {
  if (rest.length === 0) {
    tree[first] = value;
    return;
  }
  tree[first] ??= {};
  assign(tree[first] as Record<string, unknown>, rest, value);
}

/** Lays the file over the defaults, the environment over that, and the flags over all. */
export function loadConfig(flags: SettingFlags, environment: NodeJS.ProcessEnv = {}): Config {
  const keys = allKeys();
  const folded = keys.map(({ name }) => foldKey(name));
  const assignments = [
    ...fromFile(flags.config ?? environment[`${PREFIX}CONFIG`]),
    ...fromEnvironment(environment, folded),
    ...fromFlags(flags),
  ];
  const tree: Record<string, unknown> = {};
  const tunables: Record<string, unknown> = {};
  for (const assignment of assignments) {
    const wanted = foldKey(assignment.name);
    const key = keys.find(({ name }) => name === assignment.name) ?? keys[folded.indexOf(wanted)];
    if (!key) {
      const nearest = keys[folded.indexOf(closest(wanted, folded))]?.name;
      throw new UserError(`Unknown setting "${assignment.name}" (from ${assignment.source}). Did you mean ${nearest}?`);
    }
    if (key.isTunable) tunables[key.name] = checked(key, assignment);
    else assign(tree, key.name.split("."), checked(key, assignment));
  }
  return { ...settings.parse(tree), tunables };
}
