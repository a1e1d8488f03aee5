// Which stock board gives a frequency its bandwidth at the least cost in efficiency.
import { isSound } from '../design/design';
import { designOfForm, type Form } from '../design/form';
import { mapWork, type Work } from '../common/work';
import type { Substrate } from '../design/substrates';
import { analyse, bestModel, bestResult } from './analyse';
import type { ModelName } from '../engine/results';

export interface StockBoard {
  readonly substrate: string;
  readonly heightMm: number;
  readonly model: ModelName;
  readonly bandwidth: number;
  readonly efficiency: number;
  readonly radius: number;
  readonly matchedFeed: number | null;
}

/** The design moved to another board, with its radius and feed found anew. */
export function onBoard(form: Form, substrate: string, heightMm: number): Form {
  return { ...form, substrate, height: String(heightMm), er: '', tand: '', mur: '', radius: '', feed: '' };
}

/** Every stock thickness of every substrate, at the form's frequency. */
export function* surveyBoards(form: Form, catalogue: readonly Substrate[]): Work<StockBoard[]> {
  const boards = catalogue.flatMap(({ name, thicknesses }) =>
    thicknesses.map((heightMm) => ({ substrate: name, heightMm })),
  );
  const found = yield* mapWork(boards, (board): StockBoard[] => {
    const design = designOfForm(onBoard(form, board.substrate, board.heightMm), catalogue);
    if (!isSound(design)) return [];
    const analysis = analyse(design.patch);
    const { bandwidth, efficiency, radius, matchedFeed } = bestResult(analysis);
    return [{ ...board, model: bestModel(analysis), bandwidth, efficiency, radius, matchedFeed }];
  });
  return found.flat();
}

export interface Ranking {
  /** The most efficient first, since loss widens a band too. Those that cannot be matched come last. */
  readonly reaching: readonly StockBoard[];
  /** The closest first. */
  readonly short: readonly StockBoard[];
}

export function rankBoards(candidates: readonly StockBoard[], leastBandwidth: number): Ranking {
  const unmatched = ({ matchedFeed }: StockBoard): number => Number(matchedFeed === null);
  const ranked = (reaches: boolean, merit: 'efficiency' | 'bandwidth'): StockBoard[] =>
    candidates
      .filter(({ bandwidth }) => bandwidth >= leastBandwidth === reaches)
      .sort((a, b) => unmatched(a) - unmatched(b) || b[merit] - a[merit]);
  return { reaching: ranked(true, 'efficiency'), short: ranked(false, 'bandwidth') };
}
