// The option line of a Touchstone file: # [unit] [parameter] [format] [R n], in any order and letter case.
import { type Excerpt, rangeOf } from '../../common/text';
import { quote } from '../../common/wording';
import { refuse } from '../../design/problem';
import { findUnit } from '../../design/units';
import { complex, type Complex } from '../../engine/numerics/complex';
import { hasValue, readComplex, readNumber } from '../traces/cells';

export interface OptionLine {
  readonly hertz: number;
  readonly parameter: 's' | 'y' | 'z';
  readonly format: 'ri' | 'ma' | 'db';
  /** A file gives one reference impedance for all ports, or one for each. Only scikit-rf writes a complex one. */
  readonly references: readonly Complex[];
}

export const DEFAULT_OPTIONS: OptionLine = {
  hertz: 1e9,
  parameter: 's',
  format: 'ma',
  references: [complex(50)],
};

export function checkReferences(references: readonly Complex[], line: Excerpt): readonly Complex[] {
  if (references.every(({ re }) => re > 0 && re < Infinity)) return references;
  return refuse(
    'bad-option',
    'The reference resistance must be a number above zero, such as R 50.',
    rangeOf(line),
  );
}

const impedanceOf = (token: string): Complex => readComplex(token) ?? complex(readNumber(token));
const tokensOf = (line: string): string[] =>
  line
    .slice(1, 500)
    .toLowerCase()
    .match(/\(.*?\)|[^\s,;]+(?:,\d+)?/g) ?? [];

function settingOf(token: string): Partial<OptionLine> | undefined {
  const unit = findUnit(token);
  if (unit?.dimension === 'frequency') return { hertz: unit.size };
  if (token === 's' || token === 'y' || token === 'z') return { parameter: token };
  if (token === 'ri' || token === 'ma' || token === 'db') return { format: token };
  return token === 'ohm' || token === 'ohms' ? {} : undefined;
}

/** Tells an option line from a comment. A table's header can be "# GHz dB", so that is not enough. */
export function isOptionLine(line: string): boolean {
  const tokens = tokensOf(line);
  const isKnown = (token: string): boolean =>
    token === 'r' || settingOf(token) !== undefined || hasValue(impedanceOf(token));
  return (
    tokens.length > 1 &&
    tokens.every(isKnown) &&
    tokens.some((token) => ['s', 'y', 'z', 'ri', 'ma', 'r'].includes(token)) &&
    tokens.some((token) => settingOf(token))
  );
}

export function readOptions(line: Excerpt): OptionLine {
  let options = DEFAULT_OPTIONS;
  const tokens = tokensOf(line.text).map((token) => token.replaceAll(' ', ''));
  while (tokens.length > 0) {
    const token = tokens.shift() as string;
    if (token === 'r') {
      // HFSS leaves R bare where the impedances are in its comments.
      const count = tokens.findIndex((next) => !hasValue(impedanceOf(next)));
      const references = tokens.splice(0, count < 0 ? tokens.length : count).map(impedanceOf);
      if (references.length > 0) options = { ...options, references: checkReferences(references, line) };
      continue;
    }
    const accepted = 'It takes Hz, kHz, MHz or GHz; S, Y or Z; RI, MA or DB; and R with a resistance.';
    const setting =
      settingOf(token) ??
      refuse(
        'bad-option',
        `The option line has ${quote(token)}, which cannot be read. ${accepted}`,
        rangeOf(line),
      );
    options = { ...options, ...setting };
  }
  return options;
}
