// Arithmetic as scripts write it. The text is parsed and walked; it is never run.
import jsep from 'jsep';
import type { Language } from '../languages';
import { checkDepth, LIMITS } from '../limits';
import { refuse } from '../problem';
import { quote } from '../wording';

const LIBRARY = /^(?:np|numpy|math|scipy|sp|std|f64|cmath)\.(?:constants\.|consts\.|numbers\.)?/i;

const FUNCTIONS = new Map<string, (...values: number[]) => number>(
  Object.entries({
    sqrt: Math.sqrt,
    sqrtf: Math.sqrt,
    sqr: Math.sqrt,
    log: Math.log,
    log10: Math.log10,
    log2: Math.log2,
    exp: Math.exp,
    abs: Math.abs,
    sin: Math.sin,
    cos: Math.cos,
    tan: Math.tan,
    pow: Math.pow,
    power: Math.pow,
    float: (value: number) => value,
    double: (value: number) => value,
  }),
);

const OPERATORS = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['**', (a, b) => a ** b],
]);

export interface Value {
  readonly number: number;
  /** Written without a point, which matters where a language divides integers as integers. */
  readonly isInteger: boolean;
}

export interface Expression {
  readonly variables: readonly string[];
  readonly evaluate: (valueOf: (variable: string) => Value) => Value;
}

export function builtInConstant(name: string): number | undefined {
  return /^(?:pi|m_pi|π)$/i.test(name.replace(LIBRARY, '')) ? Math.PI : undefined;
}

/** Rewrites each language's spelling of numbers and operators into the parser's. */
function normalise(text: string): string {
  return (
    text
      .replace(
        /(?<![\p{L}\d_.$])(\d[\d_']*\.?\d*|\.\d+)(?:[eEdD]([-+]?\d+))?(_?f(?:32|64)|_(?:dp|wp|8)|[fFlLdD#!])?(?![\p{L}\d_])/gu,
        (_, digits: string, exponent?: string, suffix?: string) => {
          const isFloat = suffix !== undefined && !/^l$/i.test(suffix);
          return (
            digits.replace(/[_']/g, '').replace(/\.$/, '.0') +
            (exponent ? `e${exponent}` : isFloat ? 'e0' : '')
          );
        },
      )
      .replace(/\.(?=[*/^])/g, '')
      .replace(/::|->/g, '.')
      .replace(/\((?:double|float)\)/g, '1.0*')
      .replaceAll('^', '**')
      .replace(/[×·]/g, '*')
      .replaceAll('−', '-')
      // The parser drops brackets, and they matter to a power of a negative number.
      .replace(/(?<![\p{L}\d_)]\s?)\(/gu, '$$group(')
  );
}

function nestingOf(text: string): number {
  let depth = 0;
  let deepest = 0;
  for (const [token] of text.matchAll(/[()[\]]|[-+!~][-+!~\s]*/g)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    deepest = Math.max(deepest, depth + token.replace(/\s/g, '').length - 1);
  }
  return Math.max(deepest, text.split(/\*\*|\^|\?/).length - 1);
}

function pathOf(node: jsep.Expression): string | undefined {
  const names: string[] = [];
  let part = node as jsep.CoreExpression;
  for (; part.type === 'MemberExpression' && !part.computed; part = part.object as jsep.CoreExpression) {
    names.unshift((part.property as jsep.Identifier).name);
  }
  if (part.type === 'ThisExpression') return ['this', ...names].join('.');
  return part.type === 'Identifier' ? [part.name, ...names].join('.') : undefined;
}

type Step = (stack: Value[], valueOf: (variable: string) => Value) => Value;

/** Flattens the tree into steps on a stack, so that a long sum needs no deep recursion. */
function compile(
  root: jsep.Expression,
  text: string,
  language: Language,
): { steps: Step[]; variables: string[] } {
  const unreadable = (cause: string): never => refuse('unreadable-value', `${quote(text)} ${cause}`);
  const steps: Step[] = [];
  const variables: string[] = [];
  const pending = [root];
  while (pending.length > 0) {
    const node = pending.pop() as jsep.CoreExpression;
    const path = pathOf(node);
    if (path !== undefined) {
      variables.push(path);
      steps.push((_, valueOf) => valueOf(path));
    } else if (node.type === 'Literal' && typeof node.value === 'number') {
      const value = { number: node.value, isInteger: /^\d+$/.test(node.raw) };
      steps.push(() => value);
    } else if (node.type === 'UnaryExpression' && /^[-+]$/.test(node.operator)) {
      pending.push(node.argument);
      steps.push((stack) => {
        const { number, isInteger } = stack.pop() as Value;
        return { number: node.operator === '-' ? -number : number, isInteger };
      });
    } else if (
      node.type === 'BinaryExpression' &&
      node.operator === '**' &&
      node.left.type === 'UnaryExpression'
    ) {
      // −x² is −(x²); the parser binds the sign first.
      const sign = node.left as jsep.UnaryExpression;
      pending.push({ ...sign, argument: { ...node, left: sign.argument } });
    } else if (node.type === 'BinaryExpression' && OPERATORS.has(node.operator)) {
      if (
        text.includes('^') &&
        [node.left, node.right].some(({ operator }) => operator === '**') &&
        node.operator === '**'
      ) {
        unreadable('chains powers, which languages group differently');
      }
      pending.push(node.left, node.right);
      steps.push((stack) => {
        const [left, right] = stack.splice(-2);
        const number = OPERATORS.get(node.operator)!(left.number, right.number);
        const isInteger = left.isInteger && right.isInteger;
        if (isInteger && language.dividesIntegers && Number.isFinite(number) && !Number.isInteger(number)) {
          unreadable('divides whole numbers, which this language rounds down');
        }
        return { number, isInteger };
      });
    } else if (node.type === 'CallExpression') {
      const name = pathOf(node.callee) ?? '';
      const isGroup = name === '$group';
      const apply = FUNCTIONS.get(isGroup ? 'float' : name.replace(LIBRARY, '').toLowerCase());
      if (apply?.length !== node.arguments.length)
        unreadable(isGroup ? 'holds several values' : 'is a call that would have to be run');
      pending.push(...node.arguments);
      steps.push((stack) => {
        const values = stack.splice(-node.arguments.length);
        return isGroup
          ? values[0]
          : { number: apply!(...values.map(({ number }) => number)), isInteger: false };
      });
    } else {
      unreadable('is not plain arithmetic');
    }
  }
  return { steps: steps.reverse(), variables };
}

/** Throws an InputError whose message is a clause about the text. */
export function parseExpression(text: string, language: Language): Expression {
  if (text.length > LIMITS.lineLength) refuse('unreadable-value', `${quote(text)} is too long`);
  checkDepth(nestingOf(text), 'The expression');
  let tree: jsep.Expression;
  try {
    tree = jsep(normalise(text));
  } catch {
    refuse('unreadable-value', `${quote(text)} is not plain arithmetic`);
  }
  const { steps, variables } = compile(tree, text, language);
  const evaluate = (valueOf: (variable: string) => Value): Value => {
    const stack: Value[] = [];
    for (const step of steps) stack.push(step(stack, valueOf));
    if (!Number.isFinite(stack[0].number)) refuse('unreadable-value', `${quote(text)} has no finite value`);
    return stack[0];
  };
  return { variables, evaluate };
}
