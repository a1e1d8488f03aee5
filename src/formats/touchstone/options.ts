// The option line of a Touchstone file: # [unit] [parameter] [format] [R n], in any order and letter case.
import { refuse } from '../../design/problem';
import { type Excerpt, rangeOf } from '../../common/text';
import { findUnit } from '../../design/units';
import { quote } from '../../common/wording';

export interface OptionLine {
  readonly hertz: number;
  readonly parameter: 's' | 'y' | 'z';
  readonly format: 'ri' | 'ma' | 'db';
  /** A file gives one reference resistance for all ports, or one for each. */
  readonly references: readonly number[];
}

export const DEFAULT_OPTIONS: OptionLine = { hertz: 1e9, parameter: 's', format: 'ma', references: [50] };

/** NaN unless it is a decimal number. Some analysers write the decimal comma of their locale. */
export function readNumber(token: string): number {
  return /^[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[ed][-+]?\d+)?$/i.test(token)
    ? Number(token.replace(',', '.').replace(/d/i, 'e'))
    : NaN;
}

export function checkReferences(references: readonly number[], line: Excerpt): readonly number[] {
  if (references.length > 0 && references.every((ohms) => ohms > 0 && ohms < Infinity)) return references;
  return refuse(
    'bad-option',
    'The reference resistance must be a number above zero, such as R 50.',
    rangeOf(line),
  );
}

export function readOptions(line: Excerpt): OptionLine {
  let options = DEFAULT_OPTIONS;
  const tokens = line.text.slice(1, 500).toLowerCase().match(/\S+/g) ?? [];
  while (tokens.length > 0) {
    const token = tokens.shift() as string;
    const unit = findUnit(token);
    if (unit?.dimension === 'frequency') options = { ...options, hertz: unit.size };
    else if (token === 's' || token === 'y' || token === 'z') options = { ...options, parameter: token };
    else if (token === 'ri' || token === 'ma' || token === 'db') options = { ...options, format: token };
    else if (token === 'r') {
      const count = tokens.findIndex((next) => Number.isNaN(readNumber(next)));
      options = {
        ...options,
        references: checkReferences(
          tokens.splice(0, count < 0 ? tokens.length : count).map(readNumber),
          line,
        ),
      };
    } else {
      const accepted = 'It takes Hz, kHz, MHz or GHz; S, Y or Z; RI, MA or DB; and R with a resistance.';
      refuse(
        'bad-option',
        `The option line has ${quote(token)}, which cannot be read. ${accepted}`,
        rangeOf(line),
      );
    }
  }
  return options;
}
