import { ROLES, type Role } from "@shardwright/schema/config";
import { changeAccount } from "@shardwright/schema/services/access";
import { createAccount, setPassword } from "@shardwright/schema/services/accounts";
import { UserError } from "@shardwright/schema/user-error";
import { Argument, type Command, Option } from "commander";
import type { SettingFlags } from "../config/load.ts";
import { credentialsFault } from "../lobby/credentials.ts";
import { askPassword } from "./ask-password.ts";
import { requireDatabase, withDatabase } from "./database.ts";
import { configFrom, newCommand, withSettings } from "./frame.ts";

type Flags = SettingFlags & { password?: string; role?: Role };

const noSuchAccount = (name: string): UserError => new UserError(`There is no account named "${name}".`);

async function hashFor(name: string, flags: Flags): Promise<string> {
  const password = flags.password ?? (await askPassword());
  const fault = credentialsFault(name, password);
  if (fault) throw new UserError(fault);
  const { createPasswords } = await import("../lobby/passwords.ts");
  return createPasswords().hash(password);
}

async function create(name: string, flags: Flags): Promise<void> {
  const config = await configFrom(flags);
  const role = flags.role ?? config.accounts.defaultRole;
  const account = { name, passwordHash: await hashFor(name, flags), status: ROLES[role] };
  const created = await withDatabase(config, (call) => call(createAccount, account));
  if (!created) throw new UserError(`There is already an account named "${name}".`);
  console.log(`Created ${name}, with the role ${role}.`);
}

async function changePassword(name: string, flags: Flags): Promise<void> {
  const config = await configFrom(flags);
  await requireDatabase(config);
  const passwordHash = await hashFor(name, flags);
  if (!(await withDatabase(config, (call) => call(setPassword, { name, passwordHash })))) throw noSuchAccount(name);
  console.log(`${name} has a new password.`);
}

async function change(name: string, to: { status?: number; banned?: boolean }, flags: Flags, done: string) {
  const config = await configFrom(flags);
  await requireDatabase(config);
  if (!(await withDatabase(config, (call) => call(changeAccount, { name, ...to })))) throw noSuchAccount(name);
  console.log(`${name} ${done}.`);
}

const action = (name: string, description: string, example: string): Command =>
  withSettings(newCommand(name, description, `account ${name} ${example}`).argument("<name>", "the account's name"));

const passwordOption = () => new Option("--password <text>", "asked for, or read from a pipe, if left out");

export const accountCommand = (): Command =>
  newCommand("account", "Manage accounts, with or without a running server", "account create ann --role admin")
    .addCommand(
      action("create", "Create an account", "ann --role admin")
        .addOption(passwordOption())
        .addOption(new Option("--role <role>", "(default: accounts.defaultRole)").choices(Object.keys(ROLES)))
        .action(create),
    )
    .addCommand(
      action("password", "Set an account's password", "ann").addOption(passwordOption()).action(changePassword),
    )
    .addCommand(
      action("role", "Set an account's role, at once", "ann designer")
        .addArgument(new Argument("<role>", "the new role").choices(Object.keys(ROLES)))
        .action((name: string, role: Role, flags: Flags) =>
          change(name, { status: ROLES[role] }, flags, `now has the role ${role}`),
        ),
    )
    .addCommand(
      action("ban", "Disconnect an account, and refuse its logins", "ann").action((name: string, flags: Flags) =>
        change(name, { banned: true }, flags, "is banned"),
      ),
    )
    .addCommand(
      action("unban", "Lift a ban", "ann").action((name: string, flags: Flags) =>
        change(name, { banned: false }, flags, "is no longer banned"),
      ),
    );
