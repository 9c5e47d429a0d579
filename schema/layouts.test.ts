import { readdirSync, readFileSync } from "node:fs";
import { CodecError, createCodecs, importDialects } from "@shardwright/codec";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as byName from "./layouts/index.ts";
import { clientVersions, dialects } from "./opcodes.ts";
import { hasShared, readRecording, shared } from "./testing/recordings.ts";

const layouts = Object.values(byName);
const codecFor = createCodecs(dialects);
/** For a longer search: FUZZ_RUNS=100000 FUZZ_SEED=7. */
const fuzz = { numRuns: Number(process.env.FUZZ_RUNS ?? 60), seed: Number(process.env.FUZZ_SEED ?? 9) };

/** Their layouts describe what is inside the packing; the bot's tests read them. */
const PACKED = /^OP_(Update(CharacterSheet|SkillBook|SpellBook|Inventory)Msg|CharacterPet)$/;
const isOutsideItsLayout = ({ name, body }, version) =>
  PACKED.test(name) ||
  // A refused login is cut short.
  (name === "OP_LoginReplyMsg" && body[0] !== 0) ||
  // Flight paths have lists whose counts are elsewhere, and this request has a form for each kind of thing.
  name === "OP_RestartZoneMsg" ||
  (name === "OP_ExamineInfoRequestMsg" && version > 561);

function writeBack(codec, layout, body) {
  try {
    // An embedded item takes what the fields after it leave.
    const after = codec.write(layout, codec.read(layout, body)).length - body.length;
    const { values, end } = codec.readAt(layout, body, 0, (bytes, at) => bytes.length - at - after);
    const written = codec.write(layout, values);
    // Later clients get an item twice, the second time without the start of its header.
    const isTwice = layout.opcode === "OP_EqExamineInfoCmd" && end < body.length;
    return isTwice ? Buffer.concat([written, written.subarray(6)]) : written;
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
  }
}

describe.each(clientVersions)("client %i", (version) => {
  const codec = codecFor(version);
  const known = layouts.filter((layout) => codec.has(layout));

  test.skipIf(!hasShared)("every recorded packet is written back as it came (needs ../shared)", () => {
    const matched = new Set();
    const different = new Set();
    for (const message of readRecording(version)) {
      const candidates = known.filter((layout) => codec.opcodeNameOf(layout) === message.name);
      if (candidates.length === 0 || isOutsideItsLayout(message, version)) continue;
      const isSame = candidates.some((layout) => writeBack(codec, layout, message.body)?.equals(message.body));
      (isSame ? matched : different).add(message.name);
    }
    expect([...different]).toEqual([]);
    expect(matched.size).toBeGreaterThan(45);
  });

  test("any bytes are read or refused with a CodecError, and what is read can be written", () => {
    // Mostly zeros and small numbers, so that lengths often fit and reading gets deep.
    const byte = fc.oneof({ arbitrary: fc.constant(0), weight: 12 }, { arbitrary: fc.nat(3), weight: 3 }, fc.nat(255));
    let read = 0;
    const property = fc.property(fc.array(byte, { maxLength: 400, size: "max" }), (bytes) => {
      for (const layout of known) {
        let values;
        try {
          values = codec.read(layout, Buffer.from(bytes));
        } catch (error) {
          if (error instanceof CodecError) continue;
          throw error;
        }
        codec.write(layout, values);
        read++;
      }
    });
    fc.assert(property, fuzz);
    expect(read).toBeGreaterThan(known.length);
  });
});

test.skipIf(!hasShared)("EQ2Emu's structs give further versions that compile (needs ../shared)", async () => {
  const folder = new URL("eq2emu/structs/", shared);
  const files = readdirSync(folder).map((name) => ({ name, text: readFileSync(new URL(name, folder), "latin1") }));
  const rows = readFileSync(new URL("eq2emu/opcodes.tsv", shared), "utf8").trim().split("\n").slice(1);
  const opcodes = rows
    .map((row) => row.split("\t"))
    .map(([first, last, name, opcode]) => ({ first: +first, last: +last, name, opcode: +opcode }))
    .filter(({ first, last }) => first <= 1208 && 1208 <= last);
  const codec = createCodecs(await importDialects({ files, opcodes, layouts, builtIn: clientVersions }))(1208);
  for (const layout of layouts.filter((layout) => codec.has(layout))) codec.read(layout, codec.write(layout, {}));
  const { spawnInfo, hearChat } = byName;
  expect(codec.read(hearChat, codec.write(hearChat, { message: "Hail" })).message).toBe("Hail");
  expect(clientVersions.map((version) => codecFor(version).sizeOf(spawnInfo))).not.toContain(codec.sizeOf(spawnInfo));
});
