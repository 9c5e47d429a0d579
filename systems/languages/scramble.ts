const VOWELS = "aeiouy";
const CONSONANTS = "bcdfghjklmnpqrstvwxz";

function mix(state: number, value: number): number {
  const product = Math.imul(state ^ value, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) >>> 0;
}

/**
 * Replaces letters and keeps all else (LA-8). A word's letters depend on the whole word and on `key`, so the same word
 * always sounds the same, and no table of letters undoes it. More comprehension only ever reveals further letters.
 */
export function scramble(text: string, key: number, comprehension = 0): string {
  return text.replace(/\p{L}+/gu, (word) => {
    let state = mix(key, word.length);
    for (const letter of word.toLowerCase()) state = mix(state, letter.charCodeAt(0));
    let heard = "";
    for (const letter of word) {
      state = mix(state, 1);
      heard += (state >>> 16) / 0x10000 < comprehension ? letter : otherLetter(letter, state & 0xffff);
    }
    return heard;
  });
}

function otherLetter(letter: string, roll: number): string {
  const lower = letter.toLowerCase();
  const family = VOWELS.includes(lower) ? VOWELS : CONSONANTS;
  const other = family.charAt((family.indexOf(lower) + 1 + (roll % (family.length - 1))) % family.length);
  return letter === lower ? other : other.toUpperCase();
}

export const keyOf = (salt: number, language: number): number => mix(mix(salt, language), salt);
