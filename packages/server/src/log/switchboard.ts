import type { LogType } from "@shardwright/schema/log";
import { LOG_OUTPUTS, LOG_TYPES, type LogRules } from "@shardwright/schema/log-rules";
import { UserError } from "@shardwright/schema/user-error";

export type OutputName = keyof typeof LOG_OUTPUTS;
type Kind = LogRules["types"][string];

export interface Route extends Kind {
  /** Empty when the entry is switched off. */
  outputs: OutputName[];
}

const ANY = "*";
const DEFAULT_OUTPUTS = LOG_OUTPUTS.file | LOG_OUTPUTS.console;
const MAX_SWITCHES = 1000;

/** Says where each pair of category and type goes: by the level, then the rules, then switches thrown at run time. */
export class Switchboard {
  readonly #level: LogType;
  readonly #routes = new Map<string, Route>();
  #switches: { category: string; type: string; enabled: boolean }[] = [];
  #rules: LogRules;

  constructor(level: LogType, rules: LogRules) {
    this.#level = level;
    this.#rules = checked(rules);
  }

  get rules(): LogRules {
    return this.#rules;
  }

  set rules(rules: LogRules) {
    this.#rules = checked(rules);
    this.#routes.clear();
  }

  throwSwitch(typedCategory: string, typedType: string, enabled: boolean): void {
    const [category, type] = [typedCategory.toUpperCase(), typedType.toLowerCase()];
    if (type !== ANY) kindOf(this.#rules, type);
    this.#switches = [...this.#switches, { category, type, enabled }].slice(-MAX_SWITCHES);
    this.#routes.clear();
  }

  routeOf(category: string, type: string): Route {
    const key = `${category} ${type}`;
    const route = this.#routes.get(key) ?? this.#resolve(category, type);
    this.#routes.set(key, route);
    return route;
  }

  #resolve(category: string, type: string): Route {
    const rules = this.#rules;
    const kind = kindOf(rules, type);
    const own = Object.keys(rules.categories).find((name) => name.toUpperCase() === category) ?? category;
    const layers = [ANY, own].flatMap((name) => [rules.categories[name]?.[ANY], rules.categories[name]?.[type]]);
    const thrown = this.#switches.findLast(
      (entry) => [ANY, category].includes(entry.category) && [ANY, type].includes(entry.type),
    );
    const defaults = { enabled: kind.rank >= LOG_TYPES[this.#level].rank, color: kind.color, outputs: DEFAULT_OUTPUTS };
    const { enabled, color, outputs }: typeof defaults = Object.assign(defaults, ...layers, thrown);
    const takes = (name: OutputName) =>
      (outputs & LOG_OUTPUTS[name]) !== 0 &&
      kind.rank >= kindOf(rules, rules[name].lowest).rank &&
      // A line sent to a client is a packet, which would be logged in turn.
      !(name === "clients" && type === "packet");
    return { ...kind, color, outputs: enabled ? (Object.keys(LOG_OUTPUTS) as OutputName[]).filter(takes) : [] };
  }
}

function kindOf({ types }: LogRules, type: string): Kind {
  const kinds = new Map<string, Kind>(Object.entries({ ...LOG_TYPES, ...types }));
  const kind = kinds.get(type);
  if (!kind) throw new UserError(`there is no log type "${type}", only ${[...kinds.keys()].join(", ")}`);
  return kind;
}

function checked(rules: LogRules): LogRules {
  const switched = Object.values(rules.categories).flatMap((types) =>
    Object.keys(types).filter((type) => type !== ANY),
  );
  for (const type of [rules.file.lowest, rules.console.lowest, rules.clients.lowest, ...switched]) kindOf(rules, type);
  return rules;
}
