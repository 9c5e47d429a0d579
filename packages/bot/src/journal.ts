import type { Codec, Decoded, OpcodeName } from "@shardwright/codec";
import {
  questComplete,
  questJournalReply,
  questJournalUpdate,
  questRewardPack,
} from "@shardwright/schema/layouts/quests";
import { readEmbeddedItem, readWithItems } from "./embedded-items.ts";

const COMPLETED_STATUS = 4;
const OPCODES: readonly OpcodeName[] = [questJournalUpdate, questJournalReply, questComplete, questRewardPack].map(
  ({ opcode }) => opcode,
);

export interface JournalQuest {
  id: number;
  name: string;
  level: number;
  isCompleted: boolean;
  /** The last that the server sent. */
  details?: Decoded<typeof questJournalReply> | undefined;
}

export interface Reward {
  title: string;
  coin: number;
  items: { id: number; name: string }[];
  choices: { id: number; name: string }[];
}

/** The quest journal and the reward window, as the client would show them. */
export class Journal {
  /** The window that was opened last. Whoever takes the reward clears it. */
  reward: Reward | undefined;
  readonly #codec: Codec;
  readonly #quests = new Map<number, JournalQuest>();

  constructor(codec: Codec) {
    this.#codec = codec;
  }

  static takes = (name: OpcodeName): boolean => OPCODES.includes(name);

  get quests(): JournalQuest[] {
    return [...this.#quests.values()];
  }

  /** The first with this in its name; one in progress before one that is completed. */
  find(part: string): JournalQuest | undefined {
    const named = this.quests.filter(({ name }) => name.toLowerCase().includes(part.toLowerCase()));
    return named.find(({ isCompleted }) => !isCompleted) ?? named[0];
  }

  apply(name: OpcodeName, body: Buffer): void {
    const codec = this.#codec;
    if (name === questJournalUpdate.opcode) this.#list(codec.read(questJournalUpdate, body));
    else if (name === questComplete.opcode) {
      const window = readWithItems(codec, questComplete, body);
      this.#offer(`${window.title} ${window.name}`, window);
    } else if (name === questRewardPack.opcode) {
      const { rewardData } = readWithItems(codec, questRewardPack, body);
      this.#offer(rewardData.reward, rewardData);
    } else {
      const details = readWithItems(codec, questJournalReply, body);
      const quest = this.#quests.get(details.questId);
      if (quest) quest.details = details;
    }
  }

  #list({ questsList }: Decoded<typeof questJournalUpdate>): void {
    for (const { questId: id, name, level, active, turnedIn, displayStatus } of questsList) {
      const isCompleted = turnedIn !== 0 || (displayStatus & COMPLETED_STATUS) !== 0;
      if (active) this.#quests.set(id, { ...this.#quests.get(id), id, name, level, isCompleted });
      else this.#quests.delete(id);
    }
  }

  #offer(title: string, window: Pick<Decoded<typeof questComplete>, "maxCoin" | "rewardsList" | "selectRewardsList">) {
    const named = (id: number, bytes: Buffer) => ({ id, name: readEmbeddedItem(this.#codec, bytes).name });
    this.reward = {
      title,
      coin: window.maxCoin,
      items: window.rewardsList.map(({ rewardId, item }) => named(rewardId, item)),
      choices: window.selectRewardsList.map(({ selectRewardId, selectItem }) => named(selectRewardId, selectItem)),
    };
  }
}
