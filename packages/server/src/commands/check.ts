import { describeFault } from "@shardwright/schema/content";
import type { Command } from "commander";
import { workerFile } from "../worker-file.ts";
import { counted } from "./counted.ts";
import { newCommand } from "./frame.ts";

/** An imported world has thousands, which would bury the errors. */
const WARNINGS_PER_FILE = 10;

async function listCommands(): Promise<string[]> {
  const [{ createScripting }, { schedule }, { clustered }] = await Promise.all([
    import("@shardwright/scripting"),
    import("@shardwright/systems/schedule"),
    import("@shardwright/systems/cluster/index"),
  ]);
  const features = clustered(schedule((await createScripting()).features));
  return features.flatMap(({ commands = [] }) => commands.map(({ name }) => name));
}

async function check(packs: string[], { all }: { all?: boolean }): Promise<void> {
  const [{ checkPacks }, { packFolders }] = await Promise.all([import("@shardwright/content"), import("../packs.ts")]);
  const options = { workerFile: workerFile("content"), listCommands };
  const { scripts, definitions, ...checked } = await checkPacks(packFolders(packs), options);
  const { checkScripts } = await import("@shardwright/scripting");
  const faults = checked.faults.concat(await checkScripts(scripts));
  const errors = faults.filter(({ severity }) => severity === "error");
  const warnings = faults.filter(({ severity }) => severity === "warning");
  const seen = new Map<string | undefined, number>();
  const shown = warnings.filter(({ file }) => {
    const earlier = seen.get(file) ?? 0;
    seen.set(file, earlier + 1);
    return all || earlier < WARNINGS_PER_FILE;
  });
  const lines = shown.concat(errors).map(describeFault);
  const hidden = warnings.length - shown.length;
  const summary = `${counted(definitions, "definition")}, ${counted(errors.length, "error")}, ${counted(warnings.length, "warning")}`;
  lines.push(hidden > 0 ? `${summary} (--all shows the other ${hidden.toLocaleString("en")})` : summary);
  process.stdout.write(`${lines.join("\n")}\n`);
  if (errors.length > 0) process.exitCode = 1;
}

export const checkCommand = (): Command =>
  newCommand("check", "List every fault of packs; exits with 1 on an error", "check my-pack", "check starter my-pack")
    .argument("<pack...>", "folders, in the order that they are layered; `starter` is the starter world")
    .option("--all", `list every warning, not only the first ${WARNINGS_PER_FILE} of each file`)
    .action(check);
