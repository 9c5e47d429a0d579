import type { SpawnId } from "../spawn.ts";

export interface VoiceOver {
  file: string;
  key1: number;
  key2: number;
}

export type DialogueRequest =
  { type: "dialogueChoice"; dialogueId: number; choice: number } | { type: "dialogueDismissed"; dialogueId: number };

export type DialogueMessage =
  | {
      type: "dialogue";
      dialogueId: number;
      /** Whose speech bubble holds the text. 0 shows it in a window. */
      speaker: SpawnId;
      text: string;
      choices: readonly string[];
      closable: boolean;
      voice?: VoiceOver | undefined;
      language?: number | undefined;
    }
  | { type: "dialogueClosed"; dialogueId: number }
  /** A window with two buttons, each of which runs a slash command. Typed text is added to the accepting one. */
  | {
      type: "prompt";
      text: string;
      accept: { label: string; command: string };
      cancel: { label: string; command: string };
      /** Shows a text box that takes this many characters. */
      maxLength?: number;
      seconds?: number;
    };
