// What one statement may change. When in doubt a variable counts, and is marked unreadable.
import type { Language } from '../languages';
import { LIMITS } from '../limits';
import { type Excerpt, splitAt } from '../../common/text';
import type { Statement } from './statements';
import {
  type Assignment,
  expressionOf,
  IDENTIFIER,
  maskNested,
  splitAssignment,
  splitMacro,
  variableOf,
} from './syntax';

const NAME = String.raw`[\p{L}_$][\p{L}\d_$.]{0,80}`;
const SIMPLE_ASSIGNMENT = /^([A-Za-z_]\w*) ?= ?([^=,&>]*)$/;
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

export interface Change {
  readonly variable: string;
  /** Absent where the new value cannot be read from the text. */
  readonly expression?: string;
  /** In `a = 1, b = a`, each part sees those before it. */
  readonly part?: number;
  /** It holds only inside the block that the statement opens. */
  readonly isParameter?: boolean;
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
  const simple = SIMPLE_ASSIGNMENT.exec(text);
  if (simple) return [{ variable: simple[1], expression: simple[2].trim() }];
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
function hiddenChanges(code: string, language: Language, assigned: readonly Change[]): Change[] {
  const nested =
    language.comments[0] === '//' && code.includes('(')
      ? captured(code.slice(code.indexOf('(')), ANY_ASSIGNMENT)
      : [];
  return unreadable([
    ...(MAY_HAVE_SIDE_EFFECT.test(code) ? captured(code, SIDE_EFFECT) : []),
    ...nested.filter((name) => !assigned.some(({ variable }) => variable === name)),
    ...namesIn(REBINDS.exec(code)?.[1] ?? ''),
  ]);
}

export function changesIn({ text, ending }: Statement, isControl: boolean, language: Language): Change[] {
  // Past this length a statement is data, and the mark makes its value unreadable.
  const code = text.length > LIMITS.lineLength ? `${text.slice(0, LIMITS.lineLength)}…` : text;
  const assigned = isControl ? unreadable(controlTargets(code)) : assignmentsIn(code);
  const parameters = ending === '{' && !isControl ? namesIn(/\(([^()]*)\)[^()]*$/.exec(code)?.[1] ?? '') : [];
  return [
    ...assigned,
    ...hiddenChanges(code, language, assigned),
    ...parameters.map((variable) => ({ variable, isParameter: true })),
  ];
}
