const LONGEST_NAME = 64;
const LONGEST_PASSWORD = 256;

/** Says what is wrong with an account's name or password, if anything is. */
export function credentialsFault(name: string, password: string): string | undefined {
  if (name === "" || name.length > LONGEST_NAME || name !== name.trim() || /\p{C}/u.test(name)) {
    return `An account's name has 1 to ${LONGEST_NAME} printable characters, and no space at either end.`;
  }
  if (password === "" || password.length > LONGEST_PASSWORD) {
    return `A password has 1 to ${LONGEST_PASSWORD} characters.`;
  }
  return undefined;
}
