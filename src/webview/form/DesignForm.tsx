import type { VNode } from 'preact';
import { fieldText, type Form } from '../../design/form';
import { FRINGING_CHOICES, type Parameter, type ParameterName, PARAMETERS } from '../../design/parameters';
import { isError } from '../../design/problem';
import { findSubstrate } from '../../design/substrates';
import { bestResult } from '../../study/analyse';
import { labelWithUnit } from '../../present/results';
import type { View } from '../useView';
import { SelectField, TextField } from './Field';

const MAIN: readonly ParameterName[] = ['frequency', 'radius', 'substrate', 'height', 'er', 'tand'];

/** What an empty field comes to. */
function placeholderFor({ name, otherwise }: Parameter, { solved, design }: View): string | undefined {
  const best = solved && bestResult(solved.analysis);
  const { er, tand } = design.substrate ?? {};
  const implied: Partial<Record<ParameterName, number | null>> = {
    er,
    tand,
    frequency: best?.frequency,
    radius: best?.radius,
    feed: best?.feed,
    probe: best?.port.probe,
  };
  const value = implied[name];
  if (typeof value !== 'number') return name === 'probe' ? undefined : otherwise?.replace(' Ω', '');
  return `${fieldText(name, value, name === 'feed' ? 3 : 5)} (${name === 'er' || name === 'tand' ? 'substrate' : 'auto'})`;
}

/** A substrate brings its own er and tand; leaving one keeps its numbers to edit. */
function withSubstrate({ form, design }: View, name: string): Form {
  if (name) return { ...form, substrate: name, er: '', tand: '' };
  const { er = '', tand = '' } = design.substrate ?? {};
  return { ...form, substrate: '', er: form.er || String(er), tand: form.tand || String(tand) };
}

function ParameterField({ parameter, view }: { parameter: Parameter; view: View }): VNode {
  const { name, label, unit, description } = parameter;
  const { form, design, catalogue, setForm } = view;
  const common = {
    id: name,
    label: labelWithUnit(label, unit?.symbol),
    title: description,
    value: form[name] ?? '',
    error: design.problems.find((problem) => isError(problem) && problem.parameter === name)?.message,
    isChanged: name in view.unapplied,
    onChange: (text: string) => setForm({ ...form, [name]: text }),
  };
  if (name === 'substrate') {
    const choices = [
      ['', 'Custom'] as const,
      ...catalogue.map((substrate) => [substrate.name, substrate.name] as const),
    ];
    const value = findSubstrate(common.value, catalogue)?.name ?? common.value;
    return (
      <SelectField
        {...common}
        value={value}
        choices={choices}
        onChange={(chosen) => setForm(withSubstrate(view, chosen))}
      />
    );
  }
  if (name === 'fringing') {
    return (
      <SelectField
        {...common}
        value={common.value || FRINGING_CHOICES[0]}
        choices={FRINGING_CHOICES.map((choice) => [choice, choice])}
      />
    );
  }
  return <TextField {...common} placeholder={placeholderFor(parameter, view)} />;
}

export function DesignForm({ view }: { view: View }): VNode {
  const fields = (parameters: readonly Parameter[]): VNode => (
    <div class="fields">
      {parameters.map((parameter) => (
        <ParameterField key={parameter.name} parameter={parameter} view={view} />
      ))}
    </div>
  );
  const others = PARAMETERS.filter(({ name }) => !MAIN.includes(name));
  const hidesError = view.design.problems.some(
    (problem) => isError(problem) && others.some(({ name }) => name === problem.parameter),
  );
  const set = others.filter(({ name }) => view.form[name]).map(({ name }) => name);
  return (
    <form class="design-form" aria-label="Design" onSubmit={(event) => event.preventDefault()}>
      {fields(PARAMETERS.filter(({ name }) => MAIN.includes(name)))}
      <details
        open={view.controls.showsMore !== '' || hidesError}
        onToggle={(event) => view.setControls({ showsMore: event.currentTarget.open ? 'yes' : '' })}
      >
        <summary>More{set.length > 0 && <span class="quiet"> ({set.join(', ')} set)</span>}</summary>
        {fields(others)}
      </details>
    </form>
  );
}
