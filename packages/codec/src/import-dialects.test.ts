import { expect, test } from "vitest";
import { createCodecs, importDialects } from "./index.ts";

const greeting = {
  name: "greeting",
  struct: "WS_Greeting",
  opcode: "OP_Hello",
  versions: { 10: { spawnId: "u8", wordList: { count: "spawnId", list: { word: "str8" } } } },
};
const xml = `<EQ2Emulator>
  <Struct Name="WS_Greeting" ClientVersion="10"><Data ElementName="spawn_id" Type="int8" /></Struct>
  <Struct Name="WS_Greeting" ClientVersion="25">
    <Data ElementName="unknown" Type="int16" Size = "2" /> <!-- <Data ElementName="gone" Type="int8" /> -->
    <Data ElementName="spawn_id" Type="int16" OversizedValue="255" />
    <Data ElementName="num_words" Type="int8" IfVariableSet="spawn_id" />
    <Data ElementName="word_array" Type="Array" ArraySizeVariable="num_words">
      <Data ElementName="word" Type="EQ2_16Bit_String" />
    </Data>
  </Struct>
</EQ2Emulator>`;
const opcodes = [
  [1, 9, 5],
  [10, 19, 6],
  [20, 29, 7],
].map(([first, last, opcode]) => ({ first, last, opcode, name: "OP_Hello" }));
const importFrom = (text) =>
  importDialects({ files: [{ name: "World.xml", text }], opcodes, layouts: [greeting], builtIn: [10] });

test("an operator's structs and opcodes become further versions, with fields under our names", async () => {
  const codecFor = createCodecs(JSON.parse(JSON.stringify(await importFrom(xml))));
  const encode = (version) => {
    const { opcode, body } = codecFor(version).encode(greeting, { spawnId: 1, wordList: [{ word: "a" }] });
    return [opcode, body.toString("hex")];
  };
  expect(encode(15)).toEqual([6, "010161"]);
  expect(encode(25)).toEqual([7, "000000000101010061"]);
  expect([codecFor(9), codecFor(30)]).toEqual([undefined, undefined]);
});

test("a struct that cannot be converted is named", async () => {
  await expect(importFrom(xml.replace("EQ2_16Bit_String", "blob"))).rejects.toThrow(
    "WS_Greeting has a field of the unknown type blob",
  );
  const loop = xml.replace('Type="EQ2_16Bit_String"', 'Substruct="WS_Greeting"');
  await expect(importFrom(loop)).rejects.toThrow("WS_Greeting contains itself");
});
