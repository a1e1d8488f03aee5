// The nodes of a script that a tag on a given line could mark.
import { countBelow, type Range } from '../../common/text';
import { quote } from '../../common/wording';
import { InputError, refuse } from '../../design/problem';
import { formulaOf, unpacked } from './assignments';
import type { Formula } from './change';
import { namesBoundIn } from './closures';
import { isListed } from './grammar';
import { bracketsIn } from './headers';
import { tokensIn } from './lexer';
import { libraryFunction } from './library';
import {
  childrenOf,
  isAssignment,
  type List,
  type Node,
  namesIn,
  pathOf,
  withoutBrackets,
  wordOf,
} from './nodes';
import { type ParsedStatement, parseStatement } from './parseStatement';
import type { Script } from './script';
import { calleeOf, entriesOf, isRecord, type ListEntry, targetOf } from './targets';

export interface NamedValue extends Formula {
  /** The label is the name that goes with the value, and is empty if there is none. */
  readonly label: string;
  /** The value's name starts here, or else the value itself. */
  readonly start: number;
  /** This is the variable that the value is assigned to. */
  readonly target?: Node;
}

export interface LineQuery {
  readonly script: Script;
  /** This is the line's code, up to its tag. */
  readonly line: Range;
  /** Says whether a label is a name for what the tag marks. */
  readonly isWanted: (label: string) => boolean;
  /** In data, all the text before the sign is the name. */
  readonly isData: boolean;
}

const MOST_ITEMS = 200;

const isWithin = (inner: Range, outer: Range): boolean =>
  inner.start >= outer.start && inner.end <= outer.end;

function touching<T extends Range>(ranges: readonly T[], line: Range): T[] {
  const from = countBelow(ranges, line.start + 1, ({ end }) => end);
  return ranges.slice(
    from,
    countBelow(ranges, line.end, ({ start }) => start),
  );
}

function labelOf(key: Node, { script, isData }: LineQuery): string {
  const node = isData ? key : targetOf(key).node;
  if (node.kind === 'string' || node.kind === 'name') return node.text;
  if (node.kind === 'list' && node.items.length === 1 && node.items[0].kind === 'string')
    return node.items[0].text;
  return script.text
    .slice(node.start, Math.min(node.end, node.start + 200))
    .replace(/^(?:-|set|export|env)\s+/i, '');
}

function named({ key, value }: ListEntry, query: LineQuery): NamedValue {
  const label = key ? labelOf(key, query) : '';
  return { label, node: value, start: (key ?? value).start };
}

function isMathematics({ head }: List, { script }: LineQuery): boolean {
  const name = head && pathOf(head)?.at(-1);
  return name !== undefined && (name === 'physconst' || libraryFunction(name, script.grammar) !== undefined);
}

function entriesIn(list: List, query: LineQuery): NamedValue[] {
  const isCall = list.head !== undefined;
  // Only the entries near the line are looked at, since a list may have thousands with a tag on each.
  const items = list.items.length > MOST_ITEMS ? touching(list.items, query.line) : list.items;
  const entries = entriesOf(items, isCall || list.bracket === '{').map((entry) => named(entry, query));
  // argparse names an option in its first argument, and gives its value as the default.
  const option = list.items[0]?.kind === 'string' ? list.items[0].text : '';
  return entries.map((entry) => (entry.label === 'default' && option ? { ...entry, label: option } : entry));
}

const isOnLine = ({ start, node }: NamedValue, line: Range): boolean =>
  start < line.end && node.end > line.start;

/** A call's own result is meant, unless its arguments are plainly values that it only stores. */
function entriesOfWholeList(
  list: List,
  owner: NamedValue,
  query: LineQuery,
  isStatement: boolean,
): NamedValue[] {
  if (isMathematics(list, query) || (list.head && list.bracket === '[')) return [];
  const entries = entriesIn(list, query);
  const lone = entries.length === 1 && entries[0].label === '';
  if (isStatement && (list.head || !lone)) return lone ? [{ ...entries[0], label: calleeOf(list) }] : entries;
  if (list.bracket === '' || isRecord(list)) return lone ? [{ ...owner, node: entries[0].node }] : entries;
  if (query.isWanted(owner.label)) return [];
  return entries.flatMap((entry) => valuesOf(entry, query)).filter(({ label }) => query.isWanted(label));
}

