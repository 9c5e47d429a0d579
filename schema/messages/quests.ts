export type QuestsRequest = never;

export type QuestsMessage = never;
