/** What a script holds in place of a thing in the game: ids only, so it can outlive the thing. */
export class Handle {
  constructor(
    readonly kind: string,
    readonly id: number,
    /** For things that belong to something else, such as a character's item. */
    readonly owner = 0,
  ) {}
}

export type Scalar = undefined | boolean | number | string | Handle;

/** All that crosses between Lua and the game. */
export type Value = Scalar | readonly Value[] | { readonly [key: string]: Value };
