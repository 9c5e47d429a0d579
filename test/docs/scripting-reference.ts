import { writeFileSync } from "node:fs";
import { LIBRARIES, missingFunctions } from "@shardwright/scripting";
import { code, table } from "../support/markdown.ts";

const LUA_KEYWORDS = new Set(["end", "function", "repeat", "until", "local", "in", "then"]);
const parametersOf = ({ args }) =>
  Object.entries(args).map(([name, { lua, isSpread }]) => ({
    name: isSpread ? "..." : LUA_KEYWORDS.has(name) ? `${name}_` : name,
    shown: isSpread ? `${name}...` : name,
    lua,
  }));
const resultOf = ({ returns }) => (returns.lua === "nil" ? "" : `${returns.lua}${returns.isSpread ? " ..." : ""}`);
const all = LIBRARIES.flatMap(({ functions }) => Object.entries(functions));

const sections = LIBRARIES.filter(({ functions }) => Object.keys(functions).length > 0).map(({ title, functions }) => {
  const rows = Object.entries(functions).map(([name, declared]) => [
    code(
      `${name}(${parametersOf(declared)
        .map(({ shown, lua }) => `${shown}: ${lua}`)
        .join(", ")})`,
    ),
    resultOf(declared) && code(resultOf(declared)),
    declared.summary,
  ]);
  return `## ${title}\n\n${table(["Function", "Gives", "What it does"], rows)}`;
});

writeFileSync(
  "docs/scripting-reference.md",
  `# Scripting reference

The ${all.length} functions that scripts can call. \`npm run docs\` generates this page from the bindings. [Scripting](scripting.md) has the events and the limits.

A number that is left out reads as 0 and a text as empty, unless its type ends in \`?\`. Extra arguments are ignored. If a needed handle is nil or its spawn is gone, the function does nothing, and gives 0, false, empty or nil.

${sections.join("\n\n")}

## Functions of EQ2Emu's that are missing

A call to one of these ${missingFunctions().length} gives nothing, is logged once and is counted.

${missingFunctions().map(code).join(", ")}
`,
);

const types = all.flatMap(([, { args, returns }]) => [returns, ...Object.values(args)]);
const classes = new Set(types.flatMap(({ lua }) => lua.match(/(?<!")\b[A-Z]\w+/g) ?? []));
const annotations = all
  .filter(([name]) => /^[A-Z]/.test(name))
  .map(([name, declared]) => {
    const parameters = parametersOf(declared);
    const isLeftOut = (at) =>
      Object.values(declared.args)
        .slice(at)
        .every(({ isNeeded }) => !isNeeded);
    return [
      `---${declared.summary}`,
      ...parameters.map(({ name, lua }, at) => `---@param ${name}${name !== "..." && isLeftOut(at) ? "?" : ""} ${lua}`),
      ...(resultOf(declared) ? [`---@return ${resultOf(declared)}`] : []),
      `function ${name}(${parameters.map(({ name }) => name).join(", ")}) end`,
    ].join("\n");
  });
writeFileSync(
  "docs/shardwright.lua",
  `---@meta\n-- Annotations for the Lua language server. \`npm run docs\` generates this file.\n\n${[[...classes].map((name) => `---@class ${name}: userdata`).join("\n"), ...annotations].join("\n\n")}\n`,
);
