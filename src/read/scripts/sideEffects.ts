// The changes that hide inside an expression. When in doubt, a variable counts as changed.
import { declarationBy, pathsChangedBy } from './assignments';
import type { Change } from './change';
import { type Grammar, isListed } from './grammar';
import {
  ANY_MEMBER,
  childrenOf,
  isAssignment,
  type List,
  type Node,
  type Pair,
  pathOf,
  wordOf,
} from './nodes';
import type { ParsedStatement } from './parseStatement';
import { calleeOf, targetOf } from './targets';

/** These only look at their arguments, or at the object whose methods they are. */
const READERS =
  'print pprint println printf log info debug disp len str repr format dump dumps stringify freeze get keys values items entries copy deepcopy dict';
const MUTATORS = 'update pop popitem clear setdefault set put assign setattr delattr defineProperty merge';

interface Setting {
  /** The node is an item of this list. */
  readonly list?: List;
  readonly isInClosure?: boolean;
}

class EffectFinder {
  readonly changes: Change[] = [];

  constructor(
    private readonly item: Node,
    private readonly grammar: Grammar,
    private readonly notesEscapes: boolean = false,
  ) {}

  private note(target: Node, details: Partial<Change>, members: readonly string[] = []): void {
    // The change may come before or after any other use in its item, so it holds from the item's start.
    const item = { start: this.item.start, end: this.item.start };
    for (const path of pathsChangedBy(target))
      this.changes.push({ path: [...path, ...members], item, ...details });
  }

  private noteEscape(owner: Node): void {
    if (this.notesEscapes && pathOf(owner))
      this.note(owner, { kind: 'escape', item: this.item }, [ANY_MEMBER]);
  }

  /** The targets of a statement's own assignment are not hidden, and only their indices are looked into. */
  visitItem(node: Node): void {
    if (!isAssignment(node)) return this.visit(node, {});
    const isReference = node.left.kind === 'chain' && node.left.operators.includes('&');
    if (isReference) this.note(node.right, { kind: 'deferred' });
    const target = targetOf(node.left).node;
    if (target.kind === 'list' && target.head) for (const index of target.items) this.visit(index, {});
    if (isAssignment(node.right)) this.visitItem(node.right);
    else this.visit(node.right, {});
  }

  visit(node: Node, setting: Setting): void {
    const { isInClosure } = setting;
    const hidden: Partial<Change> = isInClosure ? { kind: 'deferred' } : {};
    if (node.kind === 'pair') return this.visitPair(node, setting, hidden);
    if (node.kind === 'list' && node.head && node.bracket === '(')
      return this.visitCall(node, node.head, setting);
    if (node.kind === 'unary' && isListed(node.operator, '++ --')) this.note(node.operand, hidden);
    if (node.kind === 'unary' && isListed(node.operator, '& \\'))
      this.note(node.operand, setting.list?.head ? hidden : { kind: 'deferred' });
    if (node.kind === 'chain') {
      for (const [i, operator] of node.operators.entries())
        if (operator === '>>' || (operator === '->' && this.grammar.hasArrowAssignment))
          this.note(node.operands[i + 1], hidden);
    }
    if (node.kind === 'phrase') {
      for (const [i, part] of node.parts.slice(1).entries())
        if (isListed(wordOf(node.parts[i]), 'ref out mut delete')) this.note(part, hidden);
    }
    if (pathOf(node)) {
      const isOnlyRead = setting.list && isListed(calleeOf(setting.list), READERS);
      if (!isOnlyRead) this.noteEscape(node);
      if (node.kind !== 'list') return;
      return node.items.forEach((index) => this.visit(index, { isInClosure }));
    }
    // Spreading an object copies its members.
    if (node.kind === 'unary' && isListed(node.operator, '** ...') && pathOf(node.operand)) return;
    const list = node.kind === 'list' ? node : undefined;
    for (const child of childrenOf(node)) this.visit(child, { list, isInClosure });
  }

  private visitPair(pair: Pair, { list, isInClosure }: Setting, hidden: Partial<Change>): void {
    const { left, operator, right } = pair;
    const { hasNamedArguments, hasPreprocessor, comparesWithEquals } = this.grammar;
    const isInBareBrackets = list?.bracket === '(' && !list.head && list.items.length === 1;
    const isArgument =
      hasNamedArguments && operator === '=' && left.kind !== 'phrase' && list && !isInBareBrackets;
    // MATLAB names an argument in this way, while Octave assigns. They agree if the value is the same name.
    const isHarmless = wordOf(left) !== '' && wordOf(left) === wordOf(right);
    const isInitialiser = list?.bracket === '{' && hasPreprocessor;
    if (isAssignment(pair) && !isArgument && !isHarmless && !isInitialiser && !(comparesWithEquals && list)) {
      const { node, words } = targetOf(left);
      this.note(node, { ...hidden, declares: declarationBy(words.slice(-1), this.grammar).declares });
    }
    if (!isAssignment(pair) && left.kind !== 'name') this.visit(left, { isInClosure });
    const opensClosure = operator === '=>' || (left.kind === 'chain' && left.operators.includes('->'));
    this.visit(right, { isInClosure: isInClosure || opensClosure });
  }

  private visitCall(call: List, head: Node, { isInClosure }: Setting): void {
    const callee = calleeOf(call);
    const hidden: Partial<Change> = isInClosure ? { kind: 'deferred' } : {};
    if (isListed(callee, MUTATORS)) {
      const isFunction = head.kind !== 'member' || isListed(wordOf(head.owner), 'Object Reflect');
      const changed = head.kind === 'member' && !isFunction ? head.owner : call.items[0];
      if (changed && pathOf(changed))
        this.note(changed, { ...hidden, kind: hidden.kind ?? 'mutation' }, [ANY_MEMBER]);
    } else if (head.kind === 'member' && !isListed(callee, READERS)) {
      this.noteEscape(head.owner);
    }
    if (!pathOf(head)) this.visit(head, { isInClosure });
    for (const argument of call.items) {
      if (this.grammar.referenceHeader && pathOf(argument)) this.note(argument, { callee, item: this.item });
      this.visit(argument, { list: call, isInClosure });
    }
  }
}

/** In a header even the outermost assignment is a side effect, since it may run any number of times. */
export function sideEffectsIn(item: Node, grammar: Grammar, isHeader: boolean): Change[] {
  const finder = new EffectFinder(item, grammar);
  if (isHeader) finder.visit(item, {});
  else finder.visitItem(item);
  return finder.changes;
}

/** Escapes are found apart from other changes, since every mention is one and only members need them. */
export function escapesIn({ items }: ParsedStatement, grammar: Grammar): Change[] {
  return items.flatMap((item) => {
    const finder = new EffectFinder(item, grammar, true);
    finder.visitItem(item);
    return finder.changes.filter(({ kind }) => kind === 'escape');
  });
}
