import { type Problem, problemsOf } from '../design/problem';
import type { CompleteValues } from '../design/specification';
import type { Span } from '../engine/fit/trace';
import { type PortNumber, readTouchstone } from '../formats/touchstone/read';
import { placeFinder, problemJson, type ProblemJson } from '../present/json';
import { resonanceJson, type ResonanceJson } from '../present/resonance';
import { measure, type MeasuredResonance, type Trace } from '../study/measurement';

export interface FitRequest {
  readonly port?: PortNumber;
  readonly span?: Span;
  readonly board?: CompleteValues;
}

export interface FitReport {
  /** Present once the file could be read, even where nothing could be fitted. */
  readonly trace: Trace | undefined;
  readonly resonances: readonly MeasuredResonance[];
  readonly json: { resonances: ResonanceJson[]; problems: ProblemJson[] };
}

/** Reads and fits a Touchstone file. Bad input, in `readText` too, gives problems and no exception. */
export function fitFile(
  fileName: string,
  readText: () => string,
  { port, span, board }: FitRequest,
): FitReport {
  let text = '';
  let trace: Trace | undefined;
  let resonances: readonly MeasuredResonance[] = [];
  const problems: Problem[] = [];
  try {
    text = readText();
    const read = readTouchstone(text, fileName, port);
    trace = read.trace;
    problems.push(...read.problems);
    const measurement = measure(trace, span, board);
    resonances = measurement.resonances;
    problems.push(...measurement.problems);
  } catch (thrown) {
    problems.push(...problemsOf(thrown));
  }
  const placeOf = placeFinder(fileName, text);
  const json = {
    resonances: resonances.map(resonanceJson),
    problems: problems.map((p) => problemJson(p, placeOf(p.range?.start))),
  };
  return { trace, resonances, json };
}
