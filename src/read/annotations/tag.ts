// A tag such as `@patchq height mm`, which marks the value on its line.
import { roundToDigits } from '../../common/rounding';
import { type Excerpt, excerptOf, lineAt, rangeAt, rangeOf } from '../../common/text';
import { quote } from '../../common/wording';
import {
  type Entry,
  type EntryLocation,
  failedEntry,
  numberEntry,
  readEntry,
  unknownKeyEntry,
} from '../../design/entry';
import { findKey, isQuantityKey, type Key, splitUnit } from '../../design/keys';
import { leadingNumber } from '../../design/numbers';
import { takesUnit, unitOf, valueNamed } from '../../design/parameter';
import { error, type Problem, problemsOf, refuse } from '../../design/problem';
import { describeAccepted, type UnitHint } from '../../design/quantity';
import { findUnit } from '../../design/units';
import type { Language } from '../languages';
import { type Expression, parseExpression } from '../scripts/expression';
import { commentStart } from '../scripts/syntax';
import { codeBefore } from './codeBefore';
import { findLineValue } from './lineValue';
import type { Marker } from './scan';
import type { LineValue } from './valueShape';

/** The key and unit of a tag. Words after both are the writer's own. */
function keyOfTag(body: Excerpt): { key: Key; length: number } | undefined {
  const ends = [...body.text.slice(0, 100).matchAll(/\S+/g)]
    .slice(0, 4)
    .map((word) => word.index + word[0].length);
  for (const length of ends.reverse()) {
    const key = findKey(body.text.slice(0, length).replace(/[,;.]$/, ''));
    if (key) return { key, length };
  }
  return undefined;
}

/** An expression that goes on before or after its line would be read in part. */
function checkStandsAlone(
  text: string,
  line: Excerpt,
  code: Excerpt,
  label: string,
  language: Language,
): void {
  const codeOf = ({ text: neighbour }: Excerpt): string => {
    const comment = commentStart(neighbour.slice(0, 500), language);
    return (comment < 0 ? neighbour : neighbour.slice(0, comment)).trim();
  };
  const end = text.indexOf('\n', line.start);
  const next = end < 0 || /[,;]$/.test(code.text) ? '' : codeOf(lineAt(text, end + 1));
  const previous = line.start === 0 || label !== '' ? '' : codeOf(lineAt(text, line.start - 1));
  if (
    /^(?:[*/^+-]\s|[*/^]\d|\?|if\b.*\belse\b)/.test(next) ||
    /(?:[*/^+\\-]|[*/^+-]\s*\.\.\.)$/.test(previous.slice(-10))
  ) {
    refuse('unreadable-value', 'its expression runs over several lines');
  }
}

function withMend({ parameter }: Key, problem: Problem): Problem {
  if (problem.code === 'limit') return problem;
  const mend =
    problem.code === 'ambiguous-value' || problem.code === 'no-value'
      ? 'Tag a line with just one value'
      : 'Write a number or plain arithmetic here';
  const pair = `@patchq ${parameter.short}=${parameter.example.replace(' ', '')}`;
  return {
    ...problem,
    message: `${parameter.name} cannot be read: ${problem.message}. ${mend}, or write ${pair}.`,
  };
}

function unitHints(key: Key, { label, unitBeside }: LineValue): UnitHint[] {
  const inName = splitUnit(label)?.unit;
  const beside = findUnit(unitBeside ?? '');
  return [
    ...(beside ? [{ unit: beside, origin: 'the value' }] : []),
    // A suffix of another dimension is just part of the name, as in f_in.
    ...(inName && takesUnit(key.parameter, inName) ? [{ unit: inName, origin: 'the name' }] : []),
    ...(key.unit ? [{ unit: key.unit, origin: 'the tag' }] : []),
  ];
}

/** A tag whose value needs the script's variables. */
export interface PendingTag {
  readonly language: Language;
  readonly expression: Expression;
  readonly toEntry: (evaluate: (expression: Expression, offset: number) => number) => Entry;
}

