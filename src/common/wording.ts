import { distance } from 'fastest-levenshtein';

/** A user's text inside a message: on one line, and short. */
export function quote(text: string): string {
  const shown = text.slice(0, 61).replace(/[\s\p{Cc}]+/gu, ' ');
  return `“${text.length > 60 ? `${shown.slice(0, 60)}…` : shown}”`;
}

export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 40) return undefined;
  const letters = (text: string): string => [...text].sort().join('');
  let best: string | undefined;
  let least = Math.max(1, Math.floor(word.length / 3)) + 0.5;
  for (const candidate of candidates) {
    // Swapped letters are the commonest slip, and count as one.
    const edits =
      candidate.length === word.length && letters(candidate) === letters(word)
        ? 0.9
        : distance(word, candidate);
    const cost = edits + (candidate[0] === word[0] ? 0 : 0.25);
    if (cost < least && edits < word.length) [best, least] = [candidate, cost];
  }
  return best;
}

/** Folds letter case, and look-alikes such as the two mus. */
export const foldCase = (text: string): string =>
  (/^[ -~]*$/.test(text) ? text : text.normalize('NFKC')).toLowerCase();
