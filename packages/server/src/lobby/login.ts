import { type Config, ROLES } from "@shardwright/schema/config";
import type { LoginRefusal } from "@shardwright/schema/lobby";
import type { Logger } from "@shardwright/schema/log";
import { type Account, createAccount, findAccount, setPassword } from "@shardwright/schema/services/accounts";
import type { Store } from "@shardwright/store";
import { credentialsFault } from "./credentials.ts";
import { isWrapped, type Passwords } from "./passwords.ts";
import { createThrottle } from "./throttle.ts";

const FREE_FAILURES_PER_ACCOUNT = 5;
/** More, since a household or a LAN party shares one address. */
const FREE_FAILURES_PER_ADDRESS = 20;

export type LoginAnswer = { accountId: number; status: number } | { refusal: LoginRefusal };

interface LoginOptions {
  call: Store["call"];
  rules: Config["accounts"];
  passwords: Passwords;
  log: Logger;
  now(): number;
}

export function createLogin({ call, rules, passwords, log, now }: LoginOptions) {
  const byAccount = createThrottle(FREE_FAILURES_PER_ACCOUNT, now);
  const byAddress = createThrottle(FREE_FAILURES_PER_ADDRESS, now);

  async function accountFor(name: string, password: string, mayCreate: boolean): Promise<Account | undefined> {
    if (credentialsFault(name, password)) return undefined;
    let account = await call(findAccount, { name });
    if (!account) {
      // Hashed in any case, so that the time taken does not tell which accounts exist.
      const passwordHash = await passwords.hash(password);
      if (!mayCreate) return undefined;
      const created = await call(createAccount, { name, passwordHash, status: ROLES[rules.defaultRole] });
      if (created) {
        log.info(`Created the account ${name}, with the role ${rules.defaultRole}.`);
        return created;
      }
      account = await call(findAccount, { name }); // Somebody else made it meanwhile.
    }
    if (!account || !(await passwords.verify(password, account.passwordHash))) return undefined;
    if (isWrapped(account.passwordHash)) {
      await call(setPassword, { name, passwordHash: await passwords.hash(password), replacing: account.passwordHash });
    }
    return account;
  }

  return async (name: string, password: string, address: string, mayCreate: boolean): Promise<LoginAnswer> => {
    const key = name.toLowerCase().slice(0, 100);
    const isBlocked = () => byAccount.blocks(key) || byAddress.blocks(address);
    if (isBlocked()) return { refusal: "throttled" };
    const account = await accountFor(name, password, mayCreate);
    // Asked again, so that guesses sent all at once learn no more than guesses sent in turn.
    if (isBlocked()) return { refusal: "throttled" };
    if (!account) {
      byAccount.fail(key);
      byAddress.fail(address);
      log.info(`Refused a login from ${address}: wrong name or password.`);
      return { refusal: "wrongPassword" };
    }
    byAccount.forgive(key);
    return account.banned ? { refusal: "banned" } : { accountId: account.id, status: account.status };
  };
}
