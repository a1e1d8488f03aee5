// Every place where a script may change a variable. When in doubt a place counts, and is marked unreadable.
import type { Language } from '../languages';
import { LIMITS } from '../limits';
import type { Work } from '../pacing';
import { type Excerpt, splitAt } from '../text';
import { type Block, trackBlocks } from './blocks';
import { scanStatements, type Statement } from './statements';
import {
  type Assignment,
  expressionOf,
  IDENTIFIER,
  maskNested,
  splitAssignment,
  splitMacro,
  variableOf,
} from './syntax';

export interface Write {
  readonly variable: string;
  /** Where its statement starts and ends. */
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
  /** In the order of the file. */
  readonly of: (variable: string) => readonly Write[];
  /** Declared `global` somewhere, so that any call may change it. */
  readonly isGlobal: (variable: string) => boolean;
  /** From here on a bracket stays open, and statements cannot be told apart. */
  readonly unclosedFrom: number;
}

const NAME = String.raw`[\p{L}_$][\p{L}\d_$.]{0,80}`;
const PLAIN_ASSIGNMENT = /^([A-Za-z_]\w*) ?= ?([^=,&>]*)$/;
const ANY_ASSIGNMENT = new RegExp(
  String.raw`(?<![\p{L}\d_$.])(${NAME})\s*(?:(?:\*\*|[-+*/^%|&:])?=(?![=>])|<<?-)`,
  'gu',
);
const SIDE_EFFECT = new RegExp(
  String.raw`(?:[(,]\s*&|\b(?:ref|out|as)\s+|>>\s*|\+\+|--)(${NAME})|(?<![\p{L}\d_$.])(${NAME})\s*(?:\+\+|--|:=(?=.*\)))`,
  'gu',
);
const MAY_HAVE_SIDE_EFFECT = /&|>>|\+\+|--|:=|\b(?:ref|out|as)\s/;
const REBINDS = /^(?:from\s+\S+\s+import|import|del|read|input|load|clear|incr|syms)\b(?!\s*[-+*/]?=)(.*)/is;

const namesIn = (text: string): string[] => text.match(IDENTIFIER) ?? [];
const captured = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map((m) => m[1] ?? m[2]);

