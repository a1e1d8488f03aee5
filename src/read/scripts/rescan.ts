// While someone types, only the statements around the edit are scanned again.
import { LIMITS } from '../limits';
import { countBelow } from '../../common/text';
import type { Grammar } from './grammar';
import { scanStatements, type Statement } from './statements';

/** How a statement is cut depends on the text as far as the next one, which may be cut by the one after it. */
const STATEMENTS_OF_LOOKAHEAD = 3;

const lastScans = new WeakMap<
  Grammar,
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

/** Gives the same statements as a whole scan, and stops one past their limit. It yields its progress. */
export function* statementsOf(text: string, grammar: Grammar): Generator<number, readonly Statement[]> {
  const { text: oldText, statements: old } = lastScans.get(grammar) ?? { text: '', statements: [] };
  const { head, tail } = sharedEnds(oldText, text);
  const shift = text.length - oldText.length;
  const countBefore = (offset: number): number => countBelow(old, offset, ({ start }) => start);
  let kept = Math.max(0, countBefore(head) - STATEMENTS_OF_LOOKAHEAD);
  while (kept > 0 && !old[kept].isFreshStart) kept--;

  const statements = old.slice(0, kept);
  for (const statement of scanStatements(text, grammar, kept > 0 ? old[kept].start : 0)) {
    const index =
      statement.isFreshStart && statement.start > text.length - tail
        ? countBefore(statement.start - shift)
        : -1;
    if (old[index]?.start === statement.start - shift && old[index].isFreshStart) {
      for (const rest of old.slice(index))
        statements.push(shift === 0 ? rest : { ...rest, start: rest.start + shift, end: rest.end + shift });
      break;
    }
    if (statements.length > LIMITS.pieces) return statements;
    if (statements.push(statement) % 1000 === 0) yield statement.end / text.length;
  }
  lastScans.set(grammar, { text, statements });
  return statements;
}
