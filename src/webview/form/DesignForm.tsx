import type { VNode } from 'preact';
import { supplierOf } from '../../design/design';
import { fieldText, type Form } from '../../design/form';
import {
  type ChoiceParameter,
  type Parameter,
  type QuantityName,
  type QuantityParameter,
  unitOf,
} from '../../design/parameter';
import { CHOICES, PARAMETERS } from '../../design/parameters';
import { isError } from '../../design/problem';
import { labelWithUnit } from '../../present/results';
import type { View } from '../useView';
import { SelectField, type SelectOption, TextField } from './Field';

/** Says what an empty field comes to. */
function placeholderFor(parameter: QuantityParameter, { solved, design }: View): string | undefined {
  const { name, fallback, otherwise } = parameter;
  const supplier = CHOICES.find((choice) => design.chosen[choice.name]?.supplied?.[name]);
  const supplied = supplierOf(design, name)?.supplied?.[name]?.value;
  if (supplier && supplied !== undefined) return `${fieldText(name, supplied)} (${supplier.name})`;
  const found = solved?.analysis.found[name];
  if (found !== undefined) return `${fieldText(name, found, parameter.group === 'main' ? 5 : 3)} (auto)`;
  return fallback === undefined ? otherwise : fieldText(name, fallback);
}

/** An option brings its own values for what it supplies. Leaving it for none keeps those numbers to edit. */
function withOption({ name, supplies }: ChoiceParameter, option: string, { form, design }: View): Form {
  const keptText = (quantity: QuantityName): string => {
    const value = design.chosen[name]?.supplied?.[quantity]?.value;
    return form[quantity] || (value === undefined ? '' : fieldText(quantity, value));
  };
  const fields = supplies.map((quantity) => [quantity, option === '' ? keptText(quantity) : '']);
  return { ...form, ...Object.fromEntries(fields), [name]: option };
}

function ParameterField({ parameter, view }: { parameter: Parameter; view: View }): VNode {
  const { name, label, description } = parameter;
  const { form, design, catalogue, setForm } = view;
  const common = {
    id: name,
    label: labelWithUnit(label, unitOf(parameter)?.symbol),
    title: description,
    value: form[name] ?? '',
    error: design.problems.find((problem) => isError(problem) && problem.parameter === name)?.message,
    isChanged: name in view.unapplied,
  };
  if (parameter.kind === 'quantity') {
    const onChange = (text: string): void => setForm({ ...form, [name]: text });
    return <TextField {...common} placeholder={placeholderFor(parameter, view)} onChange={onChange} />;
  }
  const choices = parameter.options.all(catalogue).map((option): SelectOption => [option.name, option.name]);
  return (
    <SelectField
      {...common}
      value={design.chosen[parameter.name]?.name ?? (common.value || (parameter.fallback ?? ''))}
      choices={parameter.fallback === undefined ? [['', 'Custom'], ...choices] : choices}
      onChange={(option) => setForm(withOption(parameter, option, view))}
    />
  );
}

export function DesignForm({ view }: { view: View }): VNode {
  const fields = (parameters: readonly Parameter[]): VNode => (
    <div class="fields">
      {parameters.map((parameter) => (
        <ParameterField key={parameter.name} parameter={parameter} view={view} />
      ))}
    </div>
  );
  const others = PARAMETERS.filter(({ group }) => group !== 'main');
  const hidesError = view.design.problems.some(
    (problem) => isError(problem) && others.some(({ name }) => name === problem.parameter),
  );
  const set = others.filter(({ name }) => view.form[name]).map(({ name }) => name);
  return (
    <form class="design-form" aria-label="Design" onSubmit={(event) => event.preventDefault()}>
      {fields(PARAMETERS.filter(({ group }) => group === 'main'))}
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
