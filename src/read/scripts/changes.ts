// All that one statement may change.
import { assignmentsIn } from './assignments';
import type { Block } from './blocks';
import type { Change } from './change';
import { foldName, type Grammar, isListed } from './grammar';
import { headerChanges } from './headers';
import type { Token } from './lexer';
import { isAssignment } from './nodes';
import type { ParsedStatement } from './parseStatement';
import { sideEffectsIn } from './sideEffects';

const namesAmong = (tokens: readonly Token[]): string[] =>
  tokens.filter(({ kind }) => kind === 'name').map(({ text }) => text);

/** Reads Python's `import a.b as c` and `from a import b as c, d`. */
function pythonImports({ statement, tokens }: ParsedStatement): Change[] {
  const words = tokens.map(({ text }) => text).filter((text) => text !== '(' && text !== ')');
  const importAt = words.indexOf('import');
  const module = words.slice(1, Math.max(1, importAt)).join('');
  const clauses = words
    .slice(importAt + 1)
    .join(' ')
    .replaceAll(' . ', '.')
    .split(',');
  return clauses.map((clause) => {
    const [name, alias] = clause.trim().split(' as ');
    if (name === '*') return { path: [], item: statement, imported: module };
    const bound = module || alias ? name : name.split('.')[0];
    return { path: [alias ?? bound], item: statement, imported: module ? `${module}.${bound}` : bound };
  });
}

/** Elsewhere an import is only known to bind its names, unless they come from a library of mathematics. */
function otherImports({ statement, tokens }: ParsedStatement): Change[] {
  if (tokens.some(({ text }) => /\bmath(?:js)?\b/i.test(text))) return [];
  return namesAmong(tokens).map((name) => ({
    path: [name],
    item: statement,
    cause: 'comes from another file',
  }));
}

const ASSIGNED_IN_TEXT = /(?<![\w$])([\w$]+)\s*(?:[-+*/]?=(?![=>])|\+\+|--)/g;

/** The body of a macro and the holes of a template string are code too, though they are not parsed. */
function changesInText(code: string, { statement }: ParsedStatement): Change[] {
  return [...code.matchAll(ASSIGNED_IN_TEXT)].map(([, name]) => ({
    path: [name],
    item: statement,
    kind: 'deferred',
  }));
}

function templateChanges(parsed: ParsedStatement): Change[] {
  const templates = parsed.tokens.filter(({ text }) => text.startsWith('`'));
  return templates
    .flatMap(({ text }) => text.match(/\$\{[^{}]*/g) ?? [])
    .flatMap((hole) => changesInText(hole, parsed));
}

function directiveChanges(parsed: ParsedStatement): Change[] {
  const [, word, name] = parsed.tokens;
  if (!name || !isListed(word.text, 'define undef')) return [];
  const [item] = parsed.items;
  const formula = item && isAssignment(item) ? { node: item.right } : undefined;
  const body = parsed.tokens
    .slice(3)
    .map(({ text }) => text)
    .join(' ');
  return [
    { path: [name.text], item: parsed.statement, formula, kind: 'macro' },
    ...changesInText(body, parsed),
  ];
}

/** A command such as `eval` counts anywhere in a statement, and one such as `load` only at its start. */
function wildcardChanges({ statement, tokens }: ParsedStatement, grammar: Grammar): Change[] {
  const found = tokens.find(({ text }, i) => {
    const before = tokens[i - 1]?.text ?? '';
    if (i === 1 && before === '%' && isListed(before + text, grammar.wildcards)) return true;
    const counts = i === 0 ? tokens[1]?.text !== '=' : before !== '.' && /^(?:eval|exec|globals)/.test(text);
    return counts && isListed(foldName(text, grammar), grammar.wildcards);
  });
  return found ? [{ path: [], item: statement, cause: `may be changed by ${found.text}` }] : [];
}

/** Covers `del t`, `call scale(t)`, and Basic's `Scale t`, which has no brackets. */
function commandChanges({ statement, tokens, items }: ParsedStatement, grammar: Grammar): Change[] {
  if (!grammar.rebinders) return [];
  const words = tokens.map(({ text }) => foldName(text, grammar));
  const commandAt = words.findIndex((word, i) => {
    const startsCommand = i === 0 || isListed(words[i - 1], ':: )');
    return startsCommand && isListed(word, grammar.rebinders) && !isListed(words[i + 1], '= . [');
  });
  const isBareCall = grammar.comparesWithEquals && !items.some(isAssignment);
  if (commandAt < 0 && !isBareCall) return [];
  const callee = commandAt < 0 ? tokens[0].text : undefined;
  const names = namesAmong(tokens.slice(Math.max(0, commandAt) + 1));
  return names.map((name) => ({ path: [name], item: statement, callee }));
}

/** `opened` is the block that the statement is the header of, if there is one. */
export function changesIn(parsed: ParsedStatement, opened: Block | undefined, grammar: Grammar): Change[] {
  const { statement, tokens, items, problem } = parsed;
  const first = tokens[0]?.text;
  if (problem) {
    const cause = 'is used in a statement that is too long or deep to read';
    return [...new Set(namesAmong(tokens))].map((name) => ({ path: [name], item: statement, cause }));
  }
  if (statement.role === 'directive') return directiveChanges(parsed);
  if (tokens.length === 0 || statement.role === 'end') return [];
  const isImport = first === 'import' || (first === 'from' && tokens.some(({ text }) => text === 'import'));
  if (isImport) return grammar.blocks === 'indent' ? pythonImports(parsed) : otherImports(parsed);
  if ((first === 'global' || first === 'nonlocal') && !items.some(isAssignment))
    return namesAmong(tokens.slice(1)).map((name) => ({ path: [name], item: statement, kind: first }));
  const commanded = [
    ...commandChanges(parsed, grammar),
    ...wildcardChanges(parsed, grammar),
    ...templateChanges(parsed),
  ];
  // `struct Board b = { … }` starts as a header would, but opens nothing.
  const isHeader = opened !== undefined || (statement.role !== undefined && statement.ending === 'header');
  if (isHeader) return [...headerChanges(parsed, opened, grammar), ...commanded];
  return [
    ...items.flatMap((item) => sideEffectsIn(item, grammar, false)),
    ...assignmentsIn(parsed, grammar),
    ...commanded,
  ];
}
