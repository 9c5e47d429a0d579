export type CollectionsRequest = never;

export type CollectionsMessage = never;
