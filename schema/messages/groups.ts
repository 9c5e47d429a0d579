export type GroupsRequest = never;

export type GroupsMessage = never;
