// Numbers as people write them.

export interface WrittenNumber {
  /** The text holds the number's own characters, without the unit that may follow. */
  readonly text: string;
  /** Two where a comma could be either a decimal mark or a thousands mark: the decimal reading first. */
  readonly readings: readonly number[];
}

/** An East Asian keyboard types digits and the decimal point at full width. */
const FULL_WIDTH = /[．-９]/g;
const GROUP_MARKS = /[\s_'’]/g;
const NUMBER =
  /^([-+−]?)(\d{1,3}(?:[\s'’]\d{3}(?!\d))+(?:[.,]\d+)?|\d[\d_]*(?:[.,]\d+)*\.?|[.,]\d+)(?:[eEdD]([-+−]?\d+)|\s?[x×·⋅*]\s?10(\^[-+−]?\d+|[⁻⁺]?[⁰¹²³⁴-⁹]+))?(?:\/(\d+))?/;

const POWER_OF_TEN = /^10(\^[-+−]?\d+|[⁻⁺]?[⁰¹²³⁴-⁹]+)(?![\d.^])/;

/** Superscripts become the digits and signs that they stand for. */
const exponentOf = (written: string): string => written.normalize('NFKC').replace('^', '').replace('−', '-');

function mantissaReadings(digits: string, hasExponent: boolean): string[] {
  if (!digits.includes(',')) {
    // 2.450.000.000
    return /^[1-9]\d{0,2}(?:\.\d{3}){2,}$/.test(digits) ? [digits.replaceAll('.', '')] : [digits];
  }
  const readings: string[] = [];
  if (/^\d*,\d+$/.test(digits) || /^[1-9]\d{0,2}(?:\.\d{3})+,\d+$/.test(digits)) {
    readings.push(digits.replaceAll('.', '').replace(',', '.'));
  }
  if (!hasExponent && /^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/.test(digits))
    readings.push(digits.replaceAll(',', ''));
  return readings;
}

/** Reads the number that `text` starts with, if it starts with one. */
export function leadingNumber(text: string): WrittenNumber | undefined {
  const bare = POWER_OF_TEN.exec(text.slice(0, 20));
  const tens = bare && Number(`1e${exponentOf(bare[1])}`);
  if (bare && Number.isFinite(tens)) return { text: bare[0], readings: [tens as number] };
  const match = NUMBER.exec(text.slice(0, 400).replace(FULL_WIDTH, (digit) => digit.normalize('NFKC')));
  if (!match) return undefined;
  const [written, sign, digits, exponent, power, denominator] = match;
  const scale = exponent || power ? exponentOf(exponent ?? power) : undefined;
  const readings = mantissaReadings(digits.replace(GROUP_MARKS, ''), scale !== undefined)
    .map(
      (mantissa) => Number(`${sign.replace('−', '-')}${mantissa}e${scale ?? 0}`) / Number(denominator ?? 1),
    )
    .filter((value) => Number.isFinite(value));
  return readings.length > 0 ? { text: written, readings } : undefined;
}
