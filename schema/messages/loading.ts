/** What a client reports having loaded, in order. Clients after 561 skip `interface`. */
export type LoadingStep = "zone" | "entities" | "interface" | "ready";

export type LoadingRequest = { type: "loaded"; step: LoadingStep };

export type LoadingMessage = never;
