export type AbilitiesRequest = never;

export type AbilitiesMessage = never;
