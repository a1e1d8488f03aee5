// Which of a variable's writes is sure to be the latest when a place is reached.
import { countBelow } from '../../common/text';
import { type Block, covers, enclosing, functionOf } from './blocks';
import type { Place, Script, Write } from './script';

/** These are the writes that bear on one variable or member, in the order of the file. */
export interface History {
  readonly home: Block | undefined;
  readonly writes: readonly Write[];
  /** The writes stand in these functions. */
  readonly functions: readonly Block[];
  readonly isDeferred: boolean;
  /** This counts the writes that name the variable and give it a value. */
  readonly valueCount: number;
}

export function historyOf(home: Block | undefined, unsorted: readonly Write[]): History {
  const writes = [...unsorted].sort((a, b) => a.from - b.from);
  return {
    home,
    writes,
    functions: [...new Set(writes.flatMap(({ block }) => functionOf(block) ?? []))],
    isDeferred: writes.some(({ kind }) => kind === 'deferred'),
    valueCount: writes.filter(({ kind, path }) => kind !== 'bare declaration' && path.length > 0).length,
  };
}

function isSureToRun({ block, guard }: Write, offset: number): boolean {
  const conditional = enclosing(block, ({ kind }) => kind !== 'plain' && kind !== 'class');
  return covers(conditional, offset) && covers(guard, offset);
}

/** A function runs at a time that its text does not tell, so an outer variable must have stopped changing. */
function doubtInFunction(
  { writes, valueCount }: History,
  earlier: number,
  script: Script,
): string | undefined {
  // Only in Python can a function not be called before its definition.
  const mayRunEarly =
    script.grammar.blocks !== 'indent' && valueCount > 1 && writes[earlier - 1].path.length === 1;
  const isSettled = earlier === writes.length && !mayRunEarly;
  return isSettled
    ? undefined
    : 'is set more than once, so its value depends on when this function is called';
}

/** A C program's main runs once, after all that stands outside functions. */
const isMain = ({ header }: Block, { text, grammar }: Script): boolean =>
  grammar.hasPreprocessor === true && /^(?:int|void)\s+main\s*\(/.test(text.slice(header.start, header.end));

/** Gives the write, nothing if there is none, or a clause that says why it cannot be told. */
export function latestWrite(history: History, place: Place, script: Script): Write | string | undefined {
  const { writes, functions, valueCount } = history;
  const { offset, block } = place;
  if (history.isDeferred) return 'may be changed through a pointer, a macro or a closure';
  if (functions.some((each) => !covers(each, offset))) return 'is changed by a function';
  const earlier = countBelow(writes, offset + 1, ({ from }) => from);
  const ownFunction = functionOf(block);
  const isCalledLater = ownFunction !== undefined && ownFunction !== functionOf(history.home);
  if (earlier === 0) {
    const isConstant = isCalledLater && writes.length === 1 && functions.length === 0;
    return isConstant && valueCount === 1 && isSureToRun(writes[0], offset) ? writes[0] : undefined;
  }
  const write = writes[earlier - 1];
  if (!isSureToRun(write, offset)) return 'is last set in a branch or loop';
  const isReordered = script.grammar.isDeclarative && valueCount > 1;
  if (isReordered) return 'is assigned more than once, which this language does not take in order';
  if (valueCount > 1 && script.hasJumps()) return 'is assigned more than once in a script with jumps';
  const next = writes[earlier] as Write | undefined;
  const comesRound = (loop: Block): boolean =>
    loop.kind === 'loop' && !covers(loop, write.offset) && next !== undefined && next.from <= loop.end;
  if (enclosing(block, comesRound)) return 'changes in the loop';
  if (write.isStatic && next && functionOf(write.block)) return 'is static, and keeps its later changes';
  if (ownFunction && isMain(ownFunction, script)) return write;
  const isSetOutside = functionOf(write.block) !== ownFunction;
  return (isSetOutside ? doubtInFunction(history, earlier, script) : undefined) ?? write;
}
