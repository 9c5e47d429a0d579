export type EffectsRequest = never;

export type EffectsMessage = never;
