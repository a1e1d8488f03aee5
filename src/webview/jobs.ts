// The work behind each job of the protocol. The editor runs it, off the views' own thread.
import { isSound, requireSound } from '../design/design';
import { designOfForm, type Form, formEntries, readField } from '../design/form';
import { mapWork, type Work } from '../common/work';
import { isNumericField, PARAMETERS } from '../design/parameters';
import { refuse } from '../design/problem';
import type { Substrate } from '../design/substrates';
import { analyse, asBuilt } from '../study/analyse';
import { thinned } from '../engine/fit/trace';
import { type Spread, spreadOf } from '../study/spread';
import type { Analysis } from '../engine/results';
import { fitFile } from '../jobs/fitFile';
import { figuresJson } from '../present/json';
import { evaluate } from '../study/evaluate';
import { spanOf } from '../study/measurementInput';
import { planSweep, variedDesign } from '../study/sweep';
import { readTolerances } from '../study/tolerances';
import type { JobFields, MeasurementResult, SweepPoint } from './protocol';

const SWEEP_POINTS = 200;
const MOST_SAMPLES_SENT = 4000;

type Catalogue = readonly Substrate[];

const analysisOf = (form: Form, catalogue: Catalogue): Analysis =>
  evaluate(requireSound(designOfForm(form, catalogue))).analysis;

export function sweepJob(
  form: Form,
  { parameter: wanted, from = '', to = '' }: Partial<JobFields<'sweep'>>,
  catalogue: Catalogue,
): Work<SweepPoint[]> {
  const parameter = PARAMETERS.find(({ name }) => name === wanted);
  const name = parameter?.name;
  if (!parameter || !name || !isNumericField(name))
    refuse('bad-sweep', 'Choose a parameter with a number to sweep.');
  const { values } = planSweep(name, readField(parameter, from), readField(parameter, to), SWEEP_POINTS);
  // A given radius would decide, and the swept frequency change nothing.
  const entries = formEntries(name === 'frequency' ? { ...form, radius: '' } : form);
  return mapWork(
    [...values].sort((a, b) => a - b),
    (value) => {
      const design = variedDesign(entries, name, value, catalogue);
      const { cad, fullWave } = isSound(design) ? analyse(design.patch) : { cad: null, fullWave: null };
      return { value, cad: cad && figuresJson(cad), fullWave: fullWave && figuresJson(fullWave) };
    },
  );
}

export function* toleranceJob(
  form: Form,
  { er = '', height = '', radius = '' }: Partial<JobFields<'tolerance'>>,
  catalogue: Catalogue,
): Work<Spread> {
  const analysis = analysisOf(form, catalogue);
  const spread = yield* spreadOf(analysis, readTolerances({ er, height, radius }, analysis));
  return (
    spread ??
    refuse('bad-tolerance', 'At these tolerances the design leaves the model’s range. Make them smaller.')
  );
}

export function measureJob(
  form: Form,
  { uri = '', port, from = '', to = '' }: Partial<JobFields<'measure'>>,
  catalogue: Catalogue,
  text: string,
): MeasurementResult {
  const request = {
    port: port === '2' ? 2 : 1,
    span: spanOf(from, to, 'form'),
    board: asBuilt(analysisOf(form, catalogue)),
  } as const;
  const { trace, resonances, json } = fitFile(uri, () => text, request);
  return {
    samples: thinned(trace?.samples ?? [], MOST_SAMPLES_SENT),
    reference: trace?.reference ?? 50,
    ports: trace?.ports ?? 1,
    resonances,
    problems: json.problems,
  };
}
