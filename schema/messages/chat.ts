export type ChatRequest = never;

export type ChatMessage =
  /** `known` leaves out Common, which everyone has. */
  | { type: "languages"; known: readonly number[]; speaking: number }
  | { type: "availableChannels"; names: readonly string[] }
  /** `zone` is where a friend is, if online. */
  | { type: "relationships"; list: "friends" | "ignored"; people: readonly { name: string; zone?: string }[] };
