/** Names work that the tick asks of the outside. The answer arrives as an input of a later tick. Both sides are plain JSON. */
export interface Service<Request, Answer> {
  readonly name: string;
  /** Never set: it carries the types. */
  readonly shape?: (request: Request) => Answer;
}

export const defineService = <Request, Answer>(name: string): Service<Request, Answer> => ({ name });

/** Names something that happens: inside the tick, or outside it and passed in as plain JSON. */
export interface Topic<Payload> {
  readonly name: string;
  /** Never set: it carries the type. */
  readonly shape?: (payload: Payload) => Payload;
}

export const defineTopic = <Payload>(name: string): Topic<Payload> => ({ name });
