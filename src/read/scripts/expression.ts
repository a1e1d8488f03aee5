// Arithmetic as scripts write it. The text is parsed and walked; it is never run.
import jsep from 'jsep';
import type { Language } from '../languages';
import { checkDepth, LIMITS } from '../limits';
import { refuse } from '../../design/problem';
import { quote } from '../../common/wording';

const LIBRARY = /^(?:np|numpy|math|scipy|sp|std|f64|cmath)\.(?:constants\.|consts\.|numbers\.)?/i;

/** A cast binds as a sign does, so it goes to the parser as a unary operator that arithmetic has no use for. */
const CAST = '~';

const FUNCTIONS = new Map<string, (...values: number[]) => number>(
  Object.entries({
    sqrt: Math.sqrt,
    sqrtf: Math.sqrt,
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

export interface ScriptNumber {
  readonly number: number;
  /** Written without a point, which matters where a language divides integers as integers. */
  readonly isInteger: boolean;
}

export interface Expression {
  readonly variables: readonly string[];
  readonly evaluate: (valueOf: (variable: string) => ScriptNumber) => ScriptNumber;
}

export function builtInConstant(name: string): number | undefined {
  return /^(?:pi|m_pi|π)$/i.test(name.replace(LIBRARY, '')) ? Math.PI : undefined;
}

/** Rewrites each language's spelling of numbers and operators into the parser's. */
function inParserSyntax(text: string): string {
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
      .replace(/~|\((?:double|float)\)/g, (found) => (found === '~' ? '!' : CAST))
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

type StackOperation = (stack: ScriptNumber[], valueOf: (variable: string) => ScriptNumber) => ScriptNumber;

/** A node's own step, and the nodes whose values it takes from the stack. */
type Compiled = readonly [step: StackOperation, operands: readonly jsep.Expression[]];

interface WrittenExpression {
  readonly text: string;
  readonly language: Language;
}

const unreadable = ({ text }: WrittenExpression, cause: string): never =>
  refuse('unreadable-value', `${quote(text)} ${cause}`);

function compileUnary({ operator, argument }: jsep.UnaryExpression, source: WrittenExpression): Compiled {
  if (!['-', '+', CAST].includes(operator)) unreadable(source, 'is not plain arithmetic');
  const step: StackOperation = (stack) => {
    const { number, isInteger } = stack.pop() as ScriptNumber;
    return { number: operator === '-' ? -number : number, isInteger: isInteger && operator !== CAST };
  };
  return [step, [argument]];
}

function compileBinary(node: jsep.BinaryExpression, source: WrittenExpression): Compiled {
  const apply = OPERATORS.get(node.operator) ?? unreadable(source, 'is not plain arithmetic');
  if (node.operator === '**' && node.left.type === 'UnaryExpression') {
    // −x² is −(x²); the parser binds the sign first.
    const sign = node.left as jsep.UnaryExpression;
    return compileUnary({ ...sign, argument: { ...node, left: sign.argument } }, source);
  }
  const isChain = node.operator === '**' && [node.left, node.right].some(({ operator }) => operator === '**');
  if (isChain && source.text.includes('^'))
    unreadable(source, 'chains powers, which languages group differently');
  const step: StackOperation = (stack) => {
    const [left, right] = stack.splice(-2);
    const number = apply(left.number, right.number);
    const isInteger = left.isInteger && right.isInteger;
    if (
      isInteger &&
      source.language.dividesIntegers &&
      Number.isFinite(number) &&
      !Number.isInteger(number)
    ) {
      unreadable(source, 'divides whole numbers, which this language rounds down');
    }
    return { number, isInteger };
  };
  return [step, [node.left, node.right]];
}

function compileCall(
  { callee, arguments: operands }: jsep.CallExpression,
  source: WrittenExpression,
): Compiled {
  const name = (pathOf(callee) ?? '').replace(LIBRARY, '').toLowerCase();
  if (name === '$group') {
    return operands.length === 1
      ? [(stack) => stack.pop() as ScriptNumber, operands]
      : unreadable(source, 'holds several values');
  }
  // Sqr is a root in Basic, but a square elsewhere.
  const apply = FUNCTIONS.get(name === 'sqr' && source.language.comments[0] === "'" ? 'sqrt' : name);
  if (apply?.length !== operands.length) return unreadable(source, 'is a call that would have to be run');
  const step: StackOperation = (stack) => ({
    number: apply(...stack.splice(-operands.length).map(({ number }) => number)),
    isInteger: false,
  });
  return [step, operands];
}

function compileNode(node: jsep.CoreExpression, source: WrittenExpression): Compiled {
  if (node.type === 'UnaryExpression') return compileUnary(node, source);
  if (node.type === 'BinaryExpression') return compileBinary(node, source);
  if (node.type === 'CallExpression') return compileCall(node, source);
  if (node.type !== 'Literal' || typeof node.value !== 'number')
    return unreadable(source, 'is not plain arithmetic');
  const value = { number: node.value, isInteger: /^\d+$/.test(node.raw) };
  return [() => value, []];
}

/** Flattens the tree into steps on a stack, so that a long sum needs no deep recursion. */
function compile(
  root: jsep.Expression,
  source: WrittenExpression,
): { steps: StackOperation[]; variables: string[] } {
  const steps: StackOperation[] = [];
  const variables: string[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const path = pathOf(node);
    const [step, operands]: Compiled =
      path === undefined
        ? compileNode(node as jsep.CoreExpression, source)
        : [(_, valueOf) => valueOf(path), []];
    if (path !== undefined) variables.push(path);
    steps.push(step);
    pending.push(...operands);
  }
  return { steps: steps.reverse(), variables };
}

/** Throws an InputError whose message is a clause about the text. */
export function parseExpression(text: string, language: Language): Expression {
  if (text.length > LIMITS.lineLength) refuse('unreadable-value', `${quote(text)} is too long`);
  checkDepth(nestingOf(text), 'The expression');
  let tree: jsep.Expression;
  try {
    tree = jsep(inParserSyntax(text));
  } catch {
    refuse('unreadable-value', `${quote(text)} is not plain arithmetic`);
  }
  const { steps, variables } = compile(tree, { text, language });
  const evaluate = (valueOf: (variable: string) => ScriptNumber): ScriptNumber => {
    const stack: ScriptNumber[] = [];
    for (const step of steps) stack.push(step(stack, valueOf));
    if (!Number.isFinite(stack[0].number)) refuse('unreadable-value', `${quote(text)} has no finite value`);
    return stack[0];
  };
  return { variables, evaluate };
}
