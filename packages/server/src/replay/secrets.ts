import { createHmac, randomBytes } from "node:crypto";
import { consoleCommand } from "@shardwright/schema/services/operator";
import type { TickInput } from "@shardwright/schema/tick";
import { TUNABLES } from "@shardwright/schema/tunables/index";
import type { Tunable } from "@shardwright/schema/tunables/tunable";
import { splitFirstWord } from "@shardwright/systems/core/dispatch";
import type { Rules } from "@shardwright/systems/core/rules";

const HIDDEN = "hidden";
const LONGEST_PASSWORD = 100;
const SECRET_NAMES = Object.entries<Tunable>(TUNABLES).flatMap(([name, { secret }]) =>
  secret ? name.toLowerCase() : [],
);
const namesSecret = (text: unknown) =>
  typeof text === "string" && SECRET_NAMES.some((name) => text.toLowerCase().includes(name));

/**
 * A replacer for JSON that hides passwords, their hashes, zone codes and secret tunables. The tick only ever passes
 * these on or compares two hashes, so it does the same with the stand-ins.
 */
export function secretHider(): (this: Record<string, unknown>, key: string, value: unknown) => unknown {
  const salt = randomBytes(16);
  return function hide(key, value) {
    if (key === "code" && "port" in this) return 0;
    if (typeof value !== "string" || value === "") return value;
    if (value.startsWith("$argon2")) return createHmac("sha256", salt).update(value).digest("base64url");
    const isSecretTunable = (key.includes(".") && namesSecret(key)) || (key === "value" && namesSecret(this.name));
    return key === "password" || isSecretTunable ? HIDDEN : value;
  };
}

/** A secret command's password follows its first argument. A stand-in is refused for its length if the password was. */
function hideInArguments(rules: Rules, typedName: string, rest: string): string {
  const name = typedName.replace(/^\//, "").toLowerCase();
  if (name === "tunable" && namesSecret(rest)) return `set ${HIDDEN} ${HIDDEN}`;
  const isSubcommand = rules.commands.get(`${name} ${splitFirstWord(rest)[0].toLowerCase()}`)?.secret;
  if (!isSubcommand && !rules.commands.get(name)?.secret) return rest;
  const pattern = isSubcommand
    ? /^(\s*\S+\s+(?:"[^"]*"|[^\s"]\S*)\s+)(\S.*)$/s
    : /^(\s*(?:"[^"]*"|[^\s"]\S*)\s+)(\S.*)$/s;
  return rest.replace(pattern, (_, kept: string, typed: string) => {
    const { length } = typed.trim().replace(/^"(.*)"$/, "$1");
    return `${kept}"${length === 0 || length > LONGEST_PASSWORD ? "" : HIDDEN}"`;
  });
}

export function withoutTypedSecrets(rules: Rules, input: TickInput): TickInput {
  if (input.kind === "request" && input.request.type === "command") {
    const { request } = input;
    return { ...input, request: { ...request, rest: hideInArguments(rules, request.name, request.rest) } };
  }
  if (input.kind !== "notice" || input.topic !== consoleCommand.name) return input;
  const payload = input.payload as { line: string };
  const [name, rest] = splitFirstWord(payload.line);
  return { ...input, payload: { ...payload, line: `${name} ${hideInArguments(rules, name, rest)}` } };
}
