import { readText } from "@shardwright/content";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import { parse } from "yaml";

export const isMapping = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** An operator's file, in any encoding that packs may have. An empty one is an empty mapping, and a key without a value is left out. */
export function readYaml(file: string): object {
  try {
    const document: unknown = parse(readText(file), (_, value) => value ?? undefined, { prettyErrors: true }) ?? {};
    if (isMapping(document)) return document;
    throw new Error("it must hold lines of the form key: value");
  } catch (error) {
    // Only the first line: the rest quotes the file, which may hold a password.
    throw new UserError(`Cannot read the settings in ${file}: ${messageOf(error).split(/:?\n/)[0]}`);
  }
}
