// The little that assignments have in common across languages.
import type { Language } from '../languages';
import { type Excerpt, excerptOf, withoutEnding } from '../../common/text';

/** A quote after a letter or bracket is a transpose or an apostrophe, and one after a digit is inches. */
const STRING = /(?<!\d)"(?:[^"\\\n]|\\.){0,500}"|(?<![\p{L}\d)\]}.'])'(?:[^'\\\n]|\\.){0,500}'/gu;

/** A copy of the same length with the insides of strings masked. */
function maskStrings(text: string): string {
  return /["']/.test(text) ? text.replace(STRING, (found) => `"${'_'.repeat(found.length - 2)}"`) : text;
}

/** The same, with the insides of closed brackets masked too. */
export function maskNested(text: string): string {
  const masked = maskStrings(text);
  if (!/[([{]/.test(masked)) return masked;
  const characters = masked.split('');
  const open: number[] = [];
  const outermost: [number, number][] = [];
  for (const { 0: bracket, index } of masked.matchAll(/[()[\]{}]/g)) {
    if ('([{'.includes(bracket)) open.push(index);
    else if (open.length > 0) {
      const start = open.pop() as number;
      while ((outermost.at(-1)?.[0] ?? -1) > start) outermost.pop();
      outermost.push([start, index]);
    }
  }
  for (const [start, end] of outermost) characters.fill('_', start + 1, end);
  return characters.join('');
}

/** Where the comment on a line starts, or -1. */
export function commentStart(line: string, language: Language): number {
  // Where ' starts a comment, it starts no string.
  const masked = language.comments.includes("'")
    ? line.replace(/"[^"]*"/g, (s) => '_'.repeat(s.length))
    : maskStrings(line);
  const starts = language.comments.map((opener) => masked.indexOf(opener)).filter((index) => index >= 0);
  return starts.length > 0 ? Math.min(...starts) : -1;
}

export const IDENTIFIER = /(?<![\p{L}\d_.$])[\p{L}_$][\p{L}\d_$]*(?:\.[\p{L}_][\p{L}\d_]*)*/gu;

const ASSIGNS = /(?<![=!<>~])(\*\*|\/\/|<<|>>|\?\?|\|\||&&|[-+*/^%|&:])?=(?![=>])|<<?-(?=\s)|(?<=\p{L})<-/u;

export interface Assignment {
  readonly target: Excerpt;
  /** The `*` of `*=`; empty for a plain assignment. */
  readonly operator: string;
  readonly value: Excerpt;
}

/** Splits at the first assignment outside brackets and strings. */
export function splitAssignment(code: Excerpt): Assignment | undefined {
  const match = ASSIGNS.exec(maskNested(code.text));
  if (!match) return undefined;
  return {
    target: excerptOf(code, 0, match.index),
    operator: match[1] === ':' ? '' : (match[1] ?? ''),
    value: withoutEnding(excerptOf(code, match.index + match[0].length), ';,'),
  };
}

const DECLARED_NAME = /^(?:[\p{L}_][\p{L}\d_<>:]*[\s*&]+){0,6}([\p{L}_$][\p{L}\d_$.]*)[#!]?$/u;

/** The one variable that a target names, without its type; undefined for a list, an element or anything else. */
export function variableOf(target: string): string | undefined {
  if (target.length > 200) return undefined;
  const bare = target
    .replace(/^.*\s::\s*|^\w+(?:\(\w+\))?(?:,\s*\w+)*\s*::\s+/, '')
    .replace(/\s*(?<!:):(?!:)[^,]*$|\s+As\s+\w+$|\s+(?:float|int)\d*$/i, '')
    .replaceAll('->', '.');
  return DECLARED_NAME.exec(bare)?.[1];
}

const MACROS: readonly RegExp[] = [
  /^#\s*define\s+(\w+)\s+(.+)$/ds,
  /^(?:StoreParameter|StoreDoubleParameter|MakeSureParameterExists)[\s(]+"(\w+)"\s*,\s*"?([^"]*?)"?(?<!\))(?:\s*\))?$/dis,
  /^set\s+(\w+)\s+([^=]+)$/ds,
  /^\((?:define|define-param|set-param!|defparameter|def)\s+(\S+)\s+(.+)\)$/ds,
  /^\\(?:(?:re)?newcommand|def|setlength|pgfmathsetmacro)\s*\{?\\(\w+)\}?\s*\{(.*)\}$/ds,
];

/** A definition without an equals sign: C, CST, Tcl, Scheme, TeX. */
export function splitMacro(code: Excerpt): Assignment | undefined {
  for (const macro of MACROS) {
    const spans = macro.exec(code.text)?.indices;
    if (spans)
      return { target: excerptOf(code, ...spans[1]!), operator: '', value: excerptOf(code, ...spans[2]!) };
  }
  return undefined;
}

/** `key: value` or `key => value`, at the first colon outside brackets and strings. */
function splitKeyed(code: Excerpt): Assignment | undefined {
  const match = /=>|(?<!:):(?![:=/])/.exec(maskNested(code.text).replace(/^:/, ' '));
  if (!match) return undefined;
  const value = withoutEnding(excerptOf(code, match.index + match[0].length), ';,');
  return { target: excerptOf(code, 0, match.index), operator: '', value };
}

/** Splits a macro, an assignment or a keyed entry into its name and its value. */
export function splitNamed(code: Excerpt): Assignment | undefined {
  return splitMacro(code) ?? splitAssignment(code) ?? splitKeyed(code);
}

/** `x *= y` as the expression that it stands for. */
export function expressionOf(variable: string, { operator, value }: Assignment): string {
  return operator ? `${variable} ${operator} (${value.text})` : value.text;
}