/** Finds the entries on the line of a list that runs over several, however deep in the node it stands. */
function entriesOnLine(node: Node, owner: NamedValue, query: LineQuery): NamedValue[] {
  const { line } = query;
  const isContainer = node.kind === 'list' && !isMathematics(node, query) && withoutBrackets(node) === node;
  if (isContainer && (node.head?.end ?? 0) < line.end) {
    const entries = entriesIn(node, query).filter((entry) => isOnLine(entry, line));
    const mayConvert = node.head !== undefined && !isRecord(node) && !/^[A-Z]/.test(calleeOf(node));
    const hasOwnLine = node.start < line.start && node.end > line.end && node.items.length > 1;
    const isStored = ({ label, node: value }: NamedValue): boolean =>
      label !== '' ||
      (value.kind === 'list' && !isWithin(value, line)) ||
      !mayConvert ||
      hasOwnLine ||
      (owner.start === node.start && node.items.length > 1);
    return entries.every(isStored) ? entries : [];
  }
  const children = touching(childrenOf(node), line).filter((child) => !isWithin(child, line));
  return children.flatMap((child) => entriesOnLine(child, owner, query));
}

function valuesOf(value: NamedValue, query: LineQuery, isStatement: boolean = false): NamedValue[] {
  const node = withoutBrackets(value.node);
  if (value.update) return [value];
  let entries: NamedValue[] = [];
  const isResultMeant =
    query.isWanted(value.label) && !(node.kind === 'list' && (isRecord(node) || !node.head));
  if (!isWithin(node, query.line) && !isResultMeant) entries = entriesOnLine(node, value, query);
  if (entries.length === 0 && node.kind === 'list') {
    const all = entriesOfWholeList(node, value, query, isStatement);
    // A tag by a bracket on a line of its own picks from the whole list.
    const isLone = all.length === 1 && (isStatement || all[0].label === value.label);
    entries = isWithin(node, query.line) || isLone ? all : all.filter(({ label }) => query.isWanted(label));
  }
  return entries.length > 0 ? entries.flatMap((entry) => valuesOf(entry, query)) : [value];
}

function assignedValues(item: Node & { kind: 'pair' }, query: LineQuery): NamedValue[] {
  let { right } = item;
  const labels = [labelOf(item.left, query)];
  for (
    ;
    isAssignment(right) &&
    right.operator === '=' &&
    pathOf(right.left) &&
    !query.script.grammar.comparesWithEquals;
    right = right.right
  )
    labels.push(labelOf(right.left, query));
  const target = targetOf(item.left).node;
  const pairs = unpacked(target, right);
  if (pairs)
    return pairs.map(([name, node]) => ({ ...named({ key: name, value: node }, query), target: name }));
  const label = labels.find(query.isWanted) ?? labels[0];
  return [{ ...formulaOf(item.operator, target, right), label, start: item.start, target }];
}

/** Reads `return x`, `double h{1.6}`, and a name with its value after a space, as in CST's `.Height "1.6"`. */
function phraseValue(parts: readonly Node[], whole: Node): NamedValue {
  const [first, second] = parts;
  const last = parts[parts.length - 1];
  const rest: Node =
    parts.length === 2
      ? second
      : { kind: 'phrase', parts: parts.slice(1), start: second.start, end: last.end };
  const { start } = whole;
  if (isListed(wordOf(first), 'return yield')) return { label: 'return', node: rest, start };
  if (first.kind === 'name' && (second.kind === 'number' || second.kind === 'string'))
    return { label: first.text, node: rest, start };
  const isDeclaredCall = last.kind === 'list' && parts.slice(0, -1).every(({ kind }) => kind === 'name');
  return { label: '', node: isDeclaredCall ? last : whole, start: isDeclaredCall ? last.start : start };
}

