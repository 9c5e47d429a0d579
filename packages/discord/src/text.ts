import anyAscii from "any-ascii";

const ZERO_WIDTH_SPACE = "\u200b";
const MAX_GAME_LINE = 1000;

/** Game text as Discord shows it letter for letter: no format, link, emoji or mention. */
export const forDiscord = (text: string): string =>
  text
    .replace(/\p{Cc}/gu, " ")
    .replace(/[\\*_~`|<>#:[\]()-]/g, "\\$&")
    .replaceAll("@", `@${ZERO_WIDTH_SPACE}`);

/** Cuts escaped text into pieces of at most `limit` characters, never between a backslash and what it escapes. */
export function piecesOf(escaped: string, limit: number): string[] {
  const pieces = [""];
  for (const [unit] of escaped.matchAll(/\\.|@\u200b|./gs)) {
    const last = pieces.pop() ?? "";
    pieces.push(...(last.length + unit.length > limit ? [last, unit] : [last + unit]));
  }
  return pieces;
}

/** Discord text as one Latin-1 line. The client's item links and colours all begin with a backslash, so none is left. */
export const forGame = (text: string, limit = MAX_GAME_LINE): string =>
  text
    .normalize("NFC")
    .replace(/<a?(:\w+:)\d+>/g, "$1")
    .replace(/[^\0-\xff]/gu, (character) => (/\p{Cf}|\p{M}/u.test(character) ? "" : anyAscii(character) || "?"))
    .replaceAll("\\", "/")
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim()
    .slice(0, limit);
