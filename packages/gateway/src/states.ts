/** Translators' own state for one owner, each made at its first use and found by the function that makes it. */
export function createStates<Owner>(owner: Owner): <State>(create: (owner: Owner) => State) => State {
  const states = new Map<unknown, unknown>();
  return <State>(create: (owner: Owner) => State) => {
    let state = states.get(create);
    if (state === undefined) {
      state = create(owner);
      states.set(create, state);
    }
    return state as State;
  };
}
