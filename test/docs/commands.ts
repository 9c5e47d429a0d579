import { writeFileSync } from "node:fs";
import { createScripting } from "@shardwright/scripting";
import { clustered } from "@shardwright/systems/cluster/index";
import { usageOf } from "@shardwright/systems/core/arguments";
import { schedule } from "@shardwright/systems/schedule";
import { code, table } from "../support/markdown.ts";

const commands = clustered(schedule((await createScripting()).features))
  .flatMap((feature) => feature.commands ?? [])
  .sort((a, b) => (a.name < b.name ? -1 : 1));

function describe({ summary, aliases }) {
  return aliases.length > 0 ? `${summary} Also ${aliases.map((alias) => code(`/${alias}`)).join(", ")}.` : summary;
}

const forPlayers = commands
  .filter(({ status }) => status === 0)
  .map((command) => [code(usageOf(command)), describe(command)]);
const forStaff = commands
  .filter(({ status }) => status > 0)
  .map((command) => [
    code(usageOf(command)),
    `${command.status}`,
    command.runsFromConsole ? "yes" : "",
    describe(command),
  ]);

writeFileSync(
  "docs/commands.md",
  `# Commands

Every slash command. \`npm run docs\` generates this page from the command table, and \`/help\` shows the same in the game.

An argument in \`<>\` is needed, and one in \`[]\` may be left out. Names match in any letter case; put one that holds a space in double quotes. A refused command names the cause and changes nothing.

## For players

${table(["Command", "What it does"], forPlayers)}

## For staff

A designer has admin status 100 and an admin 200. A pack's [\`commands\`](pack-reference.md#commands) can change what a command needs. Each use is logged with who typed it. \`/cluster\` is there only in a [cluster](cluster.md).

${table(["Command", "Status", "From the console", "What it does"], forStaff)}
`,
);
