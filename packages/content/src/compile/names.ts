import type { KindName } from "@shardwright/schema/pack/index";
import type { Id } from "@shardwright/schema/pack/kind";
import { asNumber } from "@shardwright/schema/written";
import { NAME_INDEX } from "../layers/format.ts";
import { foldText } from "../layers/keys.ts";
import { Stack } from "../layers/stack.ts";
import type { Tables } from "../layers/table.ts";
import { isFields } from "./normalise.ts";
import { entriesOf, kindOf, type Source } from "./source.ts";
import { didYouMean, nearest, quote, respell } from "./spelling.ts";

/** Stands in for a name that was not found, so that the entry's other faults still show. */
export const UNRESOLVED = -1;
/** A search for the nearest name reads every name of the kind. */
const MAX_SUGGESTIONS = 100;

type Named = Map<string, { name: string; ids: Set<Id> }>;

/** Finds the id that a name stands for: in the pack that is being compiled, or else in those beneath. */
export class Names {
  readonly #source: Source;
  readonly #beneath: readonly Tables[];
  readonly #own = new Map<KindName, Named>();
  #suggestions = 0;
  /** A name has been looked up, so what is being compiled depends on entries of other kinds. */
  wasAsked = false;

  constructor(source: Source, beneath: readonly Tables[]) {
    this.#source = source;
    this.#beneath = beneath;
  }

  resolve(kind: KindName, name: string, complain: (message: string) => void): Id {
    this.wasAsked = true;
    const own = this.#ownNames(kind).get(foldText(name.trim()));
    const stack = new Stack(kind, this.#beneath);
    const ids = own ? [...own.ids] : stack.idsBy(NAME_INDEX, name.trim());
    const [only] = ids;
    if (only !== undefined && ids.length === 1) return only;
    const { noun } = kindOf(kind);
    if (only === undefined)
      complain(`no ${noun} is named ${quote(name)}${didYouMean(this.#nearest(kind, name, stack))}`);
    else complain(`more than one ${noun} is named ${quote(name)}; give an id, such as ${ids.slice(0, 5).join(" or ")}`);
    return UNRESOLVED;
  }

  #nearest(kind: KindName, name: string, stack: Stack): string | undefined {
    if (this.#suggestions++ >= MAX_SUGGESTIONS) return undefined;
    const own = this.#ownNames(kind);
    const folded = nearest(name, [...own.keys()].concat(...stack.tables.map((table) => table.names())));
    if (folded === undefined) return undefined;
    const [id] = stack.idsBy(NAME_INDEX, folded);
    return own.get(folded)?.name ?? (id === undefined ? undefined : String(stack.stored(id)?.entry.name));
  }

  #ownNames(kind: KindName): Named {
    const known = this.#own.get(kind);
    if (known) return known;
    const named: Named = new Map();
    for (const { value } of entriesOf(this.#source, kind)) {
      if (!isFields(value)) continue;
      const field = (key: string) => value[key] ?? value[respell(key, Object.keys(value)) ?? ""];
      const [id, name] = [asNumber(field(kindOf(kind).key)), field("name")];
      if (typeof id !== "number" || typeof name !== "string") continue;
      const entry = named.get(foldText(name.trim())) ?? { name, ids: new Set() };
      entry.ids.add(id);
      named.set(foldText(name.trim()), entry);
    }
    this.#own.set(kind, named);
    return named;
  }
}
