export type CombatRequest = never;

export type CombatMessage = never;
