export type DialogueRequest = never;

export type DialogueMessage = never;
