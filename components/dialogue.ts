import type { SpawnId } from "@shardwright/schema/spawn";
import { table } from "./table.ts";

export interface Dialogue {
  readonly id: number;
  /** The spawn that the character must stay near; 0 for none. */
  readonly partner: SpawnId;
  readonly choices: readonly { chosen?: (() => void) | undefined }[];
  readonly input?: { maxLength: number; answered(text: string): void };
  readonly cleanUp: (() => void) | undefined;
}

export const createDialogueComponents = () => ({ Dialogue: table<Dialogue>() });

export const createDialogueResources = () => ({ dialogues: { lastId: 0 } });
