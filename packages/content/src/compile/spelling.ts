import { distance } from "fastest-levenshtein";

const squeeze = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, "");

/** The known word that this one is, but for letter case, spaces, `_` and `-`. */
export function respell<Word extends string>(word: string, known: Iterable<Word>): Word | undefined {
  const wanted = squeeze(word);
  for (const candidate of known) if (squeeze(candidate) === wanted) return candidate;
  return undefined;
}

/** The known word that is most like this one, if any is alike. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  const wanted = word.slice(0, 100).toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, wanted.length / 2) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - wanted.length) >= least || candidate === "") continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

export const quote = (value: unknown): string => {
  const text = JSON.stringify(value) ?? "nothing";
  return text.length > 80 ? `${text.slice(0, 77)}...` : text;
};

export const didYouMean = (word: string | undefined): string => (word ? `; did you mean ${quote(word)}?` : "");
