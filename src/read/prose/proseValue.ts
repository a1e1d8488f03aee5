// The one value on a line of Markdown, TeX, XML or plain text.
import { type Excerpt, excerptOf, rangeOf, splitAt, unquoted, withoutEnding } from '../../common/text';
import { leadingNumber } from '../../design/numbers';
import { findUnit } from '../../design/units';
import { lineValue, type LineValue, requireSingleValue, type WantedValue } from '../annotations/valueShape';
import type { Language } from '../languages';
import { valueInCode } from '../scripts/codeValue';
import { splitAssignment, splitMacro, splitNamed } from '../scripts/syntax';

/** How much of `after` belongs to the number before it: its unit, or a word that is joined to it. */
function unitLength(after: string, isInQuotes: boolean): number {
  const [spaced = '', word = ''] = /^\s{0,3}([\p{L}/]+|["”″%])/u.exec(after) ?? [];
  // "1.6 in total" has no inches.
  const isPreposition = word === 'in' && /^\s+(?!thick)\p{L}/u.test(after.slice(spaced.length));
  if (isPreposition || (isInQuotes && word === '"')) return 0;
  return findUnit(word) || word === spaced || word === '%' ? spaced.length : 0;
}

/** The numbers that stand alone in running text, each with its unit. The 4 of "FR-4" is not one. */
function quantitiesIn(code: Excerpt, { takes }: WantedValue): Excerpt[] {
  const quantities: Excerpt[] = [];
  const rivals: Excerpt[] = [];
  const start = /(?<![\p{L}\d_.]|\p{L}[-/]|\d,)[-−]?\.?\d/gu;
  for (let match = start.exec(code.text); match; match = start.exec(code.text)) {
    const number = leadingNumber(code.text.slice(match.index));
    if (!number) continue;
    const digitsEnd = match.index + number.text.replace(/\.$/, '').length;
    const end =
      digitsEnd + unitLength(code.text.slice(digitsEnd, digitsEnd + 30), code.text[match.index - 1] === '"');
    const written = code.text.slice(digitsEnd, end).trim();
    const unit = findUnit(written);
    (written === '%' || (unit && !takes(unit)) ? rivals : quantities).push(excerptOf(code, match.index, end));
    start.lastIndex = Math.max(end, start.lastIndex);
  }
  // Where nothing fits, a misfit draws the clearer error.
  return quantities.length > 0 ? quantities : rivals;
}

function valueInRow(row: Excerpt, wanted: WantedValue): LineValue {
  const cells = splitAt(row, /\|/g).filter(({ text }) => text !== '');
  const isTagInCell = !row.text.endsWith('|');
  if (wanted.isWord)
    return lineValue('', requireSingleValue(cells.slice(isTagInCell || cells.length === 1 ? -1 : 1)));
  const holding = cells.filter(({ text }) => /^≈?\s*[-−]?\.?\d/.test(text));
  // A tag inside a cell that has a value marks that one.
  const candidates =
    isTagInCell && holding.at(-1) === cells.at(-1) ? holding.slice(-1) : holding.length > 0 ? holding : cells;
  const quantities = quantitiesIn(row, wanted).filter(({ start }) =>
    candidates.some((cell) => start >= cell.start && start < rangeOf(cell).end),
  );
  const value = requireSingleValue(
    quantities.length > 0 ? quantities : candidates.flatMap((cell) => quantitiesIn(cell, wanted)),
  );
  const others = cells.filter((cell) => value.start < cell.start || value.start > rangeOf(cell).end);
  const unitBeside = others.find(
    (cell, i) => findUnit(cell.text) && (i > 0 || cell.start > value.start),
  )?.text;
  return { ...lineValue(others[0]?.text ?? '', value), unitBeside };
}

const LIST_MARK = /^\s*(?:>\s*)*(?:[-*+•]|\d+[.)]|#+|\\item)\s+(?:\[[ xX]\]\s)?/;
const MARKUP =
  /[`$~]|(?<![\p{L}\d_])_+|(?<!_)_+(?![\p{L}\d_])|\\[,; \\]|<\/?(?:b|i|em|strong|code|td|th|tr|li|p)>|&nbsp;/gu;

/** Blanks list marks, emphasis and markup, keeping every offset. */
function withoutMarkup(code: Excerpt): Excerpt {
  const blank = (text: string): string => ' '.repeat(text.length);
  const blankEmphasis = (stars: string, at: number, text: string): string => {
    const around = `${text[at - 1] ?? '^'}${text[at + stars.length] ?? '$'}`;
    return /^(?:\s\s|[\w)][\w(])$/.test(around) ? stars : blank(stars);
  };
  const text = code.text.replace(LIST_MARK, blank).replace(/\*+/g, blankEmphasis).replace(MARKUP, blank);
  return excerptOf({ text, start: code.start });
}

export function valueInProse(line: Excerpt, language: Language, wanted: WantedValue): LineValue {
  const macro = splitMacro(line);
  const code = withoutMarkup(macro?.value ?? line);
  if (code.text.includes('|')) return valueInRow(code, wanted);
  const element = /^<([\w:-]+)[^<>]*?(?:\bunits?="([^"]*)"[^<>]*)?>([^<>]+)<\//d.exec(code.text);
  if (element)
    return { ...lineValue(element[1], excerptOf(code, ...element.indices![3]!)), unitBeside: element[2] };
  const named = code.text.startsWith('<') ? undefined : splitNamed(code);
  const label = macro?.target.text ?? named?.target.text ?? /\bname="([^"]*)"/.exec(code.text)?.[1];
  const value = named?.value ?? code;
  if (wanted.isWord) return lineValue(label ?? '', unquoted(withoutEnding(value, '.')));
  const isArithmetic =
    named &&
    /^[\p{L}\d_.]+$/u.test(named.target.text) &&
    splitAssignment(code) &&
    /^\p{L}|[*/^+]|\s-\s/u.test(value.text);
  if (isArithmetic) return valueInCode(code, language);
  // A quantity with a unit in the label could be the value too; a bare count there is only a word.
  const isRival = ({ text }: Excerpt): boolean => {
    const unit = findUnit(text.replace(/^[^\p{L}]*/u, ''));
    return unit !== undefined && wanted.takes(unit);
  };
  const quantity = requireSingleValue([
    ...(named ? quantitiesIn(named.target, wanted).filter(isRival) : []),
    ...quantitiesIn(value, wanted),
  ]);
  return lineValue(label ?? excerptOf(code, 0, quantity.start - code.start).text, quantity);
}
