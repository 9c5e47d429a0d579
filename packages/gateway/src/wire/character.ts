import type { Codec } from "@shardwright/codec";
import { skillMap, titleUpdate, updateRecipeBook } from "@shardwright/schema/layouts/loading";
import { levelChanged } from "@shardwright/schema/layouts/sheet";
import { updateSkillBook } from "@shardwright/schema/layouts/skills";
import { quickBarInit, quickBarUpdateRequest } from "@shardwright/schema/layouts/spells";
import { type Baseline, isClassic, packCounted } from "./blocks.ts";
import { defineWire } from "./define.ts";
import { showSheet, showVitals } from "./sheet.ts";

const EMPTY_BUTTON = 0xffffffff;
const GENERAL_SKILLS = 12;
const LANGUAGE_SKILLS = 13;

const createSkillBook = (): Baseline => ({});

/** The packs skip group 14, and a classic client lacks group 11 as well. */
function skillGroup(codec: Codec, group: number): number {
  return group - Number(group > LANGUAGE_SKILLS) - Number(isClassic(codec) && group >= GENERAL_SKILLS);
}

export const characterWire = defineWire({
  encode: {
    levelChanged: ({ from, to, isTradeskill }, codec) =>
      codec.encode(levelChanged, { oldLevel: from, newLevel: to, type: isTradeskill }),
    skillNames: ({ skills }, codec) =>
      codec.encode(skillMap, { skillList: skills.map((skill) => ({ skillId: skill.id, ...skill })) }),
    quickbar: ({ buttons }, codec) =>
      codec.encode(quickBarInit, {
        abilityList: buttons.map(({ bar, slot, kind, id, tier, icon, backdrop, text }) => ({
          ...{ slot, id, icon, text },
          hotbar: bar,
          type: kind,
          iconType: backdrop,
          uniqueId: tier,
        })),
      }),
    titles: ({ titles }, codec) =>
      codec.encode(titleUpdate, {
        titlesList: titles.map(({ text, isPrefix }) => ({ title: text, prefix: isPrefix })),
        currentPrefix: titles.findIndex(({ shown, isPrefix }) => shown && isPrefix),
        currentSuffix: titles.findIndex(({ shown, isPrefix }) => shown && !isPrefix),
      }),
    recipeBook: (_, codec) => codec.encode(updateRecipeBook, {}),
  },
  encodeEach: {
    sheet: ({ sheet }, client) => void showSheet(client, sheet),
    vitals: ({ health, power }, client) => void showVitals(client, health, power),
    skillBook({ skills }, client) {
      const { codec } = client;
      const skillList = skills.map(({ id, value, max, group, display }) => ({
        skillId: id,
        type: skillGroup(codec, group),
        currentVal: value,
        baseVal: value,
        ...(group === LANGUAGE_SKILLS
          ? { maxVal: 1, displayMaxval: 1, languageUnknown: id }
          : { maxVal: max, displayMinval: display, displayMaxval: display }),
      }));
      const body = packCounted(client.state(createSkillBook), codec.write(updateSkillBook, { skillList }));
      return body && codec.packet("OP_UpdateSkillBookMsg", body);
    },
  },
  decode: {
    OP_QuickbarUpdateMsg(body, { codec }) {
      const { hotbarNumber: bar, hotkeySlot: slot, type: kind, ...rest } = codec.read(quickBarUpdateRequest, body);
      if (kind === EMPTY_BUTTON) return { type: "clearButton", bar, slot };
      const { id, uniqueId: tier, icon, icontype: backdrop, text } = rest;
      return { type: "setButton", button: { bar, slot, kind, id, tier, icon, backdrop, text } };
    },
  },
});
