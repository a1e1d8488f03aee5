// Every place where a script may change a variable.
import { appendTo } from '../../common/collections';
import type { Language } from '../languages';
import type { Work } from '../../common/work';
import { type Block, trackBlocks } from './blocks';
import { changesIn } from './changes';
import { statementsOf } from './rescan';
import type { Statement } from './statements';

export interface Write {
  readonly variable: string;
  /** A write starts and ends where its statement does. */
  readonly start: number;
  readonly end: number;
  readonly block: Block | undefined;
  /** Undefined where the new value cannot be read from the text. */
  readonly expression: string | undefined;
  readonly isConditional: boolean;
  /** Declared as a float, so that a whole number in it does not divide as one. */
  readonly isFloat: boolean;
}

export interface Writes {
  /** Lists the writes to one variable in the order of the file. */
  readonly of: (variable: string) => readonly Write[];
  /** Declared `global` somewhere, so that any call may change it. */
  readonly isGlobal: (variable: string) => boolean;
  /** From here on a bracket stays open, and statements cannot be told apart. */
  readonly unclosedFrom: number;
}

interface PlacedStatement {
  readonly statement: Statement;
  readonly isControl: boolean;
  readonly block: Block | undefined;
  readonly blockAfter: Block | undefined;
}

/** A script's tags use few variables, so only statements that mention one are looked into, up to this many. */
const MOST_SEARCHES = 40;

function writesOf({ statement, isControl, block, blockAfter }: PlacedStatement, language: Language): Write[] {
  const changes = changesIn(statement, isControl, language);
  const lastPart = changes.reduce((last, { part = 0 }) => Math.max(last, part), 0);
  const isFloat =
    language.dividesIntegers === true && /\b(?:double|float\d*|real|f32|f64)\b/i.test(statement.text);
  return changes.map(({ variable, expression, part, isParameter }) => {
    const start = statement.start + (part ?? lastPart);
    const end = part !== undefined && part < lastPart ? start + 1 : statement.end;
    return {
      variable,
      start,
      end,
      block: isParameter ? blockAfter : block,
      expression,
      isConditional: isControl,
      isFloat,
    };
  });
}

function indexOver(statements: readonly PlacedStatement[], language: Language): Writes['of'] {
  const keyOf = (text: string): string => (language.ignoresCase ? text.toLowerCase() : text);
  let index = new Map<string, Write[]>();
  let isComplete = false;
  const gather = (from: readonly PlacedStatement[]): Map<string, Write[]> => {
    const found = new Map<string, Write[]>();
    for (const write of from.flatMap((placed) => writesOf(placed, language))) {
      const key = keyOf(write.variable);
      appendTo(found, key, found.get(key)?.at(-1)?.isFloat ? { ...write, isFloat: true } : write);
    }
    return found;
  };
  return (variable) => {
    const key = keyOf(variable);
    if (!isComplete && !index.has(key)) {
      isComplete = index.size >= MOST_SEARCHES;
      // The first part only, since C writes a.b as a->b too.
      const [stem] = key.split('.');
      // What was found before stays, so that each write remains one object.
      if (isComplete) index = new Map([...gather(statements), ...index]);
      else
        index.set(
          key,
          gather(statements.filter(({ statement }) => keyOf(statement.text).includes(stem))).get(key) ?? [],
        );
    }
    return index.get(key) ?? [];
  };
}

export function* findWrites(text: string, language: Language): Work<Writes> {
  const tracker = trackBlocks(language);
  const statements: PlacedStatement[] = [];
  for (const statement of yield* statementsOf(text, language)) {
    const isControl = tracker.enter(statement);
    const block = tracker.innermost();
    tracker.leave(statement);
    statements.push({ statement, isControl, block, blockAfter: tracker.innermost() });
    if (statements.length % 1000 === 0) yield statement.end / text.length;
  }
  const declarations = /global|nonlocal/.test(text)
    ? statements.map(({ statement }) => statement.text).filter((code) => /^(?:global|nonlocal)\s/.test(code))
    : [];
  const globals = new Set(declarations.flatMap((code) => code.split(/[\s,]+/)));
  const { ending, start } = statements[statements.length - 1].statement;
  return {
    of: indexOver(statements, language),
    isGlobal: (variable) => globals.has(variable),
    unclosedFrom: ending === 'unclosed' ? start : Infinity,
  };
}
