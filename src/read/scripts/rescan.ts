// While someone types, only the statements around the edit are scanned again.
import type { Language } from '../languages';
import { checkPieceCount } from '../limits';
import { countBelow } from '../../common/text';
import { LONGEST_LOOKAHEAD, scanStatements, type Statement } from './statements';

const lastScans = new WeakMap<
  Language,
  { readonly text: string; readonly statements: readonly Statement[] }
>();

/** The greatest length up to `most` for which `agree(from, to)` holds throughout, found by halving. */
function agreedLength(most: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let step = 2 ** Math.ceil(Math.log2(most + 1)); step >= 1; step /= 2) {
    if (length + step <= most && agree(length, length + step)) length += step;
  }
  return length;
}

function sharedEnds(a: string, b: string): { head: number; tail: number } {
  const most = Math.min(a.length, b.length);
  const head = agreedLength(most, (from, to) => a.slice(from, to) === b.slice(from, to));
  const fromEnd = (text: string, from: number, to: number): string =>
    text.slice(text.length - to, text.length - from);
  return {
    head,
    tail: agreedLength(most - head, (from, to) => fromEnd(a, from, to) === fromEnd(b, from, to)),
  };
}

/** The same statements as a whole scan gives. It yields its progress. */
export function* statementsOf(text: string, language: Language): Generator<number, readonly Statement[]> {
  const { text: oldText, statements: old } = lastScans.get(language) ?? { text: '', statements: [] };
  const { head, tail } = sharedEnds(oldText, text);
  const shift = text.length - oldText.length;
  const countBefore = (offset: number): number => countBelow(old, offset, ({ start }) => start);
  let kept = Math.max(0, countBefore(head - LONGEST_LOOKAHEAD) - 1);
  while (kept > 0 && !old[kept].isFreshStart) kept--;

  const statements = old.slice(0, kept);
  for (const statement of scanStatements(text, language, kept > 0 ? old[kept].start : 0)) {
    const index =
      statement.isFreshStart && statement.start > text.length - tail
        ? countBefore(statement.start - shift)
        : -1;
    if (old[index]?.start === statement.start - shift && old[index].isFreshStart) {
      for (const rest of old.slice(index))
        statements.push(shift === 0 ? rest : { ...rest, start: rest.start + shift, end: rest.end + shift });
      break;
    }
    checkPieceCount(statements.length, 'statements');
    if (statements.push(statement) % 1000 === 0) yield statement.end / text.length;
  }
  lastScans.set(language, { text, statements });
  return statements;
}