function valuesOfStatement({ statement, items, problem }: ParsedStatement, query: LineQuery): NamedValue[] {
  if (problem) throw new InputError([problem]);
  if (statement.ending === 'cut')
    refuse('unreadable-value', 'a directive of the preprocessor interrupts its statement');
  const isFunction =
    statement.role === 'function' ||
    (statement.ending === '{' && !statement.role && !items.some(isAssignment));
  const parameters = isFunction ? items.flatMap(bracketsIn) : [];
  const defaults = parameters.flatMap((list) => entriesOf(list.items.filter(isAssignment), false));
  if (defaults.length > 0) {
    const values = defaults.map((entry) => named(entry, query));
    const onLine = values.filter((value) => isOnLine(value, query.line));
    return (onLine.length > 0 ? onLine : values.filter(({ label }) => query.isWanted(label))).flatMap(
      (value) => valuesOf(value, query),
    );
  }
  const near = touching(items, query.line);
  const entries = near.some(isAssignment)
    ? near.map((value) => ({ key: undefined, value }))
    : entriesOf(near, true);
  return entries.flatMap((entry: ListEntry) => {
    const { key, value } = entry;
    if (key) return valuesOf(named(entry, query), query);
    const isNamed = value.kind === 'pair' && (query.isData || isAssignment(value));
    if (isNamed) return assignedValues(value, query).flatMap((each) => valuesOf(each, query));
    // A C++ constructor lists its members' values after a colon.
    if (value.kind === 'pair' && value.left.kind === 'list')
      return valuesOf(named({ key, value: value.right }, query), query, true);
    const own = value.kind === 'phrase' ? phraseValue(value.parts, value) : named(entry, query);
    return valuesOf(own, query, own.label === '');
  });
}

/** `Dim h As Double`, `if x:` and `}` hold no value that could rival another statement's. */
function isFiller({ statement, tokens }: ParsedStatement): boolean {
  const isDeclaration =
    (tokens.length > 1 || isListed(tokens[0]?.text, 'get set break')) &&
    tokens.every(({ kind }) => kind === 'name') &&
    tokens[0].text !== 'return';
  const isHeader =
    statement.role !== undefined && statement.role !== 'class' && statement.role !== 'directive';
  return isDeclaration || isHeader || tokens.every(({ kind }) => kind === 'symbol');
}

export function valuesOnLine(query: LineQuery): NamedValue[] {
  const { script, line } = query;
  const statements = touching(script.statements, line).map((statement) => {
    // After a bracket that is never closed, as while someone types, only the line itself can be made out.
    const isLost = statement.ending === 'unclosed' && statement.start < line.start;
    if (isLost)
      return parseStatement({ ...statement, ...line, role: undefined }, script.text, script.grammar);
    return script.parse(script.indexAt(statement.start));
  });
  const holding = statements.filter((parsed) => !isFiller(parsed));
  const values = (holding.length > 0 ? holding : statements).flatMap((parsed) =>
    valuesOfStatement(parsed, query),
  );
  // The last part of a statement that braces or a directive have cut is no value of its own.
  const isTail = ({ label, node }: NamedValue): boolean =>
    label === '' && /^[-+*/^.?:]\s/.test(script.text.slice(node.start, node.start + 2));
  if (!query.isData && values.some(isTail))
    refuse('unreadable-value', 'its line starts with an operator, but continues no statement');
  return values;
}

/** A tag in the middle of an expression may mean the part on its line or the whole, so it must stand at an end. */
export function checkTagIsAtAnEnd(value: NamedValue, { script, line, isWanted }: LineQuery): void {
  const { start, end } = withoutBrackets(value.node);
  if (end <= line.end || start >= line.end || (value.start >= line.start && isWanted(value.label))) return;
  const later = tokensIn(script.text, script.grammar, { start: line.end, end }, MOST_ITEMS);
  if (!later.every(({ text }) => isListed(text, ') ] } ,')))
    refuse(
      'ambiguous-value',
      'it stands in the middle of an expression, and could mean a part of it or the whole',
    );
}

export function checkNamesAreTheScripts({ node }: NamedValue, { script }: LineQuery): void {
  const bound = namesBoundIn(script.parse(script.indexAt(node.start)));
  const own = bound.size > 0 ? namesIn(node).find(({ text }) => bound.has(text)) : undefined;
  if (own)
    refuse(
      'unknown-variable',
      `${quote(own.text)} belongs to a comprehension or a closure, which would have to be run`,
    );
}
