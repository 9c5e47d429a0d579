import type { Codec, Packet } from "@shardwright/codec";
import { finishCastSpell, hearCastSpell, interrupt, startCastSpell } from "@shardwright/schema/layouts/combat";
import { examineInfoRequestMsg } from "@shardwright/schema/layouts/inventory";
import * as layouts from "@shardwright/schema/layouts/spells";
import type { AbilitiesRequest, BookEntry, EffectIcon } from "@shardwright/schema/messages/abilities";
import type { MessageOf } from "@shardwright/schema/messages/index";
import { type Baseline, isClassic, packChanges } from "./blocks.ts";
import { type Client, defineWire } from "./define.ts";
import { patchSheet } from "./sheet.ts";

const NONE = 0xffffffff;
const NO_ICON = 0xffff;
const PAGES = { spell: 0, art: 1, ability: 2, tradeskill: 3 };
const TARGETS = { self: 0, enemy: 1, friend: 1, group: 2 };
const STATUS = { waiting: 0xa9, ready: 0xeb };
const EXAMINED = { ability: 3, effect: 4 };
/** The book starts with a u16 count and a u32 for the packed length. */
const BOOK_HEADER = 6;
/** Where a later client's examine packet starts the part that it wants twice. */
const REPEATED_FROM = { ability: 21, effect: 7 };
const UNLIMITED = 0xffff;
const ROWS = { effects: 45, maintained: 30 };

/** The harvesting and tracking icons of later clients, as classic ones number them. */
const CLASSIC_ICONS: Record<number, number> = { 772: 231, 773: 33, 774: 56, 775: 55, 776: 46, 777: 125, 778: 167 };
const iconFor = (codec: Codec, icon: number) => (isClassic(codec) ? (CLASSIC_ICONS[icon] ?? icon) : icon) & NO_ICON;

const createBook = (): Baseline & { slots?: string } => ({});

function encodeBook(entries: readonly BookEntry[], client: Client): Packet[] {
  const { codec } = client;
  const book = client.state(createBook);
  const written = codec.write(layouts.updateSpellBook, {
    spellList: entries.map(({ id, tier, kind, icon, backdrop, recastSeconds, readyInMs }) => ({
      spellId: id,
      // The client hands this back when it asks for details, and turns the icon's bits over again.
      uniqueId: ~tier,
      icon: isClassic(codec) ? ~iconFor(codec, icon) : ~icon & NO_ICON,
      iconType: backdrop & NO_ICON,
      icon2: NO_ICON,
      type: PAGES[kind],
      charges: 255,
      recastTime: Math.round(recastSeconds * 10),
      recastAvailable: readyInMs > 0 ? (client.hub.clockMs() + readyInMs) >>> 0 : 0,
      status: readyInMs > 0 ? STATUS.waiting : STATUS.ready,
    })),
  });
  const block = written.subarray(BOOK_HEADER);
  // A loading client waits for the book even if it has not changed.
  const changes = packChanges(book, block) ?? packChanges({}, Buffer.alloc(block.length));
  const packets = [
    codec.packet("OP_UpdateSpellBookMsg", Buffer.concat([written.subarray(0, 2), changes ?? Buffer.alloc(4)])),
  ];
  const spellList = entries.map(({ id, slot }) => ({ spellId: id, slotId: slot }));
  const slots = JSON.stringify(spellList);
  if (entries.length > 0 && slots !== book.slots) packets.push(codec.encode(layouts.spellSlotMapping, { spellList }));
  book.slots = slots;
  return packets;
}

function encodeDetails(
  { as, show, ability, tier, powerCost, lines }: MessageOf<"abilityDetails">,
  codec: Codec,
): Packet {
  const { id, name, description, durationSeconds } = ability;
  const face = { id, name, description, icon: iconFor(codec, ability.icon), icontype: ability.backdrop & NO_ICON };
  const classic = isClassic(codec);
  if (classic && as === "effect") {
    return codec.encode(layouts.examineEffectInfo, { infoHeader: { showName: show, packettype: 1 }, spellInfo: face });
  }
  const effectList = lines.map((effect) => ({ effect, percentage: 100 }));
  if (as === "effect") {
    const body = codec.write(layouts.examineSpecialSpellInfo, {
      infoHeader: { showPopup: 1, packettype: 0x51fe, packetsubtype: 0x81 },
      spellInfo: { ...face, tier, effectList, usesRemaining: UNLIMITED, damageRemaining: UNLIMITED },
    });
    return codec.command("OP_EqExamineInfoCmd", body, body.subarray(REPEATED_FROM.effect));
  }
  const body = codec.write(layouts.examineSpellInfo, {
    infoHeader: {
      showName: show,
      showPopup: !show,
      packettype: classic ? EXAMINED.ability : 0x51fe,
      packetsubtype: 0x83,
    },
    spellInfo: {
      ...face,
      ...(classic ? { version: 0x10, subVersion: 0x0f } : { version: 3, subVersion: 4890 }),
      ...{ icon2: NO_ICON, classSkill: NONE, masterySkill: NONE, spellTextColor: 3, unknown9: 20 },
      type: PAGES[ability.kind],
      tier,
      displaySpellTier: 1,
      levelList: ability.classes.map(({ class: adventureClass, level }) => ({
        adventureClass,
        tradeskillClass: 255,
        spellLevel: level * 10,
      })),
      powerReq: powerCost,
      castTime: Math.round(ability.castSeconds * (classic ? 10 : 100)),
      recovery: Math.round(ability.recoverySeconds * (classic ? 10 : 100)),
      recast: ability.recastSeconds,
      radius: ability.radius,
      range: ability.range,
      duration1: Math.round(durationSeconds * 10),
      duration2: Math.round(durationSeconds * 10),
      durationFlag: ability.toggle,
      target: TARGETS[ability.target],
      friendlySpell: ability.target !== "enemy",
      groupSpell: ability.target === "group",
      effectList,
    },
  });
  return codec.command("OP_EqExamineInfoCmd", body, body.subarray(classic ? body.length : REPEATED_FROM.ability));
}

