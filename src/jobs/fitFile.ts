import { type Problem, problemsOf } from '../design/problem';
import type { TraceChoices } from '../formats/traces/points';
import { readTrace } from '../formats/traces/read';
import { placeFinder, problemJson, type ProblemJson } from '../present/json';
import { resonanceJson, type ResonanceJson } from '../present/resonance';
import { FLAG_HINTS, type TraceHints } from '../present/traceHints';
import { measure, type MeasuredResonance, type MeasurementChoices, type Trace } from '../study/measurement';

export interface FitReport {
  /** Present once the file could be read, even where nothing could be fitted. */
  readonly trace: Trace | undefined;
  readonly resonances: readonly MeasuredResonance[];
  readonly json: { resonances: ResonanceJson[]; readAs: string | null; problems: ProblemJson[] };
}

/** Reads and fits a saved S11. Bad input, in `readText` too, gives problems and no exception. */
export function fitFile(
  fileName: string,
  readText: () => string,
  choices: TraceChoices & MeasurementChoices,
  hints: TraceHints = FLAG_HINTS,
): FitReport {
  let text = '';
  let trace: Trace | undefined;
  let resonances: readonly MeasuredResonance[] = [];
  const problems: Problem[] = [];
  try {
    text = readText();
    const read = readTrace(text, fileName, choices);
    trace = read.trace;
    problems.push(...read.problems);
    const measurement = measure(trace, choices);
    trace = { ...trace, samples: measurement.samples };
    resonances = measurement.resonances;
    problems.push(...measurement.problems);
  } catch (thrown) {
    problems.push(...problemsOf(thrown));
  }
  const placeOf = placeFinder(fileName, text);
  const json = {
    resonances: resonances.map(resonanceJson),
    readAs: trace?.readAs ?? null,
    problems: problems.map((problem) => {
      const message = [problem.message, hints[problem.code]].filter(Boolean).join(' ');
      return problemJson({ ...problem, message }, placeOf(problem.range?.start));
    }),
  };
  return { trace, resonances, json };
}
