export type ObjectsRequest = never;

export type ObjectsMessage = never;