function showIcons({ borne, maintained }: MessageOf<"effectIcons">, client: Client): undefined {
  const { codec } = client;
  const rowOf = ({ id, icon, backdrop, seconds, endsInMs }: EffectIcon) => ({
    spellId: id,
    icon: iconFor(codec, icon),
    iconType: backdrop & NO_ICON,
    totalTime: seconds,
    expireTimestamp: seconds > 0 ? (client.hub.clockMs() + endsInMs) >>> 0 : 0,
  });
  const filled = <Row>(count: number, rows: Row[]) =>
    Array.from({ length: count }, (_, at) => rows[at] ?? { spellId: NONE, icon: NO_ICON, unknown3: 1 });
  const effectRows = (icons: readonly EffectIcon[]) =>
    filled(
      ROWS.effects,
      icons.map((icon) => ({ ...rowOf(icon), cancellable: !icon.hostile })),
    );
  patchSheet(client, {
    spellEffects: effectRows(borne.filter(({ hostile }) => !hostile || isClassic(codec))),
    detrimentalSpellEffects: effectRows(borne.filter(({ hostile }) => hostile)),
    maintainedEffects: filled(
      ROWS.maintained,
      maintained.map((icon, slotPos) => ({
        ...rowOf(icon),
        name: icon.name,
        target: icon.target,
        slotPos,
        unknown3: 1,
      })),
    ),
  });
}

function decodeExamine(body: Buffer, { codec }: Client): AbilitiesRequest | undefined {
  if (body[0] === EXAMINED.effect) {
    const { id, partialInfo } = codec.read(layouts.examineSpellEffectRequest, body);
    return { type: "examineAbility", id, as: "effect", show: isClassic(codec) && !partialInfo };
  }
  if (body[0] !== EXAMINED.ability) return undefined;
  const { id, display } = codec.read(examineInfoRequestMsg, body);
  return { type: "examineAbility", id, as: "ability", show: Boolean(display) };
}

export const abilitiesWire = defineWire({
  encode: {
    abilityDetails: encodeDetails,
    abilityLearned: ({ ability: { id, name, kind, icon, backdrop }, tier }, codec) =>
      codec.encode(layouts.spellGained, {
        ...{ spellType: PAGES[kind], spellId: id, uniqueId: ~tier, spellName: name, tier, displaySpellTier: 1 },
        ...{ icon: iconFor(codec, icon), iconType: backdrop & NO_ICON, unknown3: 1, unknown5: NONE },
      }),
    castBar: ({ name, seconds }, codec) => codec.encode(startCastSpell, { castTime: seconds, spellName: name }),
    castBarEnded: ({ name }, codec) => codec.encode(finishCastSpell, { spellName: name }),
    castSeen: ({ caster, targets, id, visual, seconds }, codec) =>
      codec.encode(hearCastSpell, {
        ...{ spawnId: caster, spellId: id, spellVisual: visual, castTime: seconds, spellLevel: 1, spellTier: 1 },
        targetList: targets.map((target) => ({ target })),
      }),
    castInterrupted: ({ caster, targets, id }, codec) =>
      codec.encode(interrupt, { spawnId: caster, spellId: id, targetList: targets.map((targetId) => ({ targetId })) }),
  },
  encodeEach: { abilityBook: ({ entries }, client) => encodeBook(entries, client), effectIcons: showIcons },
  decode: {
    OP_ExamineInfoRequestMsg: decodeExamine,
    OP_KnowledgeWindowSlotMappingMsg: (body, { codec }) => ({
      type: "arrangeBook",
      slots: codec
        .read(layouts.spellSlotMapping, body)
        .spellList.map(({ spellId, slotId }) => ({ id: spellId, slot: slotId })),
    }),
  },
});
