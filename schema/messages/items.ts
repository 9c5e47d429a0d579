export type ItemsRequest = never;

export type ItemsMessage = never;
