import { memoizeFor } from '../common/memo';
import { foldCase, nearest } from '../common/wording';
import type { ChoiceOption, OptionList } from './options';

export interface Substrate {
  readonly name: string;
  readonly aliases: readonly string[];
  /** The design Dk where the maker gives one, which is what a patch sees; else the process Dk. */
  readonly er: number;
  /** The process Dk, where `er` is a design Dk. */
  readonly processDk?: number;
  readonly tand: number;
  /** The stock thicknesses are in mm. */
  readonly thicknesses: readonly number[];
  readonly source: string;
}

/** The user's own substrates come first, then the stock ones. */
export type Catalogue = readonly Substrate[];

const BROCHURE = 'older Rogers brochure; tanδ at 10 GHz';
const DATA_SHEET = 'third-party copy of the data sheet; tanδ at 10 GHz';

// prettier-ignore
export const STOCK_SUBSTRATES: readonly Substrate[] = [
  { name: 'FR-4', aliases: [], er: 4.4, tand: 0.02, thicknesses: [0.2, 0.4, 0.8, 1, 1.6, 2.4, 3.2], source: 'conventional value; boards vary' },
  { name: 'RO4003C', aliases: ['4003'], er: 3.55, processDk: 3.38, tand: 0.0027, thicknesses: [0.203, 0.305, 0.406, 0.508, 0.813, 1.524], source: DATA_SHEET },
  { name: 'RO4350B', aliases: ['4350'], er: 3.66, processDk: 3.48, tand: 0.0037, thicknesses: [0.101, 0.168, 0.254, 0.338, 0.422, 0.508, 0.762, 1.524], source: DATA_SHEET },
  { name: 'RO3003', aliases: [], er: 3, processDk: 3, tand: 0.001, thicknesses: [0.127, 0.254, 0.508, 0.762, 1.524], source: DATA_SHEET },
  { name: 'RO3006', aliases: [], er: 6.5, processDk: 6.15, tand: 0.002, thicknesses: [0.127, 0.254, 0.635, 1.27], source: DATA_SHEET },
  { name: 'RO3010', aliases: [], er: 11.2, processDk: 10.2, tand: 0.0022, thicknesses: [0.127, 0.254, 0.635, 1.27], source: DATA_SHEET },
  { name: 'RT/duroid 5880', aliases: [], er: 2.2, processDk: 2.2, tand: 0.0009, thicknesses: [0.127, 0.254, 0.381, 0.508, 0.787, 1.575, 3.175], source: BROCHURE },
  { name: 'RT/duroid 5870', aliases: [], er: 2.33, tand: 0.0012, thicknesses: [0.127, 0.254, 0.381, 0.787, 1.575, 3.175], source: BROCHURE },
  { name: 'RT/duroid 6002', aliases: [], er: 2.94, processDk: 2.94, tand: 0.0012, thicknesses: [], source: BROCHURE },
  { name: 'RT/duroid 6010.2LM', aliases: ['6010', '6010.2', '6010LM'], er: 10.7, processDk: 10.2, tand: 0.0023, thicknesses: [0.254, 0.635, 1.27, 1.905, 2.54], source: DATA_SHEET },
  { name: 'TMM 10i', aliases: [], er: 9.9, processDk: 9.8, tand: 0.002, thicknesses: [], source: DATA_SHEET },
  { name: 'TLY-5', aliases: [], er: 2.2, tand: 0.0009, thicknesses: [0.127, 0.254, 0.508, 0.787, 1.575], source: DATA_SHEET },
  { name: 'Isola 370HR', aliases: [], er: 4.04, tand: 0.021, thicknesses: [], source: 'third-party copy of the data sheet; tanδ at 2 GHz' },
  { name: 'Alumina 99.5%', aliases: ['alumina', 'Al2O3'], er: 9.8, tand: 0.0001, thicknesses: [], source: 'typical value' },
  { name: 'Foam', aliases: [], er: 1.07, tand: 0.0017, thicknesses: [], source: 'typical value; tanδ at 10 GHz' },
  { name: 'Air', aliases: ['vacuum'], er: 1, tand: 0, thicknesses: [], source: 'exact' },
];

const lettersAndDigits = (name: string): string => foldCase(name.slice(0, 100)).replace(/[^\p{L}\d]/gu, '');

/** Without the maker's and the family's names, which people leave out or mix up. */
const partNumber = (name: string): string =>
  lettersAndDigits(name).replace(/^(?:rogers|taconic|isola)?(?:(?:rt|ro|duroid)+(?=\d))?/, '');

/** Earlier substrates win, so the user's own go first. */
const substratesByPartNumber = memoizeFor(
  (catalogue: Catalogue) =>
    new Map(
      catalogue
        .flatMap((s) => [s.name, ...s.aliases].map((name) => [partNumber(name), s] as const))
        .reverse(),
    ),
);

/** A near miss is only ever suggested: TMM 10 and TMM 10i are different laminates. */
export function findSubstrate(name: string, catalogue: Catalogue): Substrate | undefined {
  return substratesByPartNumber(catalogue).get(partNumber(name));
}

function suggestSubstrate(name: string, catalogue: Catalogue): Substrate | undefined {
  const index = new Map([
    ...substratesByPartNumber(catalogue),
    ...catalogue.map((s) => [lettersAndDigits(s.name), s] as const),
  ]);
  return index.get(
    nearest(partNumber(name), index.keys()) ?? nearest(lettersAndDigits(name), index.keys()) ?? '',
  );
}

function optionOf({ name, er, processDk, tand, source }: Substrate): ChoiceOption {
  const process = processDk === er ? '' : ` (the process Dk is ${processDk})`;
  const remark = processDk === undefined ? undefined : `its design Dk${process}`;
  return { name, supplied: { er: { value: er, remark }, tand: { value: tand } }, source };
}

export const SUBSTRATE_OPTIONS: OptionList = {
  all: (catalogue) => catalogue.map(optionOf),
  find(text, catalogue) {
    const substrate = findSubstrate(text, catalogue);
    return substrate && optionOf(substrate);
  },
  suggest: (text, catalogue) => suggestSubstrate(text, catalogue)?.name,
  unknown: {
    code: 'unknown-substrate',
    mend: 'Name one such as FR-4, give er and tand, or add it to the setting patchq.substrates.',
  },
};
