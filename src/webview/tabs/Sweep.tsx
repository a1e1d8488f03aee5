import type { VNode } from 'preact';
import { fieldText } from '../../design/form';
import { isNumericField, PARAMETER, PARAMETERS } from '../../design/parameters';
import { bestResult } from '../../study/analyse';
import { labelWithUnit, MODEL_LABELS, RESULT, RESULTS, shortLabel } from '../../present/results';
import { currentValue, suggestedRange } from '../../study/sweep';
import { Note } from '../figures';
import { SelectField, TextField } from '../form/Field';
import { LineChart } from '../plots/LineChart';
import { isDrawn, type Series } from '../plots/series';
import { useJob } from '../useJob';
import type { Solved, View } from '../useView';

const SWEEPABLE = PARAMETERS.map(({ name }) => name).filter(isNumericField);

function Curves({
  view,
  solved,
  name,
  from,
  to,
}: {
  view: View;
  solved: Solved;
  name: (typeof SWEEPABLE)[number];
  from: string;
  to: string;
}): VNode {
  const { label, unit } = PARAMETER[name];
  const result = RESULTS.find((each) => each.name === view.controls.sweepResult) ?? RESULT.bandwidth;
  const job = useJob('sweep', view.form, { parameter: name, from, to });
  const size = unit?.size ?? 1;
  const series = (['cad', 'fullWave'] as const).map((model): Series => ({
    label: MODEL_LABELS[model],
    style: model,
    points: (job.result ?? []).map((point) => ({
      key: point.value / size,
      values: [result.inUnit(point[model]?.[result.name] ?? NaN)],
    })),
  }));
  const here = bestResult(solved.analysis)[result.name] ?? Infinity;
  const isSized = name === 'radius' || (name !== 'frequency' && solved.design.patch.radius !== undefined);
  if (job.error) return <Note kind="error">{job.error}</Note>;
  return (
    <div aria-busy={job.isStale}>
      <LineChart
        name="sweep"
        title={`${shortLabel(result.name)} against ${label.toLowerCase()}`}
        along={{ label, unit: unit?.symbol ?? '' }}
        values={[{ label: shortLabel(result.name), unit: result.unit }]}
        series={series}
        height={340}
        marker={{
          key: currentValue(name, solved.analysis) / size,
          value: Number.isFinite(here) ? result.inUnit(here) : undefined,
          label: 'this design',
        }}
      />
      <p class="quiet">
        {isSized
          ? 'Each point has its radius given, and its resonance found.'
          : 'Each point gets the radius that resonates at its frequency.'}
        {series.some(({ points }) => !points.every(isDrawn)) &&
          ' A curve stops where its model has no finite result.'}
      </p>
    </div>
  );
}

export function Sweep({ view, solved }: { view: View; solved: Solved }): VNode {
  const { controls, setControls } = view;
  const name = SWEEPABLE.find((each) => each === controls.sweepParameter) ?? 'height';
  const [from, to] = suggestedRange(name, solved.analysis).map((value) => fieldText(name, value, 3));
  const unit = PARAMETER[name].unit?.symbol;
  return (
    <>
      <div class="controls">
        <SelectField
          id="sweep-result"
          label="Result"
          value={controls.sweepResult}
          choices={RESULTS.map((each) => [each.name, each.label])}
          onChange={(sweepResult) => setControls({ sweepResult })}
        />
        <SelectField
          id="sweep-parameter"
          label="Against"
          value={name}
          choices={SWEEPABLE.map((each) => [each, PARAMETER[each].label])}
          onChange={(sweepParameter) => setControls({ sweepParameter, sweepFrom: '', sweepTo: '' })}
        />
        <TextField
          id="sweep-from"
          label={labelWithUnit('From', unit)}
          value={controls.sweepFrom}
          placeholder={from}
          onChange={(sweepFrom) => setControls({ sweepFrom })}
        />
        <TextField
          id="sweep-to"
          label={labelWithUnit('To', unit)}
          value={controls.sweepTo}
          placeholder={to}
          onChange={(sweepTo) => setControls({ sweepTo })}
        />
      </div>
      <Curves
        key={name}
        view={view}
        solved={solved}
        name={name}
        from={controls.sweepFrom.trim() || from}
        to={controls.sweepTo.trim() || to}
      />
    </>
  );
}
