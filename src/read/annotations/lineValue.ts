// The one value that a tag marks on its line, in code, data or prose.
import { type Excerpt, excerptOf, rangeOf } from '../../common/text';
import { findUnit } from '../../design/units';
import { valueInProse } from '../prose/proseValue';
import { checkNamesAreTheScripts, checkTagIsAtAnEnd, valuesOnLine } from '../scripts/valuesOnLine';
import type { LineQuery, NamedValue } from '../scripts/namedValues';
import type { TaggedLine } from './surroundings';
import { type LineValue, requireSingleValue, type WantedValue } from './valueShape';

const UNIT_ARGUMENT = /\bunits?["']?\s*[:=,]\s*["']?(\p{L}+)/iu;
const SENTENCE = /^\p{L}+\s+\p{L}[\p{L}\s\d.,-]*$/u;

export function isProse({ source, code, isNote }: TaggedLine, isWord: boolean): boolean {
  const { kind } = source.language;
  return isNote || kind === 'prose' || (kind === 'data' && !isWord && SENTENCE.test(code.text));
}

export function queryOf({ source, code }: TaggedLine, isWanted: LineQuery['isWanted']): LineQuery {
  const { script, language } = source;
  const isData = language.kind === 'data' && script.grammar.hasDecimalComma === true;
  return { script, line: rangeOf(code), isWanted, isData };
}

function lineValueOf(found: NamedValue, { script, isData }: LineQuery): LineValue {
  const { node, label, start } = found;
  const whole: Excerpt = { text: script.text.slice(node.start, node.end), start: node.start };
  if (node.kind === 'string') {
    const content = { text: node.text, start: node.start + (whole.text.length - node.text.length) / 2 };
    return { label, start, value: excerptOf(content) };
  }
  // The dash of a YAML list is no minus sign.
  if (isData && /^-\s/.test(whole.text)) return { label, start, value: excerptOf(whole, 1) };
  return { label, start, value: whole, parsed: found };
}

/** Throws an InputError whose message is a clause, where the line holds no value or several. */
export function findLineValue(line: TaggedLine, wanted: WantedValue): LineValue {
  if (isProse(line, wanted.isWord)) return valueInProse(line.code, wanted, line.source.tableHeads);
  const query = queryOf(line, wanted.isNamedBy);
  const all = valuesOnLine(query).filter(({ node }) => node.end > node.start);
  const named = all.filter(({ label }) => wanted.isNamedBy(label));
  const values = named.length > 0 ? named : all;
  requireSingleValue(values.slice(0, 100).map((each) => lineValueOf(each, query).value));
  const [found] = values;
  checkTagIsAtAnEnd(found, query);
  checkNamesAreTheScripts(found, query);
  const unitBeside = UNIT_ARGUMENT.exec(line.code.text)?.[1];
  const unit = findUnit(unitBeside ?? '');
  return { ...lineValueOf(found, query), unitBeside: unit && wanted.takes(unit) ? unitBeside : undefined };
}