function isPlainQuantity(text: string): boolean {
  const number = leadingNumber(text);
  if (!number || (/[/*×x·]/.test(number.text) && !/[\p{L}"]$/u.test(text))) return false;
  const rest = text.slice(number.text.length).trim();
  return rest === '' || findUnit(rest) !== undefined || /^\p{L}{2,}$/u.test(rest);
}

function readValue(
  key: Key,
  marked: LineValue,
  source: EntryLocation,
  language: Language,
): Entry | PendingTag {
  const { value, expression: text } = marked;
  const reading = { bare: 'file', hints: unitHints(key, marked), source } as const;
  if (!isQuantityKey(key)) return readEntry(key, text, reading);
  const isWord = valueNamed(key.parameter, text) !== undefined;
  if (isWord || (text === value.text && isPlainQuantity(text))) return readEntry(key, text, reading);

  const suffix = /(?<=[\d)])\s*([\p{L}]{1,6})$/u.exec(text.slice(-12));
  const unit = findUnit(suffix?.[1] ?? '');
  const arithmetic = unit && suffix ? text.slice(0, -suffix[0].length) : text;
  const expression = parseExpression(arithmetic, language);
  const hints = unit ? [{ unit, origin: 'the value' }, ...reading.hints] : reading.hints;
  // A typed or bracketed literal, such as (1.6f), can still be rewritten.
  const literal =
    text === value.text
      ? /^\(?([\d.]+(?:e[-+]?\d+)?)(?:[fd#!l]|_?f(?:32|64)|_[dw]p)?\)?$/di.exec(text)?.indices?.[1]
      : undefined;
  const digits = literal && { start: value.start + literal[0], end: value.start + literal[1] };
  const toEntry: PendingTag['toEntry'] = (evaluate) => {
    try {
      const number = evaluate(expression, value.start);
      return numberEntry(
        key,
        { text: String(roundToDigits(number, 10)), readings: [number] },
        { ...reading, hints },
        digits,
      );
    } catch (thrown) {
      return failedEntry(
        key.parameter.name,
        withMend(key, { ...problemsOf(thrown)[0], range: source.value }),
        source,
      );
    }
  };
  return { language, expression, toEntry };
}

/** Undefined for a tag on a line that is commented out. */
export function readTag(
  text: string,
  marker: Marker,
  known: Language | undefined,
): Entry | PendingTag | undefined {
  const { body, start, line } = marker;
  const { code, language } = codeBefore(marker, known);
  if (!code) return undefined;
  const tagRange = { start, end: Math.max(rangeOf(body).end, start + 7) };
  const onTag = { whole: tagRange, value: tagRange };
  if (body.text === '') {
    const message =
      'This annotation is empty. Write a design, like @patchq f=2.45GHz h=1.6mm er=4.4, or a tag, like @patchq height mm.';
    return failedEntry(undefined, error('bad-annotation', message), onTag);
  }
  const tagged = keyOfTag(body);
  if (!tagged) {
    const word = excerptOf(body, 0, body.text.search(/\s|$/));
    return unknownKeyEntry(word.text, rangeOf(word), onTag);
  }
  const { key, length } = tagged;
  const extra = excerptOf(body, length);
  if (extra.text !== '' && !key.unit && !/^[-–—(:]/.test(extra.text)) {
    const { name } = key.parameter;
    const unit = unitOf(key.parameter);
    const message = `${name} is tagged with ${quote(extra.text)}, but ${unit ? `that is no unit of ${unit.dimension}` : 'it takes no unit'}. ${describeAccepted(key.parameter)}`;
    return failedEntry(name, error('unknown-unit', message, { range: rangeOf(extra) }), onTag);
  }
  let source: EntryLocation = onTag;
  try {
    const isWord = !isQuantityKey(key) || (key.parameter.named !== undefined && !/\d/.test(code.text));
    const found = findLineValue(code, language, {
      isWord,
      takes: (unit) => takesUnit(key.parameter, unit),
    });
    const nextCell = /^\s*-->\s*\|([^|]*)\|/.exec(line.text.slice(tagRange.end - line.start))?.[1].trim();
    const marked = { ...found, unitBeside: found.unitBeside ?? nextCell };
    const unitSlot = { range: rangeAt(body.start + length), before: ' ', after: '' };
    source = { whole: { start: code.start, end: tagRange.end }, value: rangeOf(marked.value), unitSlot };
    if (language.kind === 'program') checkStandsAlone(text, line, code, found.label, language);
    return readValue(key, marked, source, language);
  } catch (thrown) {
    const [problem] = problemsOf(thrown);
    const range = problem.range ?? source.value;
    return failedEntry(key.parameter.name, withMend(key, { ...problem, range }), {
      ...source,
      whole: { start: Math.min(range.start, source.whole.start), end: tagRange.end },
    });
  }
}
