import { existsSync } from "node:fs";
import { type LogRules, logRules } from "@shardwright/schema/log-rules";
import { messageOf, UserError } from "@shardwright/schema/user-error";
import { readYaml } from "../config/yaml-file.ts";

/** No file means the defaults (LG-3). A fault in `use` is the file's too. */
export function withRules<Result>(path: string, use: (rules: LogRules) => Result): Result {
  const { data, error } = logRules.safeParse(existsSync(path) ? readYaml(path) : {});
  if (error)
    throw new UserError(error.issues.map((issue) => `${path}: ${issue.path.join(".")}: ${issue.message}`).join("\n"));
  try {
    return use(data);
  } catch (fault) {
    throw new UserError(`${path}: ${messageOf(fault)}`);
  }
}
