import { UserError } from "@shardwright/schema/user-error";
import { Command } from "commander";
import { description, version } from "../../../package.json";
import { commands } from "./commands/index.ts";

const program = new Command("shardwright")
  .description(description)
  .version(version)
  .addHelpText("after", "\nExample:\n  shardwright serve --data ./data");
for (const command of commands) program.addCommand(command());

try {
  await program.parseAsync();
} catch (error) {
  // By name, since an error that crossed from a worker has lost its class.
  const isUsers = error instanceof Error && error.name === UserError.name;
  console.error(isUsers ? `error: ${error.message}` : error);
  process.exit(1);
}
