// The numbers that stand alone in running text, each with its unit and the words before it.
import { type Excerpt, excerptOf } from '../../common/text';
import { leadingNumber } from '../../design/numbers';
import { DEGREE, findAngleUnit, findUnit, isOtherUnit, type Unit } from '../../design/units';
import type { WantedValue } from '../annotations/valueShape';

export interface Mention {
  /** The text is the number and its unit, without any tolerance or brackets between them. */
  readonly value: Excerpt;
  readonly end: number;
  readonly unit: Unit | undefined;
  /** These words stand between the number and the one before it. */
  readonly lead: string;
}

/** The 4 of "FR-4" starts no number. */
const NUMBER_START = /(?<![\p{L}\d_.^]|[\p{L}^][-/]|\d,)[-−]?\.?\d/gu;
const TOLERANCE = /^\s*(?:±|\+\/?-)\s*[\d.,]*\d(?:\s*%)?/;
const WORD_AFTER =
  /^(?:\s*[([]\s*([\p{L}/%]+)\s*[)\]]|(?:\s*|-)(per\s?cent\b|[\p{L}][\p{L}/]*|\\[A-Za-z]+|["”″%‰]|''))/u;
const ANGLE_AFTER = /^\s*([°º]|(?:deg(?:rees?)?|rad(?:ians?)?)\b)/i;
const AFTER_PREPOSITION =
  /^\s+(?:total|all|the|an?|this|that|these|our|its|each|every|both|most|practice|stock|height|thickness|diameter|radius)\b/i;
const SECOND_QUANTITY = /^\s*[([]\s*[≈~]?\s*[\d.,/]+\s*([\p{L}"]+)\.?\s*[)\]]/u;

/** Finds the unit after a number, or a word there that must not be passed over. */
function unitAfter(
  after: string,
  isInQuotes: boolean,
  { takes }: WantedValue,
): { word: string; length: number } | undefined {
  const [angle, angleWord] = (takes(DEGREE) && ANGLE_AFTER.exec(after)) || [];
  if (angle) return { word: angleWord, length: angle.length };
  const [found, bracketed, bare] = WORD_AFTER.exec(after) ?? [];
  if (found === undefined || (isInQuotes && bare === '"')) return undefined;
  const word = bare === "''" ? 'in' : (bracketed ?? bare).replace(' ', '');
  const unit = findUnit(word);
  // "1.6 in total" has no inches.
  const rest = after.slice(found.length);
  if (bare === 'in' && unit && /^\s+\p{L}/u.test(rest) && (!takes(unit) || AFTER_PREPOSITION.test(rest)))
    return undefined;
  return unit || isOtherUnit(word) || found === word ? { word, length: found.length } : undefined;
}

function mentionAt(line: Excerpt, at: number, lead: string, wanted: WantedValue): Mention | undefined {
  const digits = leadingNumber(line.text.slice(at))?.text.replace(/\.$/, '');
  if (digits === undefined) return undefined;
  let end = at + digits.length;
  const ahead = (): string => line.text.slice(end, end + 80);
  end += TOLERANCE.exec(ahead())?.[0].length ?? 0;
  const written = unitAfter(ahead(), line.text[at - 1] === '"', wanted);
  end += written?.length ?? 0;
  const unit =
    findUnit(written?.word ?? '') ?? (wanted.takes(DEGREE) ? findAngleUnit(written?.word ?? '') : undefined);
  const [second = '', secondWord = ''] = SECOND_QUANTITY.exec(ahead()) ?? [];
  const secondUnit = findUnit(secondWord);
  const isRestated = unit && secondUnit !== unit && secondUnit?.dimension === unit.dimension;
  const text = `${digits} ${written?.word ?? ''} ${isRestated ? second.trim() : ''}`.trim();
  if (isRestated) end += second.length;
  // A tolerance may follow the unit too, with one of its own.
  const tolerance = written ? TOLERANCE.exec(ahead())?.[0] : undefined;
  end += tolerance?.length ?? 0;
  return { value: { text, start: line.start + at }, end: line.start + end, unit, lead };
}

export function mentionsIn(line: Excerpt, wanted: WantedValue): Mention[] {
  const mentions: Mention[] = [];
  let from = 0;
  for (const { index } of line.text.matchAll(NUMBER_START)) {
    const mention =
      index < from ? undefined : mentionAt(line, index, excerptOf(line, from, index).text, wanted);
    if (!mention) continue;
    mentions.push(mention);
    from = mention.end - line.start;
  }
  return mentions;
}

/** A quantity of another dimension is no rival. Where nothing fits, a misfit draws the clearer error. */
export function fitting(mentions: readonly Mention[], { takes }: WantedValue): readonly Mention[] {
  const fits = mentions.filter(({ unit }) => !unit || (takes(unit) && unit.dimension !== 'ratio'));
  const shares = mentions.filter(({ unit }) => unit && takes(unit));
  return [fits, shares].find((list) => list.length > 0) ?? mentions;
}

/** Gives the last words before a number, if they are a name for what is wanted: "…, tan δ = 0.02". */
export function nameBefore({ lead }: Mention, { isNamedBy }: WantedValue): string | undefined {
  const clause = lead
    .slice(-80)
    .replace(/(?:\s(?:is|of)|[\s=:≈"'])*$/, '')
    .split(/[,;]|\s\((?!.*\))|^\(|\b(?:and|with|the|an?|has)\s/)
    .at(-1);
  const name = clause?.replace(/^(?:["\s]|<\w+\s)+/, '').trim() ?? '';
  return isNamedBy(name) ? name : undefined;
}
