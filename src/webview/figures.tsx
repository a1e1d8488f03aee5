// The figures and sentences that both views show.
import type { ComponentChildren, VNode } from 'preact';
import { bestResult } from '../engine/results';
import { showPercent } from '../present/digits';
import type { Fact } from '../present/resonance';
import { labelWithUnit, lossShares } from '../present/results';
import type { ResultRow, Summary } from '../present/summary';
import type { Solved } from './useSolution';

/** Sets "Q_sp", "k0" and "(…)^2k" as they are printed. Only for the product's own words. */
export function Notation({ text }: { text: string }): VNode {
  const parts = text.split(/(_[a-z\d]+|(?<=k)0|(?<=x′)11|\^\w+)/);
  const set = (part: string): VNode =>
    part.startsWith('^') ? <sup>{part.slice(1)}</sup> : <sub>{part.replace('_', '')}</sub>;
  return <>{parts.map((part, index) => (index % 2 === 0 ? part : set(part)))}</>;
}

/** With three models a narrow table has no room for units in its cells, so a row's one unit goes to its label. */
function withUnitInLabel(row: ResultRow): ResultRow {
  const figures = row.values.filter((value) => /\d/.test(value));
  const units = new Set(figures.map((value) => /^\S+ (\S+)$/.exec(value)?.[1]));
  const [unit] = units;
  if (row.values.length < 3 || units.size !== 1 || unit === undefined) return row;
  return {
    ...row,
    label: labelWithUnit(row.label, unit),
    values: row.values.map((value) => value.replace(` ${unit}`, '')),
  };
}

export function ResultTable({
  label,
  models,
  rows,
}: {
  label: string;
  models: readonly string[];
  rows: readonly ResultRow[];
}): VNode {
  return (
    <table class="results" aria-label={label}>
      <thead>
        <tr>
          <td />
          {models.map((model) => (
            <th key={model} scope="col">
              {model}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(withUnitInLabel).map((row) => (
          <tr key={row.name} data-result={row.name}>
            <th scope="row">
              <Notation text={row.label} />
            </th>
            {row.values.map((value, column) => (
              <td key={column}>{value}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Facts({ facts }: { facts: readonly Fact[] }): VNode {
  return (
    <dl class="facts">
      {facts.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function LossBar({ solved }: { solved: Solved }): VNode {
  const shares = lossShares(bestResult(solved.analysis));
  return (
    <div class="losses" role="group" aria-label="Where the power goes">
      <div class="loss-bar" aria-hidden="true">
        {shares.map(
          ({ name, share }) =>
            share > 0 && <span key={name} class={`loss-${name}`} style={{ flexGrow: share }} />,
        )}
      </div>
      <ul>
        {shares.map(({ name, label, share }) => (
          <li key={name}>
            <span class={`swatch loss-${name}`} />
            {label} <b>{share < 0.001 && share > 0 ? '<0.1 %' : showPercent(share, 2)}</b>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function Note({
  kind,
  children,
}: {
  kind: 'info' | 'good' | 'warning' | 'error';
  children: ComponentChildren;
}): VNode {
  return (
    <p class={`note ${kind}`} role={kind === 'error' ? 'alert' : undefined}>
      {children}
    </p>
  );
}

export function Notes({ summary }: { summary: Summary }): VNode {
  return (
    <div class="notes">
      {summary.comparison.length > 0 && <Note kind="info">{summary.comparison.join(' ')}</Note>}
      {summary.warnings.map(({ message }) => (
        <Note key={message} kind="warning">
          {message}
        </Note>
      ))}
    </div>
  );
}

export function NoResult(): VNode {
  return <p class="no-result quiet">No result until the marked problem is mended.</p>;
}
