import { createInterface } from "node:readline";
import { UserError } from "@shardwright/schema/user-error";

/** Asks twice at a terminal, without showing what is typed. From a pipe, takes the first line. */
export async function askPassword(): Promise<string> {
  const isTerminal = process.stdin.isTTY === true;
  const reader = createInterface({ input: process.stdin, terminal: isTerminal, historySize: 0 });
  const lines = reader[Symbol.asyncIterator]();
  async function ask(prompt: string): Promise<string> {
    if (isTerminal) process.stderr.write(prompt);
    const { value, done } = await lines.next();
    if (isTerminal) process.stderr.write("\n");
    if (done) throw new UserError("No password was given. Type it, pipe it in, or use --password.");
    return value;
  }
  try {
    const password = await ask("Password: ");
    if (isTerminal && password !== (await ask("Again: "))) throw new UserError("The two passwords differ.");
    return password;
  } finally {
    reader.close();
  }
}
