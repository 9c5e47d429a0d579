import { describeFault, type Fault } from "@shardwright/schema/content";
import type { FaultReport } from "@shardwright/schema/services/content";
import { UserError } from "@shardwright/schema/user-error";

const MAX_REPORTED = 100;
const MAX_IN_MESSAGE = 10;

export const isError = (fault: Fault): boolean => fault.severity === "error";

export function reportOf(faults: readonly Fault[]): FaultReport {
  const errors = faults.filter(isError);
  const warnings = faults.filter((fault) => !isError(fault));
  return { errors: errors.length, warnings: warnings.length, faults: errors.concat(warnings).slice(0, MAX_REPORTED) };
}

export function brokenPacks({ errors, faults }: FaultReport): UserError {
  const lines = faults.filter(isError).slice(0, MAX_IN_MESSAGE).map(describeFault);
  if (errors > lines.length) lines.push(`and ${errors - lines.length} more, which \`shardwright check\` lists`);
  return new UserError(`The world cannot be loaded:\n${lines.map((line) => `  ${line}`).join("\n")}`);
}
