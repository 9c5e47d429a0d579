export type CharacterRequest = never;

export type CharacterMessage = never;
