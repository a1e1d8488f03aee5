// The value that an expression has at a place in a script, where the text alone settles it.
import type { Language } from '../languages';
import { checkItemCount } from '../limits';
import { InputError, type Problem, problemsOf, refuse } from '../../design/problem';
import { countBelow } from '../../common/text';
import { quote } from '../../common/wording';
import type { Block } from './blocks';
import { builtInConstant, type Expression, parseExpression, type ScriptNumber } from './expression';
import type { Write, Writes } from './writes';

const blockCovers = (block: Block | undefined, offset: number): boolean =>
  !block || (offset >= block.start && offset < block.end);

function someEnclosing(block: Block | undefined, test: (block: Block) => boolean): boolean {
  for (let outer = block; outer; outer = outer.parent) if (test(outer)) return true;
  return false;
}

/** The write that is sure to be the latest at `offset`; undefined for a built-in constant. */
function latestWrite(writes: Writes, variable: string, offset: number): Write | undefined {
  const unknown = (cause: string): never => refuse('unknown-variable', `${quote(variable)} ${cause}`);
  if (offset > writes.unclosedFrom) unknown('follows a bracket that is never closed');
  const all = writes.of(variable);
  const isInOtherFunction = ({ block }: Write): boolean =>
    someEnclosing(block, (outer) => outer.kind === 'function' && !blockCovers(outer, offset));
  if (writes.isGlobal(variable) && all.some(isInOtherFunction))
    unknown('is a global that a function changes');

  const earlier = countBelow(all, offset + 1, ({ end }) => end);
  let index = earlier - 1;
  // A Python function's plain names are its own.
  const isLocalElsewhere = (write: Write): boolean =>
    write.block?.closer === 'indent' && !variable.includes('.') && isInOtherFunction(write);
  while (index >= 0 && isLocalElsewhere(all[index])) index--;
  const write = all[index] as Write | undefined;
  if (!write)
    return builtInConstant(variable) === undefined
      ? unknown('is not assigned earlier in the file')
      : undefined;

  if (write.isConditional || !blockCovers(write.block, offset))
    unknown('is last set in a branch, loop or function');
  const comesRound = (loop: Block): boolean =>
    loop.kind === 'loop' && blockCovers(loop, offset) && !blockCovers(loop, write.start);
  if (someEnclosing(all[earlier]?.block, comesRound)) unknown('changes in the loop');
  const owners = variable
    .split('.')
    .map((_, i, parts) => parts.slice(0, i).join('.'))
    .slice(1);
  const isReplaced = owners.some((owner) =>
    writes.of(owner).some(({ start, end }) => start > write.start && end <= offset),
  );
  if (write.expression === undefined || isReplaced) unknown('is last set in a way that would have to be run');
  return write;
}

export type Evaluator = (expression: Expression, offset: number) => number;

/** Throws an InputError whose message is a clause that names the variable. */
export function evaluatorFor(writes: Writes, language: Language): Evaluator {
  const settled = new Map<Write, ScriptNumber | Problem>();
  const parsed = new Map<Write, Expression>();

  const valueAt =
    (offset: number) =>
    (variable: string): ScriptNumber => {
      const write = latestWrite(writes, variable, offset);
      const value = write
        ? (settled.get(write) as ScriptNumber | Problem)
        : { number: builtInConstant(variable) as number, isInteger: false };
      if ('severity' in value) throw new InputError([value]);
      return value;
    };
  const unsettled = ({ variables }: Expression, offset: number): Write[] =>
    variables
      .flatMap((variable) => latestWrite(writes, variable, offset) ?? [])
      .filter((write) => !settled.has(write));

  /** With a stack of its own, since a chain of variables may be as long as the file. */
  function settle(pending: Write[]): void {
    while (pending.length > 0) {
      const write = pending[pending.length - 1];
      checkItemCount(parsed.size, 'assignments that its tags depend on');
      try {
        const expression = parsed.get(write) ?? parseExpression(write.expression as string, language);
        parsed.set(write, expression);
        const needed = unsettled(expression, write.start);
        if (needed.length > 0) {
          pending.push(...needed);
          continue;
        }
        const { number, isInteger } = expression.evaluate(valueAt(write.start));
        settled.set(write, { number, isInteger: isInteger && !write.isFloat });
      } catch (thrown) {
        const [problem] = problemsOf(thrown);
        const message = `${quote(write.variable)} is unknown, since ${problem.message}`;
        settled.set(
          write,
          problem.code === 'unreadable-value' ? { ...problem, code: 'unknown-variable', message } : problem,
        );
      }
      pending.pop();
    }
  }

  return (expression, offset) => {
    settle(unsettled(expression, offset));
    // The cause may lie far up a chain, so the variable on the tagged line is named too.
    const named = (variable: string): ScriptNumber => {
      try {
        return valueAt(offset)(variable);
      } catch (thrown) {
        const [{ code, message }] = problemsOf(thrown);
        return refuse(
          code,
          code === 'limit' || message.startsWith(quote(variable))
            ? message
            : `${quote(variable)} is unknown, since ${message}`,
        );
      }
    };
    return expression.evaluate(named).number;
  };
}
