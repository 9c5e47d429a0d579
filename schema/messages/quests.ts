export type QuestsRequest = never;

export type QuestsMessage = { type: "journal"; characterName: string };
