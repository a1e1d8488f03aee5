// Which stock board gives a frequency its bandwidth at the least cost in efficiency.
import { isSound } from '../design/design';
import { designOfForm, type Form } from '../design/form';
import { mapWork, type Work } from '../design/pacing';
import type { Substrate } from '../design/substrates';
import { analyse, bestModel, bestResult } from '../engine/analyse';
import type { ModelName } from '../engine/types';

export interface Candidate {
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
export function* surveyBoards(form: Form, catalogue: readonly Substrate[]): Work<Candidate[]> {
  const boards = catalogue.flatMap(({ name, thicknesses }) =>
    thicknesses.map((heightMm) => ({ substrate: name, heightMm })),
  );
  const found = yield* mapWork(boards, (board): Candidate[] => {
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
  readonly reaching: readonly Candidate[];
  /** The closest first. */
  readonly short: readonly Candidate[];
}

export function rankBoards(candidates: readonly Candidate[], leastBandwidth: number): Ranking {
  const unmatched = ({ matchedFeed }: Candidate): number => Number(matchedFeed === null);
  const ranked = (reaches: boolean, merit: 'efficiency' | 'bandwidth'): Candidate[] =>
    candidates
      .filter(({ bandwidth }) => bandwidth >= leastBandwidth === reaches)
      .sort((a, b) => unmatched(a) - unmatched(b) || b[merit] - a[merit]);
  return { reaching: ranked(true, 'efficiency'), short: ranked(false, 'bandwidth') };
}
