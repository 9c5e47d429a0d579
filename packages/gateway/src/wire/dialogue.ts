import { dialogClose, dialogOpen, dialogSelect, serverDialogClose } from "@shardwright/schema/layouts/dialogue";
import { choiceWindow } from "@shardwright/schema/layouts/groups";
import { defineWire } from "./define.ts";

const NO_SPEAKER = 0xffffffff;

export const dialogueWire = defineWire({
  encode: {
    dialogue: ({ dialogueId, speaker, text, choices, closable, voice, language = 0 }, codec) =>
      codec.encode(dialogOpen, {
        ...{ text, language, conversationId: dialogueId, spawnId: speaker || NO_SPEAKER, canClose: closable },
        ...(voice && { voice: voice.file, key1: voice.key1, key2: voice.key2 }),
        responseList: choices.map((response) => ({ response })),
      }),
    dialogueClosed: ({ dialogueId }, codec) => codec.encode(serverDialogClose, { conversationId: dialogueId }),
    prompt: ({ text, accept, cancel, maxLength = 0, seconds = 0 }, codec) =>
      codec.encode(choiceWindow, {
        ...{ text, maxLength, time: seconds, textBox: maxLength > 0, textRequired: maxLength > 0 },
        ...{ acceptText: accept.label, acceptCommand: accept.command },
        ...{ cancelText: cancel.label, cancelCommand: cancel.command },
      }),
  },
  decode: {
    OP_DialogSelectMsg(body, { codec }) {
      const { conversationId, response } = codec.read(dialogSelect, body);
      return { type: "dialogueChoice", dialogueId: conversationId, choice: response };
    },
    OP_DialogCloseMsg: (body, { codec }) => ({
      type: "dialogueDismissed",
      dialogueId: codec.read(dialogClose, body).conversationId,
    }),
  },
});
