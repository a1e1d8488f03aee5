// The names that a statement's own comprehensions and closures bind, which hide the script's variables.
import { memoizeFor } from '../../common/memo';
import { isListed } from './grammar';
import type { Token } from './lexer';
import type { ParsedStatement } from './parseStatement';

const MOST_PARAMETER_TOKENS = 60;

function upTo(tokens: readonly Token[], stops: string): readonly Token[] {
  const at = tokens.findIndex(({ text }) => isListed(text, stops));
  return at < 0 ? tokens : tokens.slice(0, at);
}

function parametersAt(tokens: readonly Token[], index: number): readonly Token[] {
  const { text } = tokens[index];
  const after = (): Token[] => tokens.slice(index + 1, index + MOST_PARAMETER_TOKENS);
  if (text === 'for') return upTo(after(), 'in =');
  if (text === 'lambda') return upTo(after(), ':');
  if (isListed(text, '@ function') && tokens[index + 1]?.text === '(') return upTo(after(), ')');
  if (text !== '=>' && text !== '->') return [];
  const before = tokens.slice(Math.max(0, index - MOST_PARAMETER_TOKENS), index).reverse();
  if (before[0]?.text === ')') return upTo(before, '(');
  // An arrow that touches the name before it reaches a member, as in p->h.
  return text === '->' && before[0]?.end === tokens[index].start ? [] : before.slice(0, 1);
}

export const namesBoundIn = memoizeFor(({ tokens, statement }: ParsedStatement): ReadonlySet<string> => {
  const parameters = statement.role ? [] : tokens.flatMap((_, index) => parametersAt(tokens, index));
  return new Set(parameters.map(({ text }) => text));
});
