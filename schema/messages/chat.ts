export type ChatRequest = never;

export type ChatMessage = never;