/** What a header may set: inline assignments, loop variables and parameters. */
function controlTargets(text: string): string[] {
  const loop = /^(?:async\s+)?for(?:each)?\b(.*?)(?:\s(?:in|of)\s|\s:\s)/is.exec(text)?.[1] ?? '';
  const parameters = /\b(?:def|function|sub|subroutine)\b[^(]*\((.*)\)/is.exec(text)?.[1] ?? '';
  const lists = /(?:[:,]|\bthen\b)([^:=]{1,200})=(?!=)/i.exec(text)?.[1] ?? '';
  return [...captured(text, ANY_ASSIGNMENT), ...[loop, parameters, lists].flatMap(namesIn)];
}

interface Change {
  readonly variable: string;
  readonly expression?: string;
  /** In `a = 1, b = a`, each part sees those before it. */
  readonly part?: number;
}

const unreadable = (names: readonly string[]): Change[] => names.map((variable) => ({ variable }));
const splitOutside = (code: Excerpt, separator: RegExp): Excerpt[] =>
  splitAt(code, separator, maskNested(code.text));

/** `a, b = 1, 2` can be read. `list[i] = …` changes the list but not i; anything else may change every name in it. */
function listChanges({ target, operator, value }: Assignment): Change[] {
  const [names, values] = [target, value].map((side) => splitOutside(side, /,/g).map(({ text }) => text));
  if (!operator && names.length === values.length && names.every((name) => variableOf(name) === name)) {
    return names.map((variable, i) => ({ variable, expression: values[i] }));
  }
  const element = /^([\p{L}_$][\p{L}\d_$.]*)[([{][^,]*$/u.exec(maskNested(target.text));
  return unreadable(element ? [element[1]] : namesIn(target.text));
}

/** One assignment, which may be a chain: `a = b = 2`. */
function chainChanges(assignment: Assignment): Change[] {
  const variable = variableOf(assignment.target.text);
  if (!variable) return listChanges(assignment);
  const links = splitOutside(assignment.value, /(?<![=!<>~])=(?![=>])/g);
  const value = links.pop() as Excerpt;
  if (links.some(({ text }) => variableOf(text) !== text))
    return unreadable([variable, ...links.flatMap(({ text }) => namesIn(text))]);
  const expression = expressionOf(variable, { ...assignment, value });
  return [{ variable, expression }, ...links.map(({ text }) => ({ variable: text, expression: value.text }))];
}

function assignmentsIn(text: string): Change[] {
  const plain = PLAIN_ASSIGNMENT.exec(text);
  if (plain) return [{ variable: plain[1], expression: plain[2].trim() }];
  const code = { text, start: 0 };
  const first = splitMacro(code) ?? splitAssignment(code);
  if (!first) return [];
  const [value, ...others] = splitOutside(first.value, /,/g);
  const later = others.flatMap((other) => splitAssignment(other) ?? []);
  if (later.length === 0) return chainChanges(first);
  return [{ ...first, value }, ...later].flatMap((each, part) =>
    chainChanges(each).map((change) => ({ ...change, part })),
  );
}

/** Changes that are no plain assignment: by reference, by ++, by import, or in C inside brackets. */
function hiddenChanges(code: string, language: Language, plain: readonly Change[]): Change[] {
  const nested =
    language.comments[0] === '//' && code.includes('(')
      ? captured(code.slice(code.indexOf('(')), ANY_ASSIGNMENT)
      : [];
  return unreadable([
    ...(MAY_HAVE_SIDE_EFFECT.test(code) ? captured(code, SIDE_EFFECT) : []),
    ...nested.filter((name) => !plain.some(({ variable }) => variable === name)),
    ...namesIn(REBINDS.exec(code)?.[1] ?? ''),
  ]);
}

export function* findWrites(text: string, language: Language): Work<Writes> {
  const keyOf = (variable: string): string => (language.ignoresCase ? variable.toLowerCase() : variable);
  const byVariable = new Map<string, Write[]>();
  const globals = new Set<string>();
  const tracker = trackBlocks(language);
  let unclosedFrom = Infinity;
  let count = 0;

  function record(
    changes: readonly Change[],
    statement: Statement,
    block: Block | undefined,
    isConditional: boolean,
  ): void {
    const lastPart = changes.at(-1)?.part ?? 0;
    const declaresFloat =
      language.dividesIntegers === true && /\b(?:double|float\d*|real|f32|f64)\b/i.test(statement.text);
    for (const { variable, expression, part = 0 } of changes) {
      const key = keyOf(variable);
      const writes = byVariable.get(key) ?? [];
      const start = statement.start + part;
      const isFloat = declaresFloat || (writes.at(-1)?.isFloat ?? false);
      writes.push({
        variable,
        start,
        end: part < lastPart ? start + 1 : statement.end,
        block,
        expression,
        isConditional,
        isFloat,
      });
      if (writes.length === 1) byVariable.set(key, writes);
    }
  }

  for (const statement of scanStatements(text, language)) {
    // Past this length a statement is data, and the mark makes its value unreadable.
    const code =
      statement.text.length > LIMITS.lineLength
        ? `${statement.text.slice(0, LIMITS.lineLength)}…`
        : statement.text;
    const { block, isControl } = tracker.enter(statement);
    const changes = isControl ? unreadable(controlTargets(code)) : assignmentsIn(code);
    record(changes, statement, block, isControl);
    record(hiddenChanges(code, language, changes), statement, block, isControl);
    if (/^(?:global|nonlocal)\s/.test(code)) namesIn(code).forEach((name) => globals.add(keyOf(name)));
    const inner = tracker.leave(statement);
    // A function's parameters hide the variables outside it.
    if (statement.ending === '{' && !isControl)
      record(unreadable(namesIn(/\(([^()]*)\)[^()]*$/.exec(code)?.[1] ?? '')), statement, inner, false);
    if (statement.ending === 'unclosed') unclosedFrom = statement.start;
    if (++count % 1000 === 0) yield statement.end / text.length;
  }
  return {
    of: (variable) => byVariable.get(keyOf(variable)) ?? [],
    isGlobal: (variable) => globals.has(keyOf(variable)),
    unclosedFrom,
  };
}
