// The names that a header binds: a function's own and its parameters', a class's, and a loop's.
import type { Block } from './blocks';
import type { Change } from './change';
import { foldName, type Grammar, isListed } from './grammar';
import { childrenOf, type List, namesIn, type Node } from './nodes';
import type { ParsedStatement } from './parseStatement';
import { sideEffectsIn } from './sideEffects';
import { assignmentsIn } from './assignments';
import { calleeOf } from './targets';

/** Finds the closed round brackets of a header that no others enclose. */
export function bracketsIn(node: Node): List[] {
  const isClosedBracket = node.kind === 'list' && node.bracket === '(' && node.isClosed;
  if (!isClosedBracket) return childrenOf(node).flatMap(bracketsIn);
  return [...(node.head ? bracketsIn(node.head) : []), node];
}

const withoutDefault = (item: Node): Node =>
  item.kind === 'pair' && item.operator === '=' ? item.left : item;

function functionChanges(parsed: ParsedStatement, grammar: Grammar): Change[] {
  const { statement, tokens, items } = parsed;
  const item = { start: statement.start, end: statement.start };
  const brackets = items.flatMap(bracketsIn);
  const arrowAt = tokens.at(-1)?.text === '=>' ? tokens.length - 1 : -1;
  const lone = tokens[arrowAt - 1]?.kind === 'name' ? [tokens[arrowAt - 1]] : undefined;
  // A callback's header starts with the call that takes it, whose arguments are no parameters.
  const isCallback =
    arrowAt >= 0 ||
    tokens.some(({ text }, i) => i > 0 && isListed(text, '= , (') && tokens[i + 1]?.text === 'function');
  const lists = isCallback ? brackets.slice(-1) : brackets;
  const names = lone ?? lists.flatMap((list) => list.items.map(withoutDefault)).flatMap(namesIn);
  const cause = 'is a parameter, which each call sets';
  const parameters = names.map(({ text }): Change => ({
    path: [text],
    item,
    cause,
    kind: 'parameter',
    declares: 'in block',
  }));

  const assigned = assignmentsIn(parsed, grammar).filter(({ kind }) => kind !== 'bare declaration');
  const isAssigned =
    items.some(({ kind }) => kind === 'pair') &&
    grammar.undeclared !== 'isolated' &&
    grammar.blocks !== 'indent';
  const lastWord =
    tokens.at(-1)?.kind === 'name' && brackets.length === 0 ? [tokens[tokens.length - 1].text] : [];
  const called = isCallback ? [] : [...lists.slice(0, 1).map(calleeOf), ...lastWord];
  const defined: Omit<Change, 'item'>[] =
    isAssigned && assigned.length > 0 ? assigned : called.map((name) => ({ path: [name] }));
  const bound = new Set([...parameters, ...defined].map(({ path }) => path[0]));
  const effects =
    grammar.blocks === 'brace' ? items.flatMap((each) => sideEffectsIn(each, grammar, false)) : [];
  return [
    ...effects.filter(({ path }) => !bound.has(path[0])),
    ...parameters,
    ...defined.map(({ path, declares }): Change => ({
      path,
      item,
      declares,
      cause: 'is a function',
      kind: 'definition',
    })),
  ];
}

function classChanges({ statement, tokens }: ParsedStatement, grammar: Grammar): Change[] {
  const isKeyword = ({ text }: { text: string }): boolean =>
    isListed(foldName(text, grammar), grammar.keywords.class);
  const name = tokens.slice(tokens.findIndex(isKeyword)).find((token) => !isKeyword(token));
  const item = { start: statement.start, end: statement.start };
  return name?.kind === 'name' ? [{ path: [name.text], item, cause: 'is a class', kind: 'definition' }] : [];
}

/** A loop binds the names before its `in`, a pattern all of its names, and any header those after `as`. */
function controlChanges({ statement, tokens, items }: ParsedStatement, grammar: Grammar): Change[] {
  const words = tokens.map(({ text }) => foldName(text, grammar));
  const isLoop = words.slice(0, 2).some((word) => isListed(word, 'for foreach'));
  const inAt = isLoop ? words.findIndex((word) => isListed(word, 'in of : ∈')) : -1;
  const bindsAll = isListed(words[0], 'catch rescue') || (words[0] === 'case' && grammar.blocks === 'indent');
  const asAt = words.includes('as')
    ? words.indexOf('as')
    : words.indexOf('|', words.includes('do') ? 0 : Infinity);
  const bound = tokens.filter(
    ({ kind }, i) => kind === 'name' && (bindsAll || i < inAt || (asAt >= 0 && i > asAt)),
  );
  const item = { start: statement.start, end: statement.start };
  const cause = isLoop ? 'is set by a loop' : undefined;
  return [
    ...bound.map(({ text }): Change => ({ path: [text], item, cause })),
    ...items.flatMap((each) => sideEffectsIn(each, grammar, true)).map((change) => ({ ...change, cause })),
  ];
}

export function headerChanges(
  parsed: ParsedStatement,
  opened: Block | undefined,
  grammar: Grammar,
): Change[] {
  if (opened?.kind === 'function') return functionChanges(parsed, grammar);
  return opened?.kind === 'class' ? classChanges(parsed, grammar) : controlChanges(parsed, grammar);
}
