// The one value on a line of a program or a data file.
import { type Excerpt, excerptOf, splitAt, unquoted, withoutEnding } from '../../common/text';
import { lineValue, type LineValue, requireSingleValue } from '../annotations/valueShape';
import type { Language } from '../languages';
import { expressionOf, maskNested, splitNamed, variableOf } from './syntax';

const MOST_WRAPPINGS = 3;

const maskWhole = (text: string): string => '_'.repeat(text.length);

function labelOf(target: Excerpt): string {
  const subscript = /["']([^"']+)["']\s*[\])]?$/.exec(target.text.slice(-200));
  return subscript?.[1] ?? variableOf(target.text) ?? target.text;
}

/** Drops brackets that open or close on other lines, as around the first or last entry of a dictionary. */
function withoutStrayBrackets(code: Excerpt): Excerpt {
  const guide = maskNested(code.text).replace(/[([{]_*[)\]}]/g, maskWhole);
  const opened = Math.max(...[...'([{'].map((bracket) => guide.lastIndexOf(bracket)));
  // Only a named entry can be told from the start of a longer expression.
  const from = opened >= 0 && splitNamed(excerptOf(code, opened + 1)) ? opened + 1 : 0;
  const tail = guide.slice(-40);
  // MATLAB goes on to the next entry with ", ...".
  const ending = /[)\]}][\s)\]},;]*$|,\s*\.\.\.$/.exec(tail);
  return withoutEnding(excerptOf(code, from, ending ? ending.index - tail.length : undefined), ';,');
}

/** The statement or entry that holds the value, and a name given before it as a string: StoreParameter "h", 1.6 */
function partHoldingValue(code: Excerpt, language: Language): { part: Excerpt; name: string } {
  // Outside programs, a comma between digits is a decimal mark.
  const separator = language.kind === 'program' ? /[;,]/g : /;|(?<!\d),|,(?!\d)/g;
  const guide = maskNested(code.text).replace(/^[^=]{0,80}::/, maskWhole);
  const parts = splitAt(code, separator, guide).filter(({ text }) => text !== '');
  const isNamed = parts.length > 1 && /^(?:[\w.]+\s+)?["'][\p{L}_][^"']*["']$/u.test(parts[0].text);
  const values = isNamed ? parts.slice(1) : parts;
  const part = requireSingleValue(
    values.length > 1 ? values.map((each) => splitNamed(each)?.value ?? each) : values,
  );
  return { part, name: isNamed ? labelOf(parts[0]) : '' };
}

/** What is inside a one-entry map, a chain `a = b = 1.6`, or a call or braces that only store their argument. */
function unwrapped(value: Excerpt, isAssigned: boolean): Excerpt | undefined {
  const guide = maskNested(value.text);
  const wrapper = isAssigned
    ? /^(?:\{_*\}|(?:dict|struct)\(_*\))$/
    : /^(?:\w+\s+){0,3}[\w.]*\s?(?:\(_*\)|\{_*\})$/;
  if (wrapper.test(guide)) return excerptOf(value, guide.search(/[({]/) + 1, -1);
  return isAssigned && /^[\w.]+\s*=[^=>]/.test(guide) ? value : undefined;
}

export function valueInCode(code: Excerpt, language: Language, depth: number = 0): LineValue {
  const { part, name } = partHoldingValue(withoutStrayBrackets(code), language);
  const assignment = splitNamed(part);
  const label = assignment ? labelOf(assignment.target) : name;
  const value = assignment?.value ?? part;
  if (assignment?.operator) return { label, value, expression: expressionOf(label, assignment) };
  const inner = depth < MOST_WRAPPINGS ? unwrapped(value, assignment !== undefined) : undefined;
  if (inner) {
    const found = valueInCode(inner, language, depth + 1);
    return { ...found, label: found.label || label || value.text.slice(0, value.text.search(/\s?[({]/)) };
  }
  // CST's `.Radius "17"`
  const spaced = label ? null : /^([\p{L}._][\p{L}\d_.-]*)\s+(?=["'\d.])/u.exec(value.text);
  return spaced
    ? lineValue(spaced[1], unquoted(excerptOf(value, spaced[0].length)))
    : lineValue(label, unquoted(value));
}
